using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>A path on each line, perhaps behind an id: <c>3237 - A &gt; B</c>, or <c>gid://x/ap-1 : A &gt; B</c>.</summary>
internal static class PathList
{
    public static bool Recognises(ReadContext context, TableSniffer table)
    {
        // Any two of these three signs are enough.
        bool[] signs =
        [
            !table.IsNamedAsTable,
            !table.HasColumns,
            HasIds(context.Text, LineReader.Read(context, TableSniffer.SampleRows)),
        ];
        return context.Options.Layout is null && signs.Count(sign => sign) >= 2;
    }

    public static Sheet Read(ReadContext context)
    {
        var text = context.Text;
        var lines = LineReader.Read(context);
        var hasIds = HasIds(text, lines);
        var table = new Table(lines.Count + 1, (2 * lines.Count) + 1);
        foreach (var row in context.Options.Header == true ? lines.Rows.Skip(1) : lines.Rows)
        {
            var line = LineReader.Content(text, lines[row, 0]);
            var (id, path) = hasIds ? SplitId(text, line) : (line.Slice(0, 0), line);
            table.Add(id);
            table.Add(path);
            table.EndRow();
        }

        var roles = new ColumnRoles { Id = hasIds ? 0 : null, Path = 1 };
        return Sheet.Of(table, [hasIds ? "id" : "", "path"], TaxonomyLayout.Path, roles) with { SourceLayout = TaxonomyLayout.List };
    }

    private static bool HasIds(TextStore text, Table lines) =>
        Fraction.IsMost(lines.Rows.Count(row => !SplitId(text, LineReader.Content(text, lines[row, 0])).Id.IsEmpty), lines.Count);

    /// <summary>Splits off a leading id. It must be one word with a digit or a colon, so that <c>Maps - Europe</c> stays a name.</summary>
    private static (Cell Id, Cell Path) SplitId(TextStore text, Cell line)
    {
        var space = text[line].IndexOfAny(' ', '\t', '\u00A0');
        if (space > 0 && text[line][..space].IndexOfAny("0123456789:") >= 0)
        {
            var rest = text.Trim(line.Slice(space));
            if (text[rest] is ['-' or '–' or ':', .. var after] && after is [] or [' ' or '\t' or '\u00A0', ..])
            {
                return (line.Slice(0, space), text.Trim(rest.Slice(1)));
            }
        }

        return (line.Slice(0, 0), line);
    }
}
