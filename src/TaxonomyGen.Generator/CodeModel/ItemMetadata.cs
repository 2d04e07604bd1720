using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.CodeModel;

/// <summary>The metadata that a project gives a file. A file that is included twice has that of both items.</summary>
internal sealed class ItemMetadata
{
    private const char FieldSeparator = '\u001E';

    // A field that gives the name of metadata that the item has, whether or not it is an option.
    private const string WrittenName = "WrittenName";

    // A field that gives the name of metadata that another generator reads.
    private const string ForeignName = "ForeignName";

    private const int MaxTypos = 2;

    private readonly HashSet<string> _foreignNames;
    private readonly Dictionary<string, string> _values = [];
    private readonly List<string> _problems = [];

    /// <param name="metadata">All of the item's metadata, which may be meant for other tools too.</param>
    /// <param name="foreignNames">The names that other generators have asked the compiler for.</param>
    public ItemMetadata(IEnumerable<(string Name, string Value)> metadata, IEnumerable<string>? foreignNames = null)
    {
        _foreignNames = new HashSet<string>(foreignNames ?? [], StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in metadata)
        {
            if (OptionTable.Names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } option)
            {
                Add(option, WithoutIndentation(value));
            }
            else
            {
                CheckSpelling(name);
            }
        }
    }

    /// <summary>The value of each option that is set.</summary>
    public IReadOnlyDictionary<string, string> Values => _values;

    /// <summary>A sentence for each misspelled name, and for each option that has two values.</summary>
    public IEnumerable<string> Problems => _problems.Distinct();

    /// <summary>Decodes what TaxonomyGen.Options.targets packs: Base64 of <c>Name=value</c> fields.</summary>
    public static ItemMetadata Decode(string encoded)
    {
        List<(string Name, string Value)> metadata = [];
        List<string> foreignNames = [];
        foreach (var field in Encoding.UTF8.GetString(Convert.FromBase64String(encoded)).Split(FieldSeparator))
        {
            switch (field.Split(['='], 2))
            {
                case [WrittenName, var name]:
                    metadata.Add((name, ""));
                    break;
                case [ForeignName, var name]:
                    foreignNames.Add(name);
                    break;
                case [var name, var value]:
                    metadata.Add((name, value));
                    break;
            }
        }

        return new ItemMetadata(metadata, foreignNames);
    }

    /// <summary>Whether another generator also reads this metadata, so that it does not mark the file as a taxonomy.</summary>
    public bool IsShared(string name) => _foreignNames.Contains(name);

    /// <summary>Trims a value that spans several lines. Other values keep their spaces, which matter in a separator.</summary>
    private static string WithoutIndentation(string value) => value.Contains('\n') ? value.Trim() : value;

    private void Add(string option, string value)
    {
        if (value.Length == 0 || _values.TryAdd(option, value) || _values[option] == value)
        {
            return;
        }

        _problems.Add(
            $"The file is included twice, with {option} set to both {Quote.Of(_values[option])} and {Quote.Of(value)}. "
                + "Include it once; for a second class, copy the file."
        );
    }

    private void CheckSpelling(string name)
    {
        var suggestion = NearestText.Suggest(name, OptionTable.Names, MaxTypos);
        if (suggestion.Length > 0 && !IsShared(name))
        {
            _problems.Add($"{Quote.Of(name)} is not an option, and has no effect.{suggestion}");
        }
    }
}
