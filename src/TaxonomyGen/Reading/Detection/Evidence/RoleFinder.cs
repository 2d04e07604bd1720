using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds the layout and the roles that the options and a row of headers settle.</summary>
/// <param name="context">The read.</param>
/// <param name="headers">The name of each column.</param>
/// <param name="isLinked">Whether the parents are already known, as they are for nested JSON objects.</param>
internal sealed class RoleFinder(ReadContext context, IReadOnlyList<string> headers, bool isLinked = false)
{
    private readonly TaxonomyOptions _options = context.Options;
    private readonly HeaderIndex _index = new(headers);

    /// <summary>The roles that the options give, and nothing else.</summary>
    public StatedRoles Given()
    {
        string? missing = null;
        var namedByHeader = 0;
        var roles = new ColumnRoles
        {
            Id = Column(nameof(_options.IdColumn), _options.IdColumn),
            Name = Column(nameof(_options.NameColumn), _options.NameColumn),
            Path = Column(nameof(_options.PathColumn), _options.PathColumn),
            Parent = Column(nameof(_options.ParentColumn), _options.ParentColumn),
            Children = isLinked ? null : Column(nameof(_options.ChildrenColumn), _options.ChildrenColumn),
            Levels = [.. _options.LevelColumns.Select(name => Column(nameof(_options.LevelColumns), name)).OfType<int>()],
            LevelIds = [.. _options.LevelIdColumns.Select(name => Column(nameof(_options.LevelIdColumns), name)).OfType<int>()],
            Depth = Column(nameof(_options.DepthColumn), _options.DepthColumn),
            Order = Column(nameof(_options.OrderColumn), _options.OrderColumn),
        };
        return new StatedRoles(GivenLayout(roles), roles) { Recognised = namedByHeader, MissingColumn = missing };

        int? Column(string option, string? wanted)
        {
            var column = wanted is null ? null : HeaderText.Find(headers, wanted);
            if (column is not null)
            {
                namedByHeader += HeaderText.IsNumber(wanted!, out _) ? 0 : 1;
            }
            else if (wanted is not null)
            {
                missing ??= HeaderText.Missing(context.OptionText(option), wanted, headers);
            }

            return column;
        }
    }

    /// <summary>The roles that the options give, and those that well-known headers add.</summary>
    public StatedRoles Find()
    {
        var given = Given();
        var layout = given.Layout ?? LayoutOfHeaders(given.Roles);
        var roles = AddTreeRoles(layout, given.Roles);
        if (roles.LevelIds.Length == 0)
        {
            roles = roles with { Id = roles.Id ?? _index.FindId(roles) };
        }

        if (layout is TaxonomyLayout.Adjacency or TaxonomyLayout.Codes || roles.Depth is not null)
        {
            roles = AddIdAndName(layout, roles);
        }

        return given with
        {
            Layout = layout,
            Roles = layout == TaxonomyLayout.Adjacency || roles.Depth is not null ? NameOtherOfTwoColumns(roles) : roles,
            Recognised = given.Recognised + roles.Count - given.Roles.Count,
        };
    }

    /// <summary>
    /// Like <see cref="Find"/>, but if <c>Layout</c> is set, its missing roles go to the free columns from left to right.
    /// </summary>
    public StatedRoles FindOrTakeInOrder(bool hasHeader)
    {
        var stated = Find();
        var roles = stated.Roles;
        var free = new Queue<int>(_index.Named.Where(roles.IsFree));
        roles = stated.Layout switch
        {
            TaxonomyLayout.Path when free.Count == 1 => roles with { Path = roles.Path ?? Next() },
            TaxonomyLayout.Levels or TaxonomyLayout.Outline when roles is { Levels: [], Depth: null } =>
                roles with { Levels = [.. free.Where(column => !ColumnMeanings.IsText(headers[column]))] },
            TaxonomyLayout.Codes => roles with { Id = roles.Id ?? Next(), Name = roles.Name ?? Next() },
            TaxonomyLayout.Adjacency when !hasHeader && headers.Count > 2 && roles.Children is null =>
                roles with { Id = roles.Id ?? Next(), Parent = roles.Parent ?? Next(), Name = roles.Name ?? Next() },
            _ => roles,
        };
        return stated with { Roles = roles };

        int? Next() => free.Count > 0 ? free.Dequeue() : null;
    }

