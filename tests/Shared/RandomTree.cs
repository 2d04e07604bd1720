using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>A taxonomy in the plainest possible form, for tests to write out and to compare with. Parents come before their children.</summary>
internal sealed record RandomTree(string[] Names, int[][] Parents)
{
    private static readonly string[] Awkward =
    [
        "a", "B", "é", "ß", "İ", "ı", "日本", "ж", "😀", "𠮷", "1", "0", " ", ",", ";", "\"", "'", "\\", "/", "|", ">", " > ", "<", "&", "#", "+", "=", "@", "-", "_", ".",
        "{", "}", "*/", "\t", "\n", "\u2028", "\u200B", "\u202E", "\u0301", "Name", "Id", "Path", "Key", "System", "class", "Equals", "Taxonomy", "value__", "NULL", "</summary>",
    ];

    private static readonly string[] Words = ["Oak", "Café", "Crème", "Rye", "Müsli", "Tea & Cake", "Oats, Rye", "12\" Pipes", "In/Out", "Kid's", "Salt; Pepper", "No 5"];

    /// <summary>Any text at all, as long as trimming and normalising leave it as it is.</summary>
    public static Gen<string> AnyName { get; } =
        Seeded.Pick(Awkward).Array[1, 4].Select(parts => string.Concat(parts).Normalize().Trim()).Where(name => name.Length > 0);

    /// <summary>Names that people use, and that Windows-1252 can hold.</summary>
    public static Gen<string> EverydayName { get; } = Seeded.Pick(Words).Array[1, 2].Select(parts => string.Join(" ", parts));

    public int Count => Names.Length;

    public IEnumerable<int> Nodes => Enumerable.Range(0, Count);

    /// <summary>Trees in which siblings have different names.</summary>
    public static Gen<RandomTree> Of(Gen<string> names, int maxParents = 1, int maxNodes = 25) =>
        Gen.Select(names, Gen.Int[0, 1000].Array[0, maxParents + 2]).Array[1, maxNodes].Select(drawn =>
        {
            List<(string Name, int[] Parents)> nodes = [];
            foreach (var (name, picks) in drawn)
            {
                int[] parents = nodes.Count == 0 ? [] : [.. picks.Take(maxParents).Select(pick => pick % nodes.Count).Distinct()];
                if (!nodes.Exists(other => other.Name == name && (parents.Length + other.Parents.Length == 0 || other.Parents.Intersect(parents).Any())))
                {
                    nodes.Add((name, parents));
                }
            }

            return new RandomTree([.. nodes.Select(node => node.Name)], [.. nodes.Select(node => node.Parents)]);
        });

    public static long IdOf(int node) => node + 100;

    public static string Csv(IEnumerable<IEnumerable<object?>> rows, char delimiter = ',', string lineEnd = "\n") =>
        string.Concat(rows.Select(row => string.Join(delimiter, row.Select(cell => Cell(Convert.ToString(cell, CultureInfo.InvariantCulture)!, delimiter))) + lineEnd));

    public IEnumerable<int> Children(int parent) => Nodes.Where(node => parent < 0 ? Parents[node].Length == 0 : Parents[node].Contains(parent));

    /// <summary>The nodes from the root down, along first parents.</summary>
    public int[] Lineage(int node) => Parents[node] is [var parent, ..] ? [.. Lineage(parent), node] : [node];

    public IEnumerable<int> Preorder(int parent = -1) =>
        Children(parent).Where(child => parent < 0 || Parents[child][0] == parent).SelectMany(child => Preorder(child).Prepend(child));

    public IEnumerable<object?[]> AdjacencyRows() => Nodes.Select(node => new object?[] { IdOf(node), string.Join("|", Parents[node].Select(IdOf)), Names[node] });

    public string AdjacencyCsv() => Csv(AdjacencyRows().Prepend(["id", "parent_id", "name"]));

    public override string ToString() => AdjacencyCsv();

    private static string Cell(string text, char delimiter)
    {
        // The reader takes an apostrophe before a formula, and ="text", as a spreadsheet's guards.
        text = text.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().IndexOfAny([delimiter, '"', '\n', '\r']) < 0 ? text : $"\"{text.Replace("\"", "\"\"")}\"";
    }
}
