using System.Net;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Decodes HTML entities if <c>Unescape</c> asks for it, and otherwise points out a name that holds one.</summary>
internal static class HtmlEntities
{
    private const int MaxEntityLength = 10;

    /// <summary>Decodes every cell. Entities are part of the file's encoding, as quotes are, so this comes before detection.</summary>
    public static void Decode(TextStore text, Sheet sheet)
    {
        foreach (var row in sheet.Rows)
        {
            foreach (ref var cell in sheet.Table[row])
            {
                if (text[cell].Contains('&'))
                {
                    cell = CellText.Store(text, WebUtility.HtmlDecode(text.String(cell)), cell);
                }
            }
        }
    }

    public static void WarnOfFirst(ReadContext context, Sheet sheet)
    {
        if (context.Options.Unescape is not null || !HasEntity(context.Text.Source))
        {
            return;
        }

        var columns = new[] { sheet.Roles.Name, sheet.Roles.Path }.OfType<int>().Concat(sheet.Roles.Levels);
        var names = columns.SelectMany(column => sheet.FilledCells(column));
        foreach (var name in names.Where(name => HasEntity(context.Text[name])).Take(1))
        {
            context.Report(Fault.Guessed, name, () =>
                $"{context.Quoted(name)} holds an HTML entity, which is kept as it is. To keep it so, set "
                + $"{context.OptionText(nameof(TaxonomyOptions.Unescape), "none")}. To decode it, which changes C# names and ids "
                + $"made from paths, set: {context.OptionText(nameof(TaxonomyOptions.Unescape), "html")}"
            );
        }
    }

    private static bool HasEntity(ReadOnlySpan<char> text)
    {
        while (text.IndexOf('&') is >= 0 and var start)
        {
            var candidate = text.Slice(start, Math.Min(MaxEntityLength, text.Length - start));
            if (candidate is [_, not ' ', ..] && IsEntity(candidate[..(candidate.IndexOf(';') + 1)].ToString()))
            {
                return true;
            }

            text = text[(start + 1)..];
        }

        return false;
    }

    private static bool IsEntity(string text) => WebUtility.HtmlDecode(text) != text;
}
