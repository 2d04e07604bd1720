using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds the layout and the roles that the options and a row of headers settle.</summary>
/// <param name="headers">The name of each column.</param>
/// <param name="isLinked">Whether the rows come already linked, as nested JSON objects do.</param>
internal sealed class RoleFinder(IReadOnlyList<string> headers, bool isLinked = false)
{
    private readonly HeaderIndex _index = new(headers);

    public StatedRoles Find(TaxonomyOptions options)
    {
        var given = GivenRoles.Find(headers, options, isLinked);
        var layout = GivenLayout(options, given.Roles) ?? LayoutOfHeaders(given.Roles);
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

    private TaxonomyLayout? GivenLayout(TaxonomyOptions options, ColumnRoles roles) =>
        roles switch
        {
            _ when isLinked => TaxonomyLayout.Adjacency,
            { Depth: not null } => TaxonomyLayout.Outline,
            _ when options.Layout is not (null or TaxonomyLayout.Json) => options.Layout,
            _ when options.CodeWidths.Count > 0 => TaxonomyLayout.Codes,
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
        var parent = _index.FindParent(roles);
        if (parent is not null || isLinked)
        {
            return roles with { Parent = parent };
        }

        return _index.Find(roles, HeaderWords.PossibleParent) is { } possible
            ? roles with
            {
                Parent = possible,
            }
            : roles with
            {
                Children = _index.Find(roles, HeaderWords.Children),
            };
    }

    private ColumnRoles AddIdAndName(TaxonomyLayout? layout, ColumnRoles roles)
    {
        var subject = _index.ParentSubject(roles);
        if (subject.EndsWith("id", StringComparison.Ordinal))
        {
            roles = roles with { Id = roles.Id ?? _index.Find(roles, subject) };
        }
        else if (layout == TaxonomyLayout.Codes)
        {
            roles = roles with { Id = roles.Id ?? _index.OnlyEndingWith(roles, "code") };
        }

        return roles with
        {
            Name = roles.Name ?? _index.FindName(roles) ?? _index.Find(roles, subject, "description"),
        };
    }

    /// <summary>A table of two columns has nothing else that could be the name.</summary>
    private ColumnRoles NameOtherOfTwoColumns(ColumnRoles roles)
    {
        if (roles.Name is not null || _index.Named.Count() != 2)
        {
            return roles;
        }

        return roles with
        {
            Name = roles.Id ?? _index.Find(roles, headers.Select(HeaderText.Key)),
        };
    }
}
