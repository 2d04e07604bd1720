namespace TaxonomyGen.Diagnostics;

/// <summary>Collects one file's diagnostics, leaving out those that are excused and those past the first hundred of a kind.</summary>
internal sealed class DiagnosticBag(string file, TextStore text, IEnumerable<string> allowed)
{
    private const int MaxOfOneKind = 100;

    private readonly HashSet<string> _allowed = allowed.ToHashSet(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Fault, Tally> _tallies = [];
    private readonly List<TaxonomyDiagnostic> _found = [];
    private DiagnosticBag? _beside;

    /// <summary>Counts a fault. The message is only built if it will be shown, so it may be costly.</summary>
    public void Report(Fault fault, Cell at, Func<string> message)
    {
        // Passing over a damaged lock would change ids without a word.
        if (!_tallies.TryGetValue(fault, out var tally))
        {
            _tallies[fault] = tally = new Tally(_allowed.Contains(fault.Id()) && fault != Fault.LockDamaged);
        }

        if (tally.IsExcused)
        {
            return;
        }

        if (++tally.Count <= MaxOfOneKind)
        {
            _found.Add(Create(fault, at, message()));
        }
        else if (tally.Count == MaxOfOneKind + 1)
        {
            tally.FirstHidden = at;
        }
    }

    /// <summary>A bag for a second file, whose diagnostics are listed after these.</summary>
    public DiagnosticBag Beside(string otherFile, TextStore otherText) =>
        _beside = new DiagnosticBag(otherFile, otherText, _allowed);

    public void Report(Refusal refusal) => Report(refusal.Fault, refusal.At, () => refusal.Message);

    public TaxonomyDiagnostic Create(Fault fault, Cell at, string message)
    {
        var origin = text.OriginOf(at);
        var (line, column) = text.Locate(origin.Start);
        var firstLine = text[origin].IndexOfAny('\r', '\n');
        return new TaxonomyDiagnostic(
            fault,
            message,
            file,
            line,
            column,
            new Cell(origin.Start, firstLine < 0 ? origin.Length : firstLine)
        );
    }

    /// <summary>The diagnostics in the file's order, then one for each kind that was cut short.</summary>
    public List<TaxonomyDiagnostic> ToList() =>
        [
            .. _found.OrderBy(found => found.Span.Start),
            .. _tallies
                .Where(pair => pair.Value.Count > MaxOfOneKind)
                .OrderBy(pair => pair.Key)
                .Select(pair =>
                    Create(
                        pair.Key,
                        pair.Value.FirstHidden,
                        $"The file has {Limits.Show(pair.Value.Count - MaxOfOneKind)} more of {pair.Key.Id()} than the "
                            + $"{MaxOfOneKind} shown. Mend those first, or accept them all with Allow=\"{pair.Key.Id()}\"."
                    )
                ),
            .. _beside?.ToList() ?? [],
        ];

    private sealed record Tally(bool IsExcused)
    {
        public int Count { get; set; }

        public Cell FirstHidden { get; set; }
    }
}