    private TaxonomyLayout? GivenLayout(ColumnRoles roles) =>
        roles switch
        {
            _ when isLinked => TaxonomyLayout.Adjacency,
            { Depth: not null } => TaxonomyLayout.Outline,
            _ when _options.Layout is not (null or TaxonomyLayout.Json) => _options.Layout,
            _ when _options.CodeWidths.Count > 0 || _options.CodesInTreeOrder == true => TaxonomyLayout.Codes,
            { Path: not null } => TaxonomyLayout.Path,
            { Levels.Length: > 0 } => TaxonomyLayout.Levels,
            { HasLinks: true } => TaxonomyLayout.Adjacency,
            _ => null,
        };

    private TaxonomyLayout? LayoutOfHeaders(ColumnRoles roles)
    {
        var hasName = (roles.Name ?? _index.FindName(roles)) is not null;
        var hasParent = _index.FindParent(roles) is not null;
        if (_index.Find(roles, HeaderWords.Path) is not null && !(hasParent && hasName))
        {
            return TaxonomyLayout.Path;
        }

        var levels = LevelHeaders.Find(headers).Length;
        if (levels > 1)
        {
            return TaxonomyLayout.Levels;
        }

        var mayHaveLinks = _index.Find(roles, HeaderWords.PossibleParent.Concat(HeaderWords.Children)) is not null;
        if (hasParent || (mayHaveLinks && (hasName || _index.FindId(roles) is not null)))
        {
            return TaxonomyLayout.Adjacency;
        }

        return levels == 1 && headers.Count == 1 ? TaxonomyLayout.Levels : null;
    }

    private ColumnRoles AddTreeRoles(TaxonomyLayout? layout, ColumnRoles roles)
    {
        switch (layout)
        {
            case TaxonomyLayout.Path:
                roles = roles with { Path = roles.Path ?? _index.Find(roles, HeaderWords.Path) };
                return roles with { Name = roles.Name ?? _index.Find(roles, "name") };
            case TaxonomyLayout.Levels or TaxonomyLayout.Outline when roles.Depth is null:
                if (roles.Levels.Length == 0)
                {
                    roles = roles with { Levels = Array.FindAll(LevelHeaders.Find(headers), roles.IsFree) };
                }

                roles = roles with { Parent = roles.Parent ?? _index.FindParent(roles) };
                return roles with { Name = roles.Name ?? _index.Find(roles, "name") };
            case TaxonomyLayout.Adjacency when !roles.HasLinks:
                return AddLinks(roles);
            default:
                return roles;
        }
    }

    private ColumnRoles AddLinks(ColumnRoles roles)
    {
        if (isLinked)
        {
            return roles with { Parent = _index.FindParent(roles) };
        }

        var parent = _index.FindParent(roles) ?? _index.Find(roles, HeaderWords.PossibleParent);
        return roles with { Parent = parent, Children = parent is null ? _index.Find(roles, HeaderWords.Children) : null };
    }

    private ColumnRoles AddIdAndName(TaxonomyLayout? layout, ColumnRoles roles)
    {
        var subject = roles.ParentSubject(headers);
        if (subject.EndsWith("id", StringComparison.Ordinal))
        {
            roles = roles with { Id = roles.Id ?? _index.Find(roles, subject) };
        }
        else if (layout == TaxonomyLayout.Codes)
        {
            roles = roles with { Id = roles.Id ?? _index.OnlyEndingWith(roles, "code") };
        }

        return roles with { Name = roles.Name ?? _index.FindName(roles) ?? _index.Find(roles, subject, "description") };
    }

    /// <summary>In a table of two columns, takes the remaining column as the name.</summary>
    private ColumnRoles NameOtherOfTwoColumns(ColumnRoles roles) =>
        roles.Name is null && _index.Named.Count() == 2
            ? roles with { Name = roles.Id ?? _index.Named.FirstOrNull(roles.IsFree) }
            : roles;
}
