using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>Codes whose levels have fixed widths, and whose unused levels may be zeros.</summary>
internal sealed class CodePadding(TextStore text, IReadOnlyList<int> widths)
{
    private const int MaxWidth = 3;

    // Where each level ends.
    private readonly int[] _ends = [.. widths.Select((_, level) => widths.Take(level + 1).Sum())];

    public IReadOnlyList<int> Widths => widths;

    public int Length => _ends[^1];

    /// <summary>Finds the widths of padded codes. Returns null if plain prefixes explain more of the file's parents.</summary>
    public static CodePadding? Find(ReadContext context, Cell[] codes, CellIndex written)
    {
        var text = context.Text;
        var usual = codes.GroupBy(code => code.Length).OrderByDescending(same => same.Count()).FirstOrDefault()?.ToArray() ?? [];
        if (!Fraction.IsFew(codes.Length - usual.Length, codes.Length) || !usual.Any(code => text[code][^1] == '0'))
        {
            return null;
        }

        var best = Choose(Trials(context, usual, written)).Padding;
        if (usual.Length == codes.Length)
        {
            return best;
        }

        var byPadding = Explained(
            usual.Select(code => best.ParentOf(code)).Where(parent => parent is not null && written.Contains(parent))
        );
        var byPrefix = Explained(codes.Select(code => CodeText.WrittenPrefix(text[code], written)));
        return byPadding.CompareTo(byPrefix) > 0 ? best : null;

        // One short code can be a prefix of many others by chance, so the number of parents is compared first.
        static (int Parents, int Children) Explained(IEnumerable<string?> parents)
        {
            var found = parents.OfType<string>().ToList();
            return (found.Distinct().Count(), found.Count);
        }
    }

    /// <summary>Removes the trailing levels that are all zeros. A code of another length is returned unchanged.</summary>
    public Cell Stem(Cell code)
    {
        if (code.Length != Length)
        {
            return code;
        }

        var used = text[code].TrimEnd('0').Length;
        var level = Array.BinarySearch(_ends, used);
        return code.Slice(0, _ends[level < 0 ? ~level : level]);
    }

    /// <summary>Whether a prefix ends with a level that is not empty.</summary>
    public bool EndsLevel(Cell prefix)
    {
        var level = Array.IndexOf(_ends, prefix.Length);
        return level == 0 || (level > 0 && text[prefix].TrimEnd('0').Length > _ends[level - 1]);
    }

    /// <summary>For each width that the lower levels might have, narrowest first, the best width of the top level.</summary>
    private static List<Trial> Trials(ReadContext context, Cell[] codes, CellIndex written)
    {
        var length = codes[0].Length;
        List<Trial> trials = [];
        foreach (var step in Enumerable.Range(1, MaxWidth))
        {
            var paddings = Enumerable
                .Range(1, MaxWidth)
                .Where(first => first <= length && (length - first) % step == 0)
                .Select(first => new CodePadding(context.Text, [first, .. Enumerable.Repeat(step, (length - first) / step)]));
            trials.AddRange(
                paddings
                    .Select(padding => padding.Try(codes, written, context.Cancellation))
                    .OrderBy(trial => trial.Orphans)
                    .Take(1)
            );
        }

        return trials;
    }

    /// <summary>
    /// Chooses the widths, which decide whether 10101510 is the parent of 10101511 or its sibling. Wider levels always leave fewer orphans,
    /// so narrower ones win if they have only a few orphans and hardly any empty level inside a code.
    /// </summary>
    private static Trial Choose(List<Trial> trials)
    {
        var soundest = trials.OrderBy(trial => (trial.Orphans, trial.Padding.Widths.Count <= 2, trial.Gaps)).First();
        var narrower = trials.TakeWhile(trial => trial != soundest).Where(trial => trial.Orphans > soundest.Orphans);
        return narrower.Where(trial => trial.HasFewOrphans && trial.HasHardlyAnyGaps).DefaultIfEmpty(soundest).First();
    }

    private string? ParentOf(Cell code)
    {
        var level = Array.IndexOf(_ends, Stem(code).Length);
        return level > 0 ? text.String(code.Slice(0, _ends[level - 1])).PadRight(Length, '0') : null;
    }

    private Trial Try(Cell[] codes, CellIndex written, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var padded = new char[Length];
        var trial = new Trial(this, Nested: 0, Orphans: 0, Gaps: 0);
        foreach (var code in codes)
        {
            var level = Array.IndexOf(_ends, Stem(code).Length);
            if (level > 0)
            {
                var parent = code.Slice(0, _ends[level - 1]);
                padded.AsSpan().Fill('0');
                text[parent].CopyTo(padded);
                trial.Nested++;
                trial.Orphans += written.Contains(padded) ? 0 : 1;
                trial.Gaps += EndsLevel(parent) ? 0 : 1;
            }
        }

        return trial;
    }

    private record struct Trial(CodePadding Padding, int Nested, int Orphans, int Gaps)
    {
        public readonly bool HasFewOrphans => 5 * Orphans <= Nested;

        public readonly bool HasHardlyAnyGaps => 20 * Gaps <= Nested;
    }
}
