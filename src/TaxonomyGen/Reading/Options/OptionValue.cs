using System.Text.RegularExpressions;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Options;

/// <summary>An option as text, as a project file or a command line gives it. A value that cannot be used reads as unset.</summary>
/// <param name="name">The option's name.</param>
/// <param name="text">Its text, or null if it is not given.</param>
/// <param name="problems">Receives a sentence for a value that cannot be used.</param>
internal sealed class OptionValue(string name, string? text, List<string> problems)
{
    public const string TypeChoices =
        "one of: bool, int, long, decimal, string, date, list, the id type of a taxonomy such as GoogleId, "
        + "or enum(a|b) with members that differ in more than letter case.";

    // A column and its type, or anything else up to the next item. The members of an enum may hold the separators.
    private const string TypeItem =
        @"(?<column>[^,;\n]+?):\s*(?<type>(?i:enum)\s*\((?s:.*?)\)|[^:,;\n]*)(?=[ \t\r]*([,;\n]|$))|[^,;\n]+";

    public string? Untrimmed => text;

    public string? Text => string.IsNullOrWhiteSpace(text) ? null : text!.Trim();

    private IEnumerable<string> Items =>
        (Text ?? "").Split(',', ';', '\n').Select(item => item.Trim()).Where(item => item.Length > 0);

    public static string Rejection(string name, string value, string advice) =>
        $"{Quote.Of(value)} is not a value for {name}. {advice}";

    public bool? Flag() => OneOf("true", "false") is { } word ? word == "true" : null;

    /// <summary>The member of an enum that the value names. Messages spell the members in lower case.</summary>
    public object? Member(Type type)
    {
        var word = OneOf(Array.ConvertAll(Enum.GetNames(type), member => member.ToLowerInvariant()));
        return word is null ? null : Enum.Parse(type, word, ignoreCase: true);
    }

    /// <summary>The one of some words that the value is, in any letter case.</summary>
    public string? OneOf(params string[] words)
    {
        if (Text is not { } given)
        {
            return null;
        }

        var found = Array.Find(words, word => word.Equals(given, StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            Reject(given, $"Use one of: {string.Join(", ", words)}.{NearestText.Suggest(given, words)}");
        }

        return found;
    }

    public int? Number()
    {
        if (Text is not { } given)
        {
            return null;
        }

        if (int.TryParse(given, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        Reject(given, "Use a whole number.");
        return null;
    }

    public void AddItemsTo(ICollection<string> list)
    {
        foreach (var item in Items)
        {
            list.Add(item);
        }
    }

    public void AddNumbersTo(ICollection<int> list)
    {
        foreach (var number in Items.Select(item => new OptionValue(name, item, problems).Number()).OfType<int>())
        {
            list.Add(number);
        }
    }

    /// <summary>Reads a list such as <c>price:decimal,zip:string</c>.</summary>
    public void AddTypesTo(IDictionary<string, ColumnType> types)
    {
        if (Text is not { } given)
        {
            return;
        }

        var items = Regex.Matches(given, TypeItem, RegexOptions.CultureInvariant).Cast<Match>();
        foreach (var item in items.Where(item => item.Value.Trim().Length > 0))
        {
            if (ColumnType.Parse(item.Groups["type"].Value.Trim()) is { } type)
            {
                types[item.Groups["column"].Value.Trim()] = type;
            }
            else
            {
                Reject(item.Value.Trim(), $"Write a column, a colon and {TypeChoices}");
            }
        }
    }

    public void Reject(string value, string advice) => problems.Add(Rejection(name, value, advice));
}
