using System.Text.RegularExpressions;

namespace TaxonomyGen.Options;

/// <summary>The options that a project gives a file. A file that is included twice has those of both items.</summary>
internal static class ItemMetadata
{
    /// <summary>
    /// The line that holds the <c>AdditionalFiles</c> elements of the project file, since MSBuild cannot list an item's
    /// metadata.
    /// </summary>
    private const string Elements = "Elements";

    /// <summary>Decodes what TaxonomyGen.targets packs: Base64 of <c>Name=value</c> lines.</summary>
    public static TaxonomyItem Decode(string file, string encoded, string? rootNamespace)
    {
        var lines = Encoding
            .UTF8.GetString(Convert.FromBase64String(encoded))
            .Split('\n')
            .Select(line => line.Split(['='], 2))
            .Where(pair => pair.Length == 2)
            .ToLookup(pair => pair[0] == Elements);
        var written = lines[true].SelectMany(pair => NamesIn(pair[1], Path.GetFileName(file))).Select(name => (name, ""));
        return ToItem(file, lines[false].Select(pair => (pair[0], pair[1])).Concat(written), rootNamespace);
    }

    /// <param name="file">The item's path.</param>
    /// <param name="metadata">All of its metadata, which may be meant for other tools too.</param>
    /// <param name="rootNamespace">The project's root namespace.</param>
    /// <param name="overrides">Options that win over the project's.</param>
    public static TaxonomyItem ToItem(
        string file,
        IEnumerable<(string Name, string Value)> metadata,
        string? rootNamespace,
        Dictionary<string, string>? overrides = null
    )
    {
        var known = OptionNames.All.Select(option => option.Name).ToList();
        Dictionary<string, string> values = [];
        List<string> problems = [];
        foreach (var (written, value) in metadata.Distinct())
        {
            var name = known.Find(option => option.Equals(written, StringComparison.OrdinalIgnoreCase));
            if (name is null && NearestText.Suggest(written, known, maxDistance: 2) is { Length: > 0 } suggestion)
            {
                problems.Add($"{Quote.Of(written)} is not an option, and has no effect.{suggestion}");
            }
            else if (name is not null && value.Length > 0 && !values.TryAdd(name, value) && values[name] != value)
            {
                problems.Add(
                    $"The file is included twice, with {name} set to both {Quote.Of(values[name])} and {Quote.Of(value)}. "
                        + "Include it once; for a second class, copy the file."
                );
            }
        }

        overrides?.ToList().ForEach(pair => values[pair.Key] = pair.Value);
        return new TaxonomyItem(file, values, rootNamespace, problems.Distinct());
    }

    /// <summary>The names of the attributes and child elements of the elements that mention a file.</summary>
    private static IEnumerable<string> NamesIn(string elements, string fileName) =>
        elements
            .Split(["<AdditionalFiles"], StringSplitOptions.None)
            .Where(element => Regex.IsMatch(element, $"[\"'/\\\\;]{Regex.Escape(fileName)}[\"';]"))
            .SelectMany(element =>
                Regex.Matches(element, "(?<name>\\w+)\\s*=\\s*(\"[^\"]*\"|'[^']*')|<(?<name>\\w+)").Cast<Match>()
            )
            .Select(match => match.Groups["name"].Value);
}
