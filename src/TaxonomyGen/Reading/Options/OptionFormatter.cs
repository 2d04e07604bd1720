using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Options;

/// <summary>Formats options for messages: as attributes of an MSBuild item, or as flags of the tool.</summary>
internal sealed record OptionFormatter(bool UsesFlags)
{
    public static OptionFormatter Attributes { get; } = new(UsesFlags: false);

    public static OptionFormatter Flags { get; } = new(UsesFlags: true);

    /// <summary><c>PathColumn</c>, or <c>--path-column</c>.</summary>
    public string Name(string option) => UsesFlags ? "--" + string.Join("-", HeaderText.Words(option)) : option;

    public string Set(string option, string value) =>
        UsesFlags ? $"{Name(option)} {ShellWord.Of(value)}" : $"{option}=\"{ForProjectFile(value)}\"";

    public string Set(OptionSet pins) => string.Join(" ", pins.Values.Select(pin => Set(pin.Name, pin.Value)));

    public string Allow(Fault fault) => Set(nameof(TaxonomyOptions.Allow), fault.Id());

    /// <summary>Escapes what MSBuild would expand, and then what XML would.</summary>
    public static string ForProjectFile(string value, string alsoEscaped = "")
    {
        var escaped = string.Concat(value.Select(c => $"%$@{alsoEscaped}".Contains(c) ? $"%{(int)c:X2}" : c.ToString()));
        return escaped.Replace("&", "&amp;").Replace("<", "&lt;").Replace("\"", "&quot;");
    }
}
