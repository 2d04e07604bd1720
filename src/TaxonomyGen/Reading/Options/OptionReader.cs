namespace TaxonomyGen.Options;

/// <summary>Reads options from text, as project files and command lines give them.</summary>
internal sealed class OptionReader
{
    private static readonly Dictionary<string, Type> TypeWords = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bool"] = typeof(bool),
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["decimal"] = typeof(decimal),
        ["string"] = typeof(string),
    };

    private readonly Func<string, string?> _valueOf;
    private readonly List<string> _problems;

    /// <param name="valueOf">The text of an option, or null if it is not given.</param>
    /// <param name="problems">What is already known to be wrong with the options.</param>
    public OptionReader(Func<string, string?> valueOf, IEnumerable<string> problems) =>
        (_valueOf, _problems) = (valueOf, [.. problems]);

    /// <summary>A sentence for each value that could not be used. Its option has the default instead.</summary>
    public IReadOnlyList<string> Problems => _problems;

    public static string WordFor(Type type) => TypeWords.First(pair => pair.Value == type).Key;

    public static bool IsColumnType(Type type) => TypeWords.ContainsValue(type);

    public TaxonomyOptions ReadOptions()
    {
        var options = new TaxonomyOptions
        {
            Layout = (TaxonomyLayout?)Choice("Layout", "path", "adjacency", "levels", "outline", "codes", "list", "json"),
            Delimiter = _valueOf("Delimiter"),
            Encoding = Text("Encoding"),
            Header = Flag("Header"),
            PathColumn = Text("PathColumn"),
            PathSeparator = _valueOf("PathSeparator"),
            IdColumn = Text("IdColumn"),
            ParentColumn = Text("ParentColumn"),
            ChildrenColumn = Text("ChildrenColumn"),
            NameColumn = Text("NameColumn"),
            MultipleParents = Flag("MultipleParents") ?? false,
            Root = Text("Root"),
            Depth = Number("Depth"),
            MaxDepth = Number("MaxDepth"),
            Strict = Flag("Strict") ?? false,
        };
        List("LevelColumns", options.LevelColumns.Add);
        List("Columns", options.Columns.Add);
        List("Allow", options.Allow.Add);
        List("Required", options.Required.Add);
        List("RequiredOnLeaves", options.RequiredOnLeaves.Add);
        List("Unique", options.Unique.Add);
        List("ColumnTypes", item => AddColumnType(options, item));
        return options;
    }

    public string? Text(string name) => _valueOf(name)?.Trim() is { Length: > 0 } text ? text : null;

    public bool? Flag(string name) => Choice(name, "true", "false") is { } choice ? choice == 0 : null;

    /// <summary>The position of the option's value among <paramref name="words"/>.</summary>
    public int? Choice(string name, params string[] words)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        var found = Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (found < 0)
        {
            Reject(name, text, $"Use one of: {string.Join(", ", words)}.{NearestText.Suggest(text, words)}");
        }

        return found < 0 ? null : found;
    }

    public void Reject(string name, string value, string advice) => _problems.Add(Rejection(name, value, advice));

    public static string Rejection(string name, string value, string advice) =>
        $"{Quote.Of(value)} is not a value for {name}. {advice}";

    private int? Number(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        Reject(name, text, "Use a whole number.");
        return null;
    }

    private void List(string name, Action<string> add)
    {
        foreach (var item in (Text(name) ?? "").Split(',', ';').Select(item => item.Trim()).Where(item => item.Length > 0))
        {
            add(item);
        }
    }

    private void AddColumnType(TaxonomyOptions options, string item)
    {
        var colon = item.LastIndexOf(':');
        if (colon > 0 && TypeWords.TryGetValue(item[(colon + 1)..].Trim(), out var type))
        {
            options.ColumnTypes[item[..colon].Trim()] = type;
        }
        else
        {
            Reject("ColumnTypes", item, $"Write a column, a colon and one of: {string.Join(", ", TypeWords.Keys)}.");
        }
    }
}
