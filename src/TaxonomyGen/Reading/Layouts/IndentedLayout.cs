namespace TaxonomyGen.Layouts;

/// <summary>An outline as plain text: each line is under the nearest line above it that is indented less.</summary>
internal static class IndentedLayout
{
    private const int TabWidth = 4;

    public static bool Recognises(ReadContext context, TableSniffer table)
    {
        if (
            context.Options.Layout is not (null or TaxonomyLayout.Outline)
            || table.HasColumns
            || (table.IsNamedAsTable && context.Options.Layout is null)
        )
        {
            return false;
        }

        var rows = LineReader.Read(context, TableSniffer.SampleRows);
        var lines = Enumerable.Range(0, rows.Count).Select(row => context.Text.String(rows[row, 0])).ToList();
        var isFlatText =
            context.Options.Layout is not null
            && !table.IsNamedAsTable
            && !lines.Exists(line => line.Replace(", ", "").Replace("; ", "").AsSpan().IndexOfAny(",;|") >= 0);
        return (isFlatText || lines.Select(line => Indent(line)).Distinct().Count() > 1)
            && !lines.Exists(line => line.TrimStart() is [',' or ';', ..] || line.TrimStart().Contains('\t'))
            && (
                context.Options.Layout is not null
                || 2 * lines.Count(line => line.Contains(" > ")) < lines.Count(line => Indent(line) > 0)
            );
    }

    public static Sheet Read(ReadContext context)
    {
        var text = context.Text;
        var lines = LineReader.Read(context);
        var bulleted = Enumerable
            .Range(0, lines.Count)
            .All(row => Indent(text[lines[row, 0]]) == 0 || HasBullet(text[text.Trim(lines[row, 0])]));
        var table = new Table(lines.Count + 1, lines.Count + 1);
        var nestedIn = new int[lines.Count];
        var open = new Stack<(int Indent, int Row)>();
        for (var row = 0; row < lines.Count; row++)
        {
            var indent = Indent(text[lines[row, 0]]);
            while (open.Count > 0 && open.Peek().Indent >= indent)
            {
                open.Pop();
            }

            nestedIn[row] = open.Count > 0 ? open.Peek().Row : -1;
            open.Push((indent, row));
            var name = text.Trim(lines[row, 0]);
            table.Add(bulleted && HasBullet(text[name]) ? text.Trim(name.Slice(1)) : name);
            table.EndRow();
        }

        return Sheet.Of(table, ["name"], new TaxonomyOptions { Layout = TaxonomyLayout.Adjacency }) with
        {
            Origin = TaxonomyLayout.Outline,
            NestedIn = nestedIn,
            References = [],
        };
    }

    private static bool HasBullet(ReadOnlySpan<char> name) => name is ['-' or '*' or '+' or '•', ' ', ..];

    private static int Indent(ReadOnlySpan<char> line)
    {
        var width = 0;
        for (var i = 0; i < line.Length && char.IsWhiteSpace(line[i]); i++)
        {
            width += line[i] == '\t' ? TabWidth - (width % TabWidth) : 1;
        }

        return width;
    }
}
