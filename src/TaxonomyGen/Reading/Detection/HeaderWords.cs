namespace TaxonomyGen.Layouts;

/// <summary>The headers that give a column its part, as <see cref="HeaderText.Key"/> spells them, most telling first.</summary>
internal static class HeaderWords
{
    public static readonly string[] Id =
    [
        "id",
        "uniqueid",
        "categoryid",
        "nodeid",
        "termid",
        "taxonomyid",
        "employeeid",
        "entityid",
        "tid",
        "key",
        "code",
        "categorycode",
        "uid",
        "uuid",
        "guid",
        "gid",
    ];

    public static readonly string[] Name =
    [
        "name",
        "label",
        "categoryname",
        "termname",
        "nodename",
        "displayname",
        "preflabel",
        "employeename",
        "employee",
        "child",
        "childname",
        "title",
        "term",
        "text",
        "category",
    ];

    public static readonly string[] Path = ["path", "fullpath", "categorypath", "taxonomypath", "breadcrumb", "breadcrumbs"];

    /// <summary>Headers of columns that hold paths if their cells say so.</summary>
    public static readonly string[] PossiblePath =
    [
        "category",
        "categories",
        "taxonomy",
        "hierarchy",
        "fullname",
        "folder",
        "name",
    ];

    public static readonly string[] Parent =
    [
        "parentid",
        "parentids",
        "parent",
        "parents",
        "parentcode",
        "parentkey",
        "parentname",
        "parentpath",
    ];

    /// <summary>Headers that name a parent unless the file states the tree in another way.</summary>
    public static readonly string[] PossibleParent =
    [
        "managerid",
        "manager",
        "managername",
        "reportsto",
        "supervisorid",
        "supervisor",
        "broader",
        "subtypeof",
        "subclassof",
        "pid",
    ];

    public static readonly string[] Children = ["children", "childids", "childrenids", "subcategories", "narrower"];

    private static readonly string[] LevelStems =
    [
        "l",
        "lv",
        "lvl",
        "level",
        "tier",
        "cat",
        "category",
        "taxonomy",
        "ebene",
        "kategorie",
        "niveau",
        "nivel",
    ];
    private static readonly string[] LevelFillers = ["name", "term", "title", "label", "product"];
    private static readonly string[] NamedLevels = ["category", "subcategory", "subsubcategory", "subsubsubcategory"];

    /// <summary>The columns that are numbered as levels (<c>Tier 1</c>, <c>l2</c>, <c>Level 3 Term</c>), from the top down.</summary>
    public static int[] FindLevels(IReadOnlyList<string> headers)
    {
        var numbered = headers
            .Select((header, column) => (Column: column, Words: HeaderText.Words(header)))
            .Where(found =>
                found.Words.Count(IsLevelNumber) == 1
                && found.Words.Any(LevelStems.Contains)
                && found.Words.All(word => IsLevelNumber(word) || LevelStems.Contains(word) || LevelFillers.Contains(word))
            )
            .GroupBy(
                found => string.Concat(found.Words.Where(word => !IsLevelNumber(word))),
                found => (found.Column, Number: int.Parse(found.Words.First(IsLevelNumber), CultureInfo.InvariantCulture))
            )
            .Select(group =>
                group.GroupBy(level => level.Number).Select(same => same.First()).OrderBy(level => level.Number).ToList()
            )
            .Where(levels => levels[0].Number <= 1)
            .OrderByDescending(levels => levels.Count)
            .FirstOrDefault();
        var named = NamedLevels.Select(word => HeaderText.Find(headers, word)).TakeWhile(column => column >= 0).ToArray();
        return numbered?.Select(level => level.Column).ToArray() ?? (named.Length > 1 ? named : []);
    }

    private static bool IsLevelNumber(string word) => word.Length <= 3 && word.All(c => char.IsAsciiDigit(c));
}
