namespace TaxonomyGen.Core.Values;

/// <summary>The types that a column can have, by the words that options and C# call them.</summary>
internal static class ColumnTypeWords
{
    private static readonly Dictionary<string, Type> ByWord = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bool"] = typeof(bool),
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["decimal"] = typeof(decimal),
        ["string"] = typeof(string),
    };

    public static IEnumerable<string> All => ByWord.Keys;

    public static Type? TypeFor(string word) => ByWord.TryGetValue(word, out var type) ? type : null;

    public static string WordFor(Type type) => ByWord.First(pair => pair.Value == type).Key;

    public static bool IsColumnType(Type type) => ByWord.ContainsValue(type);
}
