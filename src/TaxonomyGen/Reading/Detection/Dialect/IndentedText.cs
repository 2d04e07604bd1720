using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>An outline as plain text: each line is under the nearest line above it that is indented less.</summary>
internal static class IndentedText
{
    public static bool Recognises(ReadContext context, TableSniffer table)
    {
        var isAsked = context.Options.Layout == TaxonomyLayout.Outline;
        var mayBeDetected = context.Options.Layout is null && !table.IsNamedAsTable;
        if (!(isAsked || mayBeDetected) || table.HasColumns)
        {
            return false;
        }

        var rows = LineReader.Read(context, TableSniffer.SampleRows);
        var lines = rows.Rows.Select(row => context.Text.String(rows[row, 0])).ToList();
        if (lines.Exists(line => line.TrimStart() is [',' or ';', ..] || line.TrimStart().Contains('\t')))
        {
            return false;
        }

        if (IsDashed(lines))
        {
            return true;
        }

        var hasSteps = lines.Select(line => Indent(line)).Distinct().Count() > 1;
        if (isAsked)
        {
            return hasSteps || (!table.IsNamedAsTable && !lines.Exists(HasBareDelimiter));
        }

        var paths = lines.Count(line => line.Contains(" > "));
        return hasSteps && !Fraction.IsHalfOrMore(paths, lines.Count(line => Indent(line) > 0));
    }

    public static Sheet Read(ReadContext context)
    {
        var text = context.Text;
        var lines = LineReader.Read(context);
        List<string> written = [.. lines.Rows.Select(row => text.String(lines[row, 0]))];
        var isDashed = IsDashed(written);
        var isBulleted = written.TrueForAll(line => Indent(line) == 0 || HasBullet(line.AsSpan().Trim()));
        var table = new Table(lines.Count + 1, lines.Count + 1);
        foreach (var name in lines.Rows.Select(row => text.Trim(lines[row, 0])))
        {
            var withoutBullet = isBulleted && HasBullet(text[name]) ? text.Trim(name.Slice(1)) : name;
            table.Add(isDashed ? Indentation.WithoutDashes(text, name) : withoutBullet);
            table.EndRow();
        }

        var nestedIn = Indentation.Parents(written.ConvertAll(line => isDashed ? Indentation.CountDashes(line) : Indent(line)));
        return Sheet.Of(table, ["name"], TaxonomyLayout.Adjacency, new ColumnRoles { Name = 0 }) with
        {
            SourceLayout = TaxonomyLayout.Outline,
            Guess = isDashed && context.Options.Layout is null ? "an outline with a dash for each level" : null,
            NestedIn = nestedIn,
            References = [],
        };
    }

    /// <summary>Whether a line has a pipe, or a comma or semicolon with no space after it, and so looks like table cells.</summary>
    private static bool HasBareDelimiter(string line) =>
        line.Replace(", ", "").Replace("; ", "").Any(c => c is ',' or ';' or '|');

    private static bool HasBullet(ReadOnlySpan<char> name) => name is ['-' or '*' or '+' or '•', ' ', ..];

    /// <summary>Whether dashes give the levels: no line is indented, the first has the fewest dashes, and they rise by one.</summary>
    private static bool IsDashed(List<string> lines)
    {
        var dashes = lines.ConvertAll(line => Indentation.CountDashes(line));
        if (lines.Count == 0 || lines.Exists(line => Indent(line) > 0) || dashes[0] != dashes.Min())
        {
            return false;
        }

        var leaps = dashes.Zip(dashes.Skip(1), (above, below) => below > above + 1).Count(isLeap => isLeap);
        var nested = dashes.Count(count => count > dashes[0]);
        return Fraction.IsFew(leaps, nested) && !Fraction.IsFew(nested, lines.Count);
    }

    private static int Indent(string line) => Indentation.Width(line);
}
