namespace TaxonomyGen.Core.Text;

/// <summary>Picks, from the candidates that it is offered, the one that a mistyped text most likely meant.</summary>
internal sealed class NearestText(string typed, int maxDistance = 4)
{
    // A limit on the total work of one search, however many candidates it is offered.
    private long _budget = 2_000_000;
    private readonly string _folded = LookAlikes.Fold(typed);
    private char[] _scratch = [];
    private int _distance = int.MaxValue;

    /// <summary>The number of the best candidate, or null if none is near.</summary>
    public int? Best { get; private set; }

    public bool IsExhausted => _budget <= 0;

    /// <summary>" Did you mean 'x'?" for the nearest of a few words, or nothing.</summary>
    public static string Suggest(string typed, IReadOnlyList<string> words, int maxDistance = 4)
    {
        var nearest = new NearestText(typed, maxDistance);
        for (var i = 0; i < words.Count; i++)
        {
            nearest.Offer(words[i], i);
        }

        return nearest.Best is { } best ? $" Did you mean {Quote.Of(words[best])}?" : "";
    }

    public void Offer(ReadOnlySpan<char> candidate, int number)
    {
        if (IsExhausted)
        {
            return;
        }

        _budget -= candidate.Length + 1;
        var folded = LookAlikes.Fold(candidate, ref _scratch);
        var oneInThree = (_folded.Length + 1) / 3;
        var allowed = Math.Min(_distance - 1, Math.Min(maxDistance, oneInThree));
        if (Math.Abs(folded.Length - _folded.Length) > allowed)
        {
            return;
        }

        var distance = Distance(_folded, folded, allowed);
        if (distance <= allowed)
        {
            _distance = distance;
            Best = number;
        }
    }

    /// <summary>The edit distance, in which a swap of neighbours is one edit. Above <paramref name="allowed"/> it is not exact.</summary>
    private int Distance(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int allowed)
    {
        while (!a.IsEmpty && !b.IsEmpty && a[0] == b[0])
        {
            a = a[1..];
            b = b[1..];
        }

        _budget -= 8;
        if (a.IsEmpty || b.IsEmpty || allowed == 0 || IsExhausted)
        {
            return Math.Max(a.Length, b.Length);
        }

        var best = Math.Min(
            Distance(a[1..], b[1..], allowed - 1),
            Math.Min(Distance(a[1..], b, allowed - 1), Distance(a, b[1..], allowed - 1))
        );
        var swapped = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return 1 + (swapped ? Math.Min(best, Distance(a[2..], b[2..], allowed - 1)) : best);
    }
}
