using System.ComponentModel;
using System.Diagnostics;

namespace TaxonomyGen.Tool.Input;

/// <summary>Asks the SDK about a project or a solution.</summary>
internal static class Dotnet
{
    /// <summary>Runs a command in a file's folder, where its <c>global.json</c> applies, and returns the output.</summary>
    public static string Run(string file, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            WorkingDirectory = Path.GetDirectoryName(Path.GetFullPath(file)),
        };
        using var process = Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw CannotRead(file, errors.Result + output);
    }

    public static ToolException CannotRead(string file, string output) =>
        new(ExitCode.WrongCall, $"MSBuild cannot read {file}: {output.Trim()}");

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            const string Message = "Reading a project needs the .NET SDK, and 'dotnet' was not found. Name the taxonomy file instead.";
            throw new ToolException(ExitCode.WrongCall, Message);
        }
    }
}
