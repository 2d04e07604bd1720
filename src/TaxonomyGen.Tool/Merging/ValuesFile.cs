using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Tool.Input;

namespace TaxonomyGen.Tool.Merging;

/// <summary>Recognises a file that has only ids and values, for nodes of the file that it is merged into.</summary>
internal sealed class ValuesFile(Document target)
{
    /// <summary>The file as a list whose names are its keys, or null if it is of another kind.</summary>
    public Document? Find(Document other)
    {
        if (StatesNodes(other))
        {
            return null;
        }

        var usual = HeadersOf(target.Sheet, target.Sheet.Roles.Id).Concat(HeaderWords.Id);
        var candidates = other.Item.Options.IdColumn is { } given ? [given] : usual;
        var headers = ReadAsList(other, "1").Reading.Description?.Sheet.Headers ?? [];
        return candidates.FirstOrDefault(column => HeaderText.Find(headers, column) is not null) is { } keys
            ? ReadAsList(other, keys)
            : null;
    }

    private static IEnumerable<string> HeadersOf(Sheet sheet, params IEnumerable<int?> columns) =>
        columns.OfType<int>().Select(column => HeaderText.Key(sheet.Headers[column]));

    private static IEnumerable<string> HeadersOfNames(Sheet sheet) =>
        HeadersOf(sheet, [sheet.Roles.Name, sheet.Roles.Path, .. sheet.Roles.Levels.Cast<int?>()]);

    private static Document ReadAsList(Document other, string column)
    {
        var options = new TaxonomyOptions
        {
            Header = true,
            Delimiter = other.Item.Options.Delimiter,
            DecimalMark = other.Item.Options.DecimalMark,
        };
        foreach (var (name, type) in other.Item.Options.GivenColumnTypes.Where(declared => !declared.Value.CanBeInferred))
        {
            options.GivenColumnTypes[name] = type;
        }

        var asList = new OptionSet().AsPlainList(column).AddTo(options);
        return other
            .With(other.Request() with { Options = asList, Lock = null, IsParentElsewhere = _ => false })
            .Ignoring(fault => fault is Fault.ColumnsDisagree or Fault.LookAlike);
    }

    /// <summary>Whether the file lists nodes, and not just values. Guessed names or levels count only if their headers agree.</summary>
    private bool StatesNodes(Document other)
    {
        if (other.Reading is not { Description.Sheet: var sheet, Tree: { } tree })
        {
            return other.Reading.Failure?.Fault != Fault.NotRecognised;
        }

        var isLooseGuess = sheet.Guess is not null && (sheet.Layout == TaxonomyLayout.Levels || tree.Nodes.All(tree.IsRoot));
        var hasHeaders = sheet.HeaderRow is not null || sheet.SourceLayout == TaxonomyLayout.Json;
        return !isLooseGuess
            || !hasHeaders
            || HeadersOfNames(sheet).Intersect(HeadersOfNames(target.Sheet).Concat(HeaderWords.Name)).Any();
    }
}
