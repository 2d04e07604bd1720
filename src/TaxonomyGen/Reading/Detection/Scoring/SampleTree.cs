using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>Statistics of the tree that a trial produced.</summary>
internal sealed class SampleTree
{
    private static readonly Fault[] TreeFaults = [Fault.DuplicatePath, Fault.Orphan, Fault.DuplicateId, Fault.Cycle, Fault.EmptyName];

    // The name of each row's node, and that of its parent.
    private readonly Dictionary<int, (string Name, string? Parent)> _places = [];

    /// <summary>No tree at all.</summary>
    public SampleTree() { }

    public SampleTree(ReadContext context, ValidatedGraph graph, int rows)
    {
        var entries = graph.Entries;
        var names = entries.All.Select(entry => context.Text.String(entries[entry].Name)).ToList();
        var roots = graph.Children[entries.Count].ToArray();
        NotePlaces(roots, parentName: null);
        foreach (var parent in entries.All.Where(entry => !graph.Children[entry].IsEmpty))
        {
            var children = graph.Children[parent].ToArray();
            Placed += NotePlaces(children, names[parent]);
            Parents++;
            EvidentParents += children.Length > 1 || entries[parent].IsStated ? 1 : 0;
            ParentsWithoutRows += entries[parent].IsStated ? 0 : 1;
        }

        var nodes = graph.Children.All;
        Rows = rows;
        Orphans = entries.All.Count(entry => entries[entry].LacksParent);
        OrphanRoots = roots.Count(root => entries[root].LacksParent);
        Roots = roots.Length - OrphanRoots;
        SharedNames = 1 - ((double)nodes.Select(node => names[node]).Distinct().Count() / Math.Max(1, nodes.Length));
        HasCycles = context.Diagnostics.Count(Fault.Cycle) > 0;
        Faults = CountFaults(context.Diagnostics);
        if (entries.All.Any(entry => entries[entry].Kind == EntryKind.Missing))
        {
            // Many correct files list only their leaves, so missing ancestors do not count against a reading.
            Faults -= context.Diagnostics.Count(Fault.Orphan);
        }
        else if (entries.ParentsMayLackRows && !NamesAreCodes)
        {
            // A parent name may lack a row, but a parent code without a row is a fault.
            Faults += roots.Count(root => !entries[root].IsStated && CellKinds.IsCode(names[root]));
        }

        // Records each sibling's name and parent, and returns the number of distinct names.
        int NotePlaces(int[] siblings, string? parentName) =>
            siblings
                .Where(node => entries[node].IsStated && _places.TryAdd(entries[node].Row, (names[node], parentName)))
                .Select(node => names[node])
                .Distinct()
                .Count();
    }

    public int Rows { get; }

    /// <summary>The number of rows that get a parent and do not duplicate a sibling.</summary>
    public int Placed { get; }

    /// <summary>The duplicates, orphans, cycles and gaps. A missing parent counts once, however many children it has.</summary>
    public int Faults { get; }

    public bool HasCycles { get; }

    /// <summary>The codes whose parent has no row.</summary>
    public int Orphans { get; }

    /// <summary>The number of those orphans that have no ancestor at all.</summary>
    public int OrphanRoots { get; }

    /// <summary>The other roots.</summary>
    public int Roots { get; }

    /// <summary>The nodes that have children.</summary>
    public int Parents { get; }

    /// <summary>The parents that have two children or more, or a row of their own.</summary>
    public int EvidentParents { get; }

    public int ParentsWithoutRows { get; }

    /// <summary>The fraction of the nodes that repeat an earlier node's name.</summary>
    public double SharedNames { get; }

    public bool NamesAreCodes => Fraction.IsMost(_places.Values.Count(place => CellKinds.IsCode(place.Name)), _places.Count);

    public static int CountFaults(DiagnosticBag diagnostics) => TreeFaults.Sum(diagnostics.Count);

    /// <summary>The number of rows that are in both trees, and how many of them have another name or parent in the other.</summary>
    public (int Common, int Different) CompareWith(SampleTree other)
    {
        var common = _places.Keys.Where(other._places.ContainsKey).ToList();
        return (common.Count, common.Count(row => _places[row] != other._places[row]));
    }

    public bool IsSameAs(SampleTree other) =>
        CompareWith(other) is (Common: > 0, Different: 0) && (Rows != other.Rows || Parents == other.Parents);
}
