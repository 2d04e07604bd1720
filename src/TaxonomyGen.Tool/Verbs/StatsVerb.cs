using TaxonomyGen.Options;
using TaxonomyGen.Rows;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class StatsVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();

    public StatsVerb()
        : base("stats", "Show the figures, and how the file was understood.", "stats products.csv") => Takes(_file);

    protected override ExitCode Run(Page page)
    {
        ForEach(
            page,
            ReadAll(_file),
            document =>
            {
                foreach (var (name, value) in Facts(document).Where(fact => fact.Value is { Length: > 0 }))
                {
                    page.Line((name.PadRight(17), "dim"), (value!, null));
                }
            }
        );
        return ExitCode.Fine;
    }

    private static IEnumerable<(string Name, string? Value)> Facts(Document document)
    {
        var (taxonomy, sheet) = (document.Taxonomy, document.Reading.Sheet!);
        var roles = sheet.Roles;
        var widest = taxonomy.MaxBy(node => node.Children.Count);
        yield return ("Nodes", $"{taxonomy.Count:N0}");
        yield return ("Roots", $"{taxonomy.Roots.Count:N0}");
        yield return ("Leaves", $"{taxonomy.Count(node => node.IsLeaf):N0}");
        yield return ("Depth", $"{taxonomy.Select(node => node.Depth).DefaultIfEmpty().Max()}");
        yield return (
            "Nodes by level",
            string.Join(
                " / ",
                taxonomy.GroupBy(node => node.Depth).OrderBy(level => level.Key).Select(level => $"{level.Count():N0}")
            )
        );
        yield return (
            "Most children",
            taxonomy.Count == 0 || widest.IsLeaf ? null : $"{widest.Children.Count:N0}, under {widest.Path}"
        );
        yield return (
            "Several parents",
            taxonomy.Count(node => node.Parents.Count > 1) is > 0 and var shared ? $"{shared:N0}" : null
        );
        yield return ("Retired ids", taxonomy.Tree.History.Retired.Count is > 0 and var retired ? $"{retired:N0}" : null);
        yield return ("Layout", (sheet.Origin ?? roles.Layout).ToString()!.ToLowerInvariant());
        yield return ("Encoding", document.EncodingName);
        yield return (
            "Delimiter",
            sheet.Origin is not null || sheet.Delimiter == CsvReader.NoDelimiter ? null
            : sheet.Delimiter == '\t' ? "tab"
            : Quote.Of(sheet.Delimiter.ToString())
        );
        yield return ("Path separator", roles.Path < 0 ? null : Quote.Of(taxonomy.Tree.Syntax.Spelling));
        foreach (
            var (part, column) in new[]
            {
                ("Id", roles.Id),
                ("Name", roles.Name),
                ("Path", roles.Path),
                ("Parent", roles.Parent),
                ("Children", roles.Children),
            }
        )
        {
            yield return (
                $"{part} column",
                column < 0 || sheet.Origin is TaxonomyLayout.List or TaxonomyLayout.Outline ? null : sheet.Headers[column]
            );
        }

        yield return ("Level columns", string.Join(", ", roles.Levels.Select(column => sheet.Headers[column])));
        yield return (
            "Value columns",
            string.Join(", ", taxonomy.Columns.Select(column => $"{column.Name} ({OptionReader.WordFor(column.Type)})"))
        );
    }
}
