using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>What comes of reading a sample as a candidate says, with the reader and the checks that would read the whole table.</summary>
internal sealed class Trial
{
    private static readonly Fault[] TreeFaults = [Fault.DuplicatePath, Fault.Orphan, Fault.DuplicateId, Fault.Cycle, Fault.EmptyName];

    // The name of each row's node, and that of its parent.
    private readonly Dictionary<int, (string Name, string? Parent)> _places = [];

    /// <summary>Tries the reading that a sheet has already, or with <paramref name="pins"/> the one that those options give it.</summary>
    public Trial(TableSample table, Candidate candidate, Pins? pins)
    {
        Candidate = candidate;
        Context = pins is null ? table.Context : table.Context.With(pins);
        Sheet = pins is null ? table.Sheet with { Layout = candidate.Layout, Roles = candidate.Roles } : WithOptions(table.Sheet);
        try
        {
            Run(table, Context.Silenced(allowed: []));
        }
        catch (RefusedException)
        {
            // A reading that is too deep, say, places no row.
            Faults = Rows;
        }

        Score = Scorer.ScoreOf(this, table);
    }

    public Candidate Candidate { get; }

    /// <summary>The read, with the candidate's options.</summary>
    public ReadContext Context { get; }

    /// <summary>The whole table, with the candidate's roles.</summary>
    public Sheet Sheet { get; }

    /// <summary>The options that give this reading.</summary>
    public Pins Pins { get; private set; } = new();

    public double Score { get; }

    public int Rows { get; private set; }

    /// <summary>The rows that get a place of their own under a parent.</summary>
    public int Placed { get; private set; }

    /// <summary>The duplicates, orphans, cycles and gaps. An ancestor that a path names without a row is not counted here.</summary>
    public int Faults { get; private set; }

    public bool HasCycles { get; private set; }

    public int Roots { get; private set; }

    /// <summary>The codes whose parent has no row.</summary>
    public int Orphans { get; private set; }

    /// <summary>The codes that are roots only because no ancestor of theirs has a row.</summary>
    public int StrayRoots { get; private set; }

    /// <summary>The nodes that have children.</summary>
    public int Parents { get; private set; }

    /// <summary>The parents that have two children or more, or a row of their own.</summary>
    public int EvidentParents { get; private set; }

    public int ParentsWithoutRows { get; private set; }

    /// <summary>The share of the nodes that have a name which another node had first.</summary>
    public double SharedNames { get; private set; }

    public bool NamesAreCodes => Share.IsMost(_places.Values.Count(place => CellKinds.IsCode(place.Name)), _places.Count);

    public Alternative AsAlternative() => new(Candidate.Describe(Sheet.Headers), Pins);

    public static int CountFaults(DiagnosticBag diagnostics) => TreeFaults.Sum(diagnostics.Count);

    /// <summary>The number of rows that both trials have read, and how many of them they give another name or parent.</summary>
    public (int Common, int Different) CompareWith(Trial other)
    {
        var common = _places.Keys.Where(other._places.ContainsKey).ToList();
        return (common.Count, common.Count(row => _places[row] != other._places[row]));
    }

    public bool GivesTreeOf(Trial other) => CompareWith(other) is (Common: > 0, Different: 0) && (Rows != other.Rows || Parents == other.Parents);

    /// <summary>The roles come from the options, as they will when a user has pasted those, so that both give one tree.</summary>
    private Sheet WithOptions(Sheet sheet)
    {
        var (layout, roles) = new RoleFinder(Context, sheet.Headers).Find();
        var unusedKeys = sheet.HandleColumn is { } keys && roles.IsFree(keys) ? sheet.HandleColumn : null;
        return sheet with
        {
            Layout = layout,
            Roles = roles with { Id = roles.Id ?? unusedKeys },
            References = null,
            HandleColumn = Candidate.ReferencedKeys,
            Guess = Candidate.Describe(sheet.Headers),
        };
    }

    private void Run(TableSample table, ReadContext silent)
    {
        if (!Sheet.Roles.AreCompleteFor(Sheet.Layout))
        {
            return;
        }

        var rows = table.IsWhole ? table.Rows : LayoutCandidates.All.First(one => one.Layout == Sheet.Layout).TrialRows(table, Sheet);
        Rows = rows.Length;
        var reading = LayoutReading.For(silent, Sheet with { Rows = rows, References = null });

        // Guessed levels whose rows start with blanks are an outline, which is a candidate of its own.
        if (Sheet is { Layout: TaxonomyLayout.Levels, Guess: not null } && reading.Sheet.Layout != Sheet.Layout)
        {
            return;
        }

        // The widths of codes are better found from all rows than pinned from some.
        Pins = ReadingPins.Of(silent, reading with { CodeWidths = [] });
        Measure(silent, Validator.Link(silent, reading.Read(silent)));
    }

    private void Measure(ReadContext context, SoundGraph graph)
    {
        var entries = graph.Entries;
        var names = entries.All.Select(entry => context.Text.String(entries[entry].Name)).ToList();
        for (var parent = 0; parent <= entries.Count; parent++)
        {
            var isTop = parent == entries.Count;
            var children = graph.Children[parent].ToArray();
            var stated = Array.FindAll(children, child => entries[child].IsStated && !_places.ContainsKey(entries[child].Row));
            Array.ForEach(stated, child => _places[entries[child].Row] = (names[child], isTop ? null : names[parent]));
            if (!isTop && children.Length > 0)
            {
                Placed += stated.Select(child => names[child]).Distinct().Count();
                Parents++;
                EvidentParents += children.Length > 1 || entries[parent].IsStated ? 1 : 0;
                ParentsWithoutRows += entries[parent].IsStated ? 0 : 1;
            }
        }

        var nodes = graph.Children.All;
        Orphans = entries.All.Count(entry => entries[entry].LacksParent);
        StrayRoots = graph.Children[entries.Count].ToArray().Count(root => entries[root].LacksParent);
        Roots = graph.Children[entries.Count].Length - StrayRoots;
        SharedNames = 1 - ((double)nodes.Select(node => names[node]).Distinct().Count() / Math.Max(1, nodes.Length));
        HasCycles = context.Diagnostics.Count(Fault.Cycle) > 0;
        var lacksAncestors = entries.All.Any(entry => entries[entry].Kind == EntryKind.Missing);
        Faults = CountFaults(context.Diagnostics) - (lacksAncestors ? context.Diagnostics.Count(Fault.Orphan) : 0);

        // A parent without a row may be a name, but a number that no row has is an orphan's id.
        var mayBeOrphans = entries.ParentsMayLackRows && !NamesAreCodes;
        Faults += entries.All.Count(entry => mayBeOrphans && !entries[entry].IsStated && CellKinds.IsCode(names[entry]));
    }
}
