using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds the columns that the options name.</summary>
internal sealed class GivenRoles(IReadOnlyList<string> headers)
{
    private string? _missing;
    private int _namedByHeader;

    /// <param name="headers">The name of each column.</param>
    /// <param name="options">The options.</param>
    /// <param name="isLinked">Whether the rows come already linked, so that <c>ChildrenColumn</c> has been used.</param>
    public static StatedRoles Find(IReadOnlyList<string> headers, TaxonomyOptions options, bool isLinked)
    {
        var given = new GivenRoles(headers);
        var roles = new ColumnRoles
        {
            Id = given.Column(nameof(options.IdColumn), options.IdColumn),
            Name = given.Column(nameof(options.NameColumn), options.NameColumn),
            Path = given.Column(nameof(options.PathColumn), options.PathColumn),
            Parent = given.Column(nameof(options.ParentColumn), options.ParentColumn),
            Children = isLinked ? null : given.Column(nameof(options.ChildrenColumn), options.ChildrenColumn),
            Levels = given.Columns(nameof(options.LevelColumns), options.LevelColumns),
            LevelIds = given.Columns(nameof(options.LevelIdColumns), options.LevelIdColumns),
            Depth = given.Column(nameof(options.DepthColumn), options.DepthColumn),
            Order = given.Column(nameof(options.OrderColumn), options.OrderColumn),
        };
        return new StatedRoles(Layout: null, roles) { Recognised = given._namedByHeader, MissingColumn = given._missing };
    }

    private int[] Columns(string option, IEnumerable<string> wanted) =>
        [.. wanted.Select(name => Column(option, name)).OfType<int>()];

    private int? Column(string option, string? wanted)
    {
        if (wanted is null)
        {
            return null;
        }

        var column = HeaderText.Find(headers, wanted);
        if (column is null)
        {
            _missing ??= HeaderText.Missing(option, wanted, headers);
        }
        else if (!HeaderText.IsNumber(wanted, out _))
        {
            _namedByHeader++;
        }

        return column;
    }
}
