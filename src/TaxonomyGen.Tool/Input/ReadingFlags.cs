using System.Text.RegularExpressions;
using TaxonomyGen.Options;

namespace TaxonomyGen.Tool.Input;

/// <summary>The options of an <c>AdditionalFiles</c> item as flags: <c>PathColumn</c> is <c>--path-column</c>.</summary>
internal sealed partial class ReadingFlags
{
    private static readonly string[] Switches = ["Header", "MultipleParents", "Strict"];

    private readonly Dictionary<string, Option> _flags = OptionNames
        .All.Where(option => option.Name != "Taxonomy")
        .ToDictionary(
            option => option.Name,
            Option (option) =>
            {
                var flag = $"--{WordStart().Replace(option.Name, "-").ToLowerInvariant()}";
                return Switches.Contains(option.Name)
                    ? new Option<bool?>(flag) { Description = option.Meaning }
                    : new Option<string>(flag) { Description = option.Meaning, HelpName = "value" };
            }
        );

    public IEnumerable<Option> All => _flags.Values;

    /// <summary>The options that the call gives, by their names in a project file.</summary>
    public Dictionary<string, string> Given(ParseResult call) =>
        _flags
            .Where(flag => call.GetResult(flag.Value) is not null)
            .ToDictionary(flag => flag.Key, flag => call.GetResult(flag.Value)!.Tokens is [var token, ..] ? token.Value : "true");

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}
