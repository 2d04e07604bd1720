namespace TaxonomyGen.Tests;

/// <summary>A folder in which tests run the installed tool.</summary>
public abstract class ToolFiles(PackedFeed feed) : IDisposable
{
    private protected TempFolder Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected Command Run(params string[] arguments) => feed.Tool(Files.Root, arguments);

    /// <summary>The rows of an export without their header, with a slash between them.</summary>
    private protected string Rows(string file, string format, params string[] flags) =>
        string.Join(" / ", Run(["export", file, "--to", format, .. flags]).Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1));

    /// <summary>Checks a file with a heap of 1 GB, and asserts that it is refused with one message.</summary>
    private protected void AssertRefused(string file, string says)
    {
        var run = Command.Run(feed.ToolPath, ["check", file], Files.Root, "", ("DOTNET_GCHeapHardLimit", "0x40000000"));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains(says, Assert.Single(run.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
    }
}
