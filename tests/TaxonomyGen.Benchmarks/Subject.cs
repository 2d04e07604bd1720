using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Benchmarks;

/// <summary>The taxonomy that is measured: the file on the command line, or one that is made up.</summary>
internal sealed record Subject(string Name, byte[] Bytes, string[] Options)
{
    // BenchmarkDotNet measures in child processes, which inherit the environment.
    private const string Variable = "TAXONOMYGEN_SUBJECT";

    private static readonly string[] Words = """
        Garden Kitchen Outdoor Office Baby Sports Vehicle Camera Audio Lighting Storage Cleaning Plumbing Craft Party Travel Winter Water Power Hand
        Tools Accessories Supplies Parts Equipment Furniture Covers Bags Racks Cables Filters Holders Kits Mats Stands Brushes Lamps Pumps Sets Cases
        """.Split([' ', '\n']);

    public static void Choose(string[] arguments) =>
        Environment.SetEnvironmentVariable(
            Variable,
            arguments is [var first, .. var options]
                ? string.Join("\n", options.Prepend(File.Exists(first) ? Path.GetFullPath(first) : first))
                : null
        );

    public static Subject Get(int defaultNodes) =>
        Environment.GetEnvironmentVariable(Variable)?.Split('\n') switch
        {
            [var file, .. var options] when !int.TryParse(file, out _) => new(
                "goods" + Path.GetExtension(file),
                File.ReadAllBytes(file),
                [.. options, "Taxonomy=true"]
            ),
            [var nodes, .. var options] => MadeUp(
                int.Parse(nodes, CultureInfo.InvariantCulture),
                options.Contains("Layout=adjacency"),
                knownHeaders: !options.Contains("Headers=unknown")
            ),
            _ => MadeUp(defaultNodes, adjacency: false),
        };

    /// <summary>A tree like a shop's: twenty roots, eight children to a node, and names of two or three words, in preorder.</summary>
    public static Subject MadeUp(int nodes, bool adjacency, bool knownHeaders = true)
    {
        var random = new Random(1);
        var csv = new StringBuilder(adjacency ? "id,parent_id,name,is_fragile\n" : "id,path,is_fragile,stock\n");
        if (!knownHeaders)
        {
            csv.Replace("id,parent_id,name", "nr,oben,text").Replace("id,path", "nr,weg");
        }

        Write(0, 20, "", "");
        return new Subject("goods.csv", Encoding.UTF8.GetBytes(csv.ToString()), []);

        void Write(int first, int count, string parentId, string parentPath)
        {
            HashSet<string> siblings = [];
            for (var node = first; node < Math.Min(nodes, first + count); node++)
            {
                string name;
                do
                {
                    name =
                        $"{Words[random.Next(20)]}{(random.Next(3) == 0 ? " & " + Words[random.Next(20)] : "")} {Words[20 + random.Next(20)]}";
                } while (!siblings.Add(name));

                var (id, fragile) = ($"{(node * 7) + random.Next(7)}", random.Next(4) == 0 ? "true" : "false");
                csv.Append(
                    adjacency ? $"{id},{parentId},{name},{fragile}\n" : $"{id},{parentPath}{name},{fragile},{random.Next(500)}\n"
                );
                Write(20 + (node * 8), 8, id, $"{parentPath}{name} > ");
            }
        }
    }

    public TaxonomyItem Item =>
        new(Name, new ItemMetadata(Options.Select(option => option.Split('=', 2)).Select(pair => (pair[0], pair[1]))), "App");

    public DecodedText Decode() => TextDecoder.Decode(new MemoryStream(Bytes), Item.Options.Encoding);

    public Taxonomy Load() => Taxonomy.Load(new MemoryStream(Bytes), Item.Options);

    public InMemoryFile AsFile(params string[] more) => new("/app/" + Name, Decode().Text, [.. Options, .. more]);
}
