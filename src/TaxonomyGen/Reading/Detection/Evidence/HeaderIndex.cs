using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds columns by well-known headers. Each search passes over the columns that have a role already.</summary>
internal sealed class HeaderIndex(IReadOnlyList<string> headers)
{
    private readonly string[] _keys = [.. headers.Select(HeaderText.Key)];

    /// <summary>The columns that have a header.</summary>
    public IEnumerable<int> Named => Enumerable.Range(0, _keys.Length).Where(column => _keys[column].Length > 0);

    /// <summary>The column with the first of these headers.</summary>
    public int? Find(ColumnRoles roles, params IEnumerable<string> keys)
    {
        foreach (var key in keys.Where(key => key.Length > 0))
        {
            var column = Array.IndexOf(_keys, key);
            if (column >= 0 && roles.IsFree(column))
            {
                return column;
            }
        }

        return null;
    }

    /// <summary>Finds the key column by a well-known header, or by the name or path column's header followed by <c>id</c>.</summary>
    public int? FindId(ColumnRoles roles)
    {
        var ownIds = new[] { roles.Path, roles.Name }.OfType<int>().Select(column => _keys[column] + "id");
        return Find(roles, HeaderWords.Id.Concat(ownIds));
    }

    public int? FindName(ColumnRoles roles) => NameColumns(roles).FirstOrNull();

    /// <summary>The column with a well-known header for names. Without one, the possible name columns, most likely first.</summary>
    public IEnumerable<int> NameColumns(ColumnRoles roles) =>
        Find(roles, HeaderWords.Name) is { } name
            ? [name]
            : new[] { OnlyEndingWith(roles, "name"), OnlyEndingWith(roles, "title"), FindLabel(roles) }.OfType<int>();

    public int? FindParent(ColumnRoles roles)
    {
        var mentioning = headers.Where(header =>
            HeaderText.Words(header) is ["parent", _, ..] or [_, "parent"] or [_, "parent", "id"]
        );
        return Find(roles, HeaderWords.Parent) ?? Find(roles, mentioning.Select(HeaderText.Key));
    }

    /// <summary>The one column whose header has several words and ends with this one.</summary>
    public int? OnlyEndingWith(ColumnRoles roles, string word) =>
        Named
            .Where(roles.IsFree)
            .Where(column => HeaderText.Words(headers[column]) is [not "parent", .., var last] && last == word)
            .OnlyOrNull();

    /// <summary>A column of labels in some language, in English if there is one.</summary>
    private int? FindLabel(ColumnRoles roles)
    {
        var labels = headers
            .Where(header => LanguageTags.OfPlainLabelHeader(header) is not null)
            .OrderByDescending(header => LanguageTags.OfPlainLabelHeader(header)!.StartsWith("en", StringComparison.Ordinal));
        return Find(roles, labels.Select(HeaderText.Key));
    }
}
