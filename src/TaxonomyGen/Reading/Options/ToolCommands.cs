namespace TaxonomyGen.Reading.Options;

/// <summary>The commands that messages suggest.</summary>
internal static class ToolCommands
{
    /// <summary>What runs the tool from its package, with the .NET 10 SDK.</summary>
    public const string WithoutInstalling = "dnx TaxonomyGen.Tool --";

    public static string Lock(string target, OptionSet options) =>
        $"taxonomy lock {ShellWord.Of(target)} {OptionFormatter.Flags.Set(options)}".TrimEnd();

    /// <summary>Makes a CSV of a file that only the tool can read.</summary>
    public static string ToCsv(string file)
    {
        var csv = Path.ChangeExtension(file, "csv");
        var output = csv == file ? Path.ChangeExtension(file, "converted.csv") : csv;
        return $"taxonomy export {ShellWord.Of(file)} --to adjacency --output {ShellWord.Of(output)}";
    }
}
