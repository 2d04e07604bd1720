using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Tool.Input;

/// <summary>The options of an <c>AdditionalFiles</c> item as flags: <c>PathColumn</c> is <c>--path-column</c>.</summary>
internal sealed class ReadingFlags
{
    // A file that is named on the command line is a taxonomy, and only merge takes labels from one.
    private readonly Dictionary<string, Option> _flags = OptionTable
        .All.Where(option => option.Name is not (TaxonomyItem.Mark or nameof(LabelOptions.LabelsFor)))
        .ToDictionary(option => option.Name, FlagFor);

    public IEnumerable<Option> All => _flags.Values;

    /// <summary>The options that the call gives, by their names in a project file.</summary>
    public Dictionary<string, string> Given(ParseResult call)
    {
        Dictionary<string, string> given = [];
        foreach (var (name, flag) in _flags)
        {
            if (call.GetResult(flag) is { } result)
            {
                given[name] = result.Tokens is [var value, ..] ? value.Value : "true";
            }
        }

        return given;
    }

    private static Option FlagFor(OptionDefinition option) =>
        option.IsSwitch
            ? new Option<bool?>(OptionFormatter.Flags.Name(option.Name)) { Description = option.Meaning }
            : new Option<string>(OptionFormatter.Flags.Name(option.Name)) { Description = option.Meaning, HelpName = "value" };
}
