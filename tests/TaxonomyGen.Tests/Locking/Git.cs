using System.ComponentModel;
using System.Diagnostics;

namespace TaxonomyGen.Tests;

/// <summary>Git's own text merge.</summary>
internal static class Git
{
    private static readonly Lazy<bool> IsInstalled = new(() => Record.Exception(() => Run("--version")) is not Win32Exception);

    public static void SkipIfMissing() => Skip.IfNot(IsInstalled.Value, "Install git to test merged locks.");

    /// <summary>The merged text, with markers where the sides conflict.</summary>
    public static string Merge(string start, string ours, string theirs)
    {
        using var files = new TempFolder();
        return Run("merge-file", "--stdout", files.Write("ours", ours), files.Write("start", start), files.Write("theirs", theirs));
    }

    private static string Run(params string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments) { RedirectStandardOutput = true, StandardOutputEncoding = Encoding.UTF8 };
        using var git = Process.Start(start)!;
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return output;
    }
}
