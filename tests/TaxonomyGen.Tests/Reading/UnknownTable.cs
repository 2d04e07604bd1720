using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>A random tree in a random layout, under headers that mean nothing to the reader, with columns of values mixed in.</summary>
/// <param name="Layout">How it is written.</param>
/// <param name="Rows">The header, and then the data.</param>
/// <param name="Paths">The path of every node.</param>
internal sealed record UnknownTable(string Layout, string[][] Rows, string[] Paths)
{
    private static readonly string[] Layouts = ["parent ids", "parent names", "paths", "levels", "levels with ids", "dotted codes", "padded codes", "depths", "indents", "staircase"];
    private static readonly string[] Headers = ["Spalte", "Feld", "rubrique", "colonne", "столбец", "поле", "列", "項目", "στήλη", "عمود", "kolumna", "sütun", "열", "עמודה"];
    private static readonly string[] Statuses = ["active", "draft"];
    private static readonly string[] Syllables = ["ka", "lo", "mi", "ré", "su", "tö", "ve", "ба", "до", "na"];

    /// <summary>Three levels, with two to four children to a node.</summary>
    public static Gen<UnknownTable> Any { get; } = Gen.Select(Seeded.Pick(Layouts), Gen.Int[0, int.MaxValue - 1], (layout, seed) => Make(layout, new Random(seed)));

    /// <summary>About twelve nodes on three levels, where one row is a large part of the evidence, beside more distracting columns.</summary>
    public static Gen<UnknownTable> Small { get; } =
        Gen.Select(Seeded.Pick(Layouts), Gen.Int[0, int.MaxValue - 1], (layout, seed) => Make(layout, new Random(seed), isSmall: true));

    /// <summary>For each cell that the layout writes, in its order, the column that holds it.</summary>
    public int[] Places { get; private init; } = [];

    /// <summary>The level of the node in each row. The header has 0.</summary>
    public int[] Depths { get; private init; } = [];

    public bool FollowsRowOrder => Layout is "depths" or "indents" or "staircase";

    public string Csv(char delimiter = ',', string lineEnd = "\n") => RandomTree.Csv(Rows, delimiter, lineEnd);

    public override string ToString() => $"{Layout}\n{Csv()}";

    private static UnknownTable Make(string layout, Random random, bool isSmall = false)
    {
        var nodes = Grow(random, isSmall);
        var written = layout.StartsWith("levels", StringComparison.Ordinal) ? nodes.FindAll(node => node.Depth == 3) : nodes;
        var cells = written.ConvertAll(node => (string[])[.. CellsOf(layout, node), $"{random.Next(100, 900)}.{random.Next(10, 99)}", random.Next(2) == 0 ? "true" : "false"]);
        if (isSmall)
        {
            cells = [.. cells.Select((row, index) => (string[])[.. row, .. DistractionsAt(index)])];
        }

        var columns = Enumerable.Range(0, cells[0].Length).ToArray();

        // A staircase is the order of its columns, and an id stands beside its level. In a few rows, only order tells levels from a status.
        if (layout is not ("staircase" or "levels with ids") && !(isSmall && layout == "levels"))
        {
            random.Shuffle(columns);
        }

        string[] headers = [.. Headers];
        random.Shuffle(headers);
        string[][] rows = [headers[..columns.Length], .. cells.Select(row => Array.ConvertAll(columns, column => row[column]))];
        return new UnknownTable(layout, rows, [.. nodes.Select(node => string.Join("/", node.Lineage.Select(step => step.Name)))])
        {
            Places = [.. Enumerable.Range(0, columns.Length).Select(cell => Array.IndexOf(columns, cell))],
            Depths = [0, .. written.Select(node => node.Depth)],
        };

        // A status, a date, and a column in which one row names the row that replaces it.
        string[] DistractionsAt(int index) =>
            [random.GetItems(Statuses, 1)[0], $"2024-03-{random.Next(10, 29)}", index == 1 ? written[^1].Id : ""];
    }

    private static string[] CellsOf(string layout, Node node) => layout switch
    {
        "parent ids" => [node.Id, node.Parent?.Id ?? "", node.Name],
        "parent names" => [node.Name, node.Parent?.Name ?? ""],
        "paths" => [string.Join("/", node.Lineage.Select(step => step.Name))],
        "levels" => [.. node.Lineage.Select(step => step.Name)],
        "levels with ids" => [.. node.Lineage.SelectMany(step => new[] { step.Id, step.Name })],
        "dotted codes" => [string.Join(".", node.Lineage.Select(step => step.Place)), node.Name],
        "padded codes" => [string.Concat(node.Lineage.Select(step => $"{step.Place:D2}")).PadRight(6, '0'), node.Name],
        "depths" => [$"{node.Depth}", node.Name],
        "indents" => [new string(' ', 2 * (node.Depth - 1)) + node.Name],
        _ => [.. Enumerable.Range(1, 3).Select(level => level == node.Depth ? node.Name : "")],
    };

    private static List<Node> Grow(Random random, bool isSmall)
    {
        List<Node> nodes = [];
        HashSet<string> names = [];
        AddUnder(null);
        return nodes;

        void AddUnder(Node? parent)
        {
            var hasOneChild = isSmall && parent is { Depth: 1, Place: 2 } && random.Next(2) == 0;
            var count = isSmall ? (hasOneChild ? 1 : 2) : random.Next(2, 5);
            for (var place = 1; place <= count; place++)
            {
                var node = new Node(NewName(), $"{(3 * nodes.Count) + random.Next(1, 4)}", place, parent);
                nodes.Add(node);
                if (node.Depth < 3)
                {
                    AddUnder(node);
                }
            }
        }

        string NewName()
        {
            var name = string.Concat(random.GetItems(Syllables, 3));
            return names.Add(name) ? char.ToUpperInvariant(name[0]) + name[1..] : NewName();
        }
    }

    private sealed record Node(string Name, string Id, int Place, Node? Parent)
    {
        public int Depth => (Parent?.Depth ?? 0) + 1;

        public IEnumerable<Node> Lineage => (Parent?.Lineage ?? []).Append(this);
    }
}
