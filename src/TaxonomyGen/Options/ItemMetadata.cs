namespace TaxonomyGen.Options;

/// <summary>
/// Decodes the options that TaxonomyGen.targets packs for each file: Base64 of <c>Name=value</c> lines.
/// A file that is included twice has the lines of both items.
/// </summary>
internal static class ItemMetadata
{
    public static TaxonomyItem Decode(string file, string encoded, string? rootNamespace)
    {
        Dictionary<string, string> values = [];
        List<string> problems = [];
        foreach (var pair in Encoding.UTF8.GetString(Convert.FromBase64String(encoded)).Split('\n').Select(line => line.Split(['='], 2)))
        {
            if (pair is [var name, { Length: > 0 } value] && !values.TryAdd(name, value) && values[name] != value)
            {
                problems.Add($"The file is included twice, with {name} set to both {Quote.Of(values[name])} and {Quote.Of(value)}. Include it once; for a second class, copy the file.");
            }
        }

        return new TaxonomyItem(file, values, rootNamespace, problems);
    }
}
