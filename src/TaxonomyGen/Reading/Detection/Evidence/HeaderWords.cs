using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>The headers that give a column its role, as <see cref="HeaderText.Key"/> spells them, most telling first.</summary>
internal static class HeaderWords
{
    public static readonly string[] Id = Words(
        "id uniqueid categoryid nodeid termid taxonomyid employeeid entityid tid key code categorycode uid uuid guid gid"
    );

    public static readonly string[] Name = Words(
        "name label categoryname termname nodename displayname preflabel employeename employee child childname title "
            + "term text category"
    );

    public static readonly string[] Path = Words("path fullpath categorypath taxonomypath breadcrumb breadcrumbs");

    /// <summary>Headers of columns that hold paths if their cells say so.</summary>
    public static readonly string[] PossiblePath = Words("category categories taxonomy hierarchy fullname folder name");

    public static readonly string[] Parent = Words(
        "parentid parentids parent parents parentcode parentkey parentname parentpath"
    );

    /// <summary>Headers that mean "parent" only if the file states its tree in no other way.</summary>
    public static readonly string[] PossibleParent = Words(
        "managerid manager managername reportsto supervisorid supervisor broader subtypeof subclassof pid"
    );

    public static readonly string[] Children = Words("children childids childrenids subcategories narrower");

    /// <summary>Words that say that a column holds keys, wherever they stand in its header.</summary>
    public static readonly string[] KeyWords = Words("id code key no nr");

    public static readonly string[] LinkWords = Words("parent child");

    public static readonly string[] LevelWords = Words("l lv lvl level tier ebene niveau nivel");

    public static readonly string[] DepthWords = [.. LevelWords, "depth", "indent"];

    /// <summary>The words of a numbered series of levels, such as <c>Tier 1</c> or <c>category_2</c>.</summary>
    public static readonly string[] SeriesWords = [.. LevelWords, "cat", "category", "taxonomy", "kategorie"];

    /// <summary>Words that may stand beside those, as in <c>Level 3 Term</c>.</summary>
    public static readonly string[] SeriesFillers = Words("name term title label product");

    public static readonly string[] NamedLevels = Words("category subcategory subsubcategory subsubsubcategory");

    private static string[] Words(string spaced) => spaced.Split(' ');
}
