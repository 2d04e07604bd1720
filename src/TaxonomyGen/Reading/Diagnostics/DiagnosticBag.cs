using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Diagnostics;

/// <summary>Collects one file's diagnostics. It drops those that <c>Allow</c> excuses, and keeps at most 100 of a kind.</summary>
internal sealed class DiagnosticBag(string file, TextStore text, IEnumerable<string> allowed, Func<Fault, string> spellAllow)
{
    private const int MaxOfOneKind = 100;

    private readonly HashSet<string> _allowed = allowed.ToHashSet(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Fault, Tally> _tallies = [];
    private readonly List<TaxonomyDiagnostic> _found = [];
    private readonly List<DiagnosticBag> _beside = [];
    private TaxonomyDiagnostic? _first;

    /// <summary>Whether faults are only counted, as they are while a reading is tried.</summary>
    public bool IsSilent { get; init; }

    public bool HasErrors => _found.Exists(found => found.Severity == TaxonomySeverity.Error);

    /// <summary>How often a fault was reported and not excused.</summary>
    public int Count(Fault fault) => _tallies.TryGetValue(fault, out var tally) ? tally.Count : 0;

    /// <summary>Counts a fault. The message is only built if it will be shown, so it may be costly.</summary>
    public void Report(Fault fault, Cell at, Func<string> message)
    {
        if (!_tallies.TryGetValue(fault, out var tally))
        {
            // A damaged lock cannot be excused, because ignoring it would silently change ids.
            tally = new Tally(IsExcused: _allowed.Contains(fault.Id()) && fault != Fault.LockDamaged);
            _tallies[fault] = tally;
        }

        if (tally.IsExcused)
        {
            return;
        }

        if (++tally.Count <= MaxOfOneKind && !IsSilent)
        {
            _found.Add(Create(fault, at, message()));
        }
        else if (tally.Count == MaxOfOneKind + 1)
        {
            tally.FirstHidden = at;
        }
    }

    /// <summary>Reports a diagnostic that is listed before all others, because it may explain them.</summary>
    public void ReportFirst(Fault fault, Cell at, Func<string> message)
    {
        var position = _found.Count;
        Report(fault, at, message);
        _first = _found.ElementAtOrDefault(position);
    }

    /// <summary>A bag for another file, whose diagnostics are listed after these.</summary>
    public DiagnosticBag Beside(string otherFile, TextStore otherText)
    {
        var other = new DiagnosticBag(otherFile, otherText, _allowed, spellAllow);
        _beside.Add(other);
        return other;
    }

    public void Report(PendingDiagnostic diagnostic) => Report(diagnostic.Fault, diagnostic.At, () => diagnostic.Message);

    /// <summary>Creates a diagnostic without adding it to the bag. It covers the first line of its cell.</summary>
    public TaxonomyDiagnostic Create(Fault fault, Cell at, string message)
    {
        var origin = text.OriginOf(at);
        var (line, column) = text.Locate(origin.Start);
        if (text.Map is { } map)
        {
            var placed = map.NameOf(origin.Start) is { } place ? $"{place}: {message}" : message;
            return new TaxonomyDiagnostic(fault, placed, file, line, column, span: default);
        }

        var lineEnd = text[origin].IndexOfAny('\r', '\n');
        return new TaxonomyDiagnostic(fault, message, file, line, column, lineEnd < 0 ? origin : origin.Slice(0, lineEnd));
    }

    /// <summary>The diagnostics in the file's order, then one for each kind that was cut short.</summary>
    public List<TaxonomyDiagnostic> ToList()
    {
        var cutShort = _tallies.Where(pair => pair.Value.Count > MaxOfOneKind).OrderBy(pair => pair.Key);
        return
        [
            .. _found.OrderBy(found => (found != _first, found.Line, found.Column)),
            .. cutShort.Select(pair => Summarise(pair.Key, pair.Value)),
            .. _beside.SelectMany(other => other.ToList()),
        ];
    }

    /// <summary>The diagnostics of a file that gave no tree. They include the cause, even if <c>Allow</c> excuses it.</summary>
    /// <param name="cause">Why the file yields nothing.</param>
    /// <param name="mayBeExcused">Whether an excused cause is lowered to a warning, because the caller can do without the file.</param>
    public List<TaxonomyDiagnostic> ToListWith(PendingDiagnostic cause, bool mayBeExcused)
    {
        var found = ToList();
        if (!found.Exists(other => other.Fault == cause.Fault))
        {
            var excused = Create(cause.Fault, cause.At, cause.Message);
            found.Add(mayBeExcused ? excused.AsWarning() : excused);
        }

        return found;
    }

    private TaxonomyDiagnostic Summarise(Fault fault, Tally tally)
    {
        var advice = fault.IsLockQuestion()
            ? "The sheet that --propose writes has them all."
            : $"Mend those first, or accept them all with {spellAllow(fault)}.";
        var hidden = Limits.Show(tally.Count - MaxOfOneKind);
        return Create(
            fault,
            tally.FirstHidden,
            $"The file has {hidden} more of {fault.Id()} than the {MaxOfOneKind} shown. {advice}"
        );
    }

    private sealed record Tally(bool IsExcused)
    {
        public int Count { get; set; }

        public Cell FirstHidden { get; set; }
    }
}
