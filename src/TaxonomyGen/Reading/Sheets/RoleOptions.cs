using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Expresses column roles as options, such as <c>IdColumn="nr"</c>.</summary>
internal static class RoleOptions
{
    private const int MaxLength = 60;

    /// <summary>Adds an option for each role that has a column.</summary>
    public static OptionSet WithColumns(this OptionSet pins, IReadOnlyList<string> headers, ColumnRoles roles)
    {
        return pins.With(nameof(TaxonomyOptions.IdColumn), One(roles.Id))
            .With(nameof(TaxonomyOptions.NameColumn), One(roles.Name))
            .With(nameof(TaxonomyOptions.PathColumn), One(roles.Path))
            .With(nameof(TaxonomyOptions.ParentColumn), One(roles.Parent))
            .With(nameof(TaxonomyOptions.ChildrenColumn), One(roles.Children))
            .With(nameof(TaxonomyOptions.DepthColumn), One(roles.Depth))
            .With(nameof(TaxonomyOptions.OrderColumn), One(roles.Order))
            .With(nameof(TaxonomyOptions.LevelColumns), Several(roles.Levels))
            .With(nameof(TaxonomyOptions.LevelIdColumns), Several(roles.LevelIds));

        string? One(int? column) => column is null ? null : NameOf(headers, column.Value);

        string Several(int[] columns) => string.Join(",", columns.Select(column => NameOf(headers, column)));
    }

    /// <summary>A column's header, or its number if a list, a project file or a shell would not keep the header as it is.</summary>
    public static string NameOf(IReadOnlyList<string> headers, int column)
    {
        var header = headers[column];
        var isPlain = header.Length is > 0 and <= MaxLength && header.AsSpan().IndexOfAny(",;%$@\"\\`!\n\t") < 0;
        return isPlain && HeaderText.Find(headers, header) == column ? header : ValueText.Plain(column + 1);
    }
}
