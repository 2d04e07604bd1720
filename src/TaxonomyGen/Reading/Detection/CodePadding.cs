namespace TaxonomyGen.Layouts;

/// <summary>Codes of one length whose unused levels are zeros.</summary>
/// <param name="Text">The store that holds the codes.</param>
/// <param name="Length">The length of every code.</param>
/// <param name="First">The width of the top level.</param>
/// <param name="Step">The width of each level below it.</param>
internal sealed record CodePadding(TextStore Text, int Length, int First, int Step)
{
    private const int MaxWidth = 3;

    /// <summary>
    /// The widths that leave the fewest codes without a parent, then the fewest empty levels inside codes. They decide whether
    /// 10101510 is the parent of 10101511 or its sibling.
    /// </summary>
    public static CodePadding? Find(ReadContext context, Cell[] codes, CellIndex written)
    {
        var length = codes.Length == 0 ? 0 : codes[0].Length;
        if (codes.Any(code => code.Length != length) || !codes.Any(code => context.Text[code][^1] == '0'))
        {
            return null;
        }

        return Enumerable
            .Range(1, MaxWidth)
            .Select(step =>
                Enumerable
                    .Range(1, MaxWidth)
                    .Where(first => first <= length && (length - first) % step == 0)
                    .Select(first => new CodePadding(context.Text, length, first, step))
                    .Select(padding => (Padding: padding, Faults: padding.Judge(codes, written, context.Cancellation)))
                    .OrderBy(found => found.Faults.Orphans)
                    .Take(1)
            )
            .SelectMany(best => best)
            .OrderBy(found => (found.Faults.Orphans, found.Padding.First + found.Padding.Step >= length, found.Faults.Gaps))
            .First()
            .Padding;
    }

    public Cell Stem(Cell code)
    {
        var used = Math.Max(0, Text[code].TrimEnd('0').Length - First);
        return code.Slice(0, First + ((used + Step - 1) / Step * Step));
    }

    /// <summary>Whether a prefix ends with a level that is not empty.</summary>
    public bool EndsLevel(Cell prefix) => prefix.Length >= First && Stem(prefix).Length == prefix.Length;

    private (int Orphans, int Gaps) Judge(Cell[] codes, CellIndex written, CancellationToken cancellation)
    {
        int orphans = 0,
            gaps = 0;
        foreach (var stem in codes.Select(Stem).Where(stem => stem.Length > First))
        {
            cancellation.ThrowIfCancellationRequested();
            var above = stem.Slice(0, stem.Length - Step);
            orphans += written.Find(Text.String(above).PadRight(Length, '0')) < 0 ? 1 : 0;
            gaps += EndsLevel(above) ? 0 : 1;
        }

        return (orphans, gaps);
    }
}
