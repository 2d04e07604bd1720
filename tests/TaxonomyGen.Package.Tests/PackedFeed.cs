namespace TaxonomyGen.Tests;

/// <summary>The packages, packed once for all tests, under a version that no cache can already hold.</summary>
public sealed class PackedFeed : IDisposable
{
    private readonly TempFolder _folder = new();

    public PackedFeed()
    {
        Command.Dotnet(Repository.Root, "pack", "TaxonomyGen.sln", "-c", "Release", "-o", Folder, "--artifacts-path", _folder["artifacts"], $"-p:Version={Version}", "-p:RunAnalyzers=false").Succeeded();
        Command.Dotnet(Folder, "tool", "install", "TaxonomyGen.Tool", "--version", Version, "--tool-path", _folder["tool"], "--source", Folder).Succeeded();
    }

    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Folder => _folder["feed"];

    public string ToolPath => _folder["tool/taxonomy"];

    internal Command Tool(string folder, params string[] arguments) => Command.Run(ToolPath, arguments, folder);

    public void Dispose()
    {
        var cache = Command.Dotnet(Folder, "nuget", "locals", "global-packages", "--list").Output.Split(':', 2)[1].Trim();
        foreach (var restored in Directory.GetDirectories(cache, "taxonomygen*").Select(package => Path.Combine(package, Version)).Where(Directory.Exists))
        {
            // The compiler server holds on to the generator on Windows.
            Command.Dotnet(Folder, "build-server", "shutdown", "--vbcscompiler");
            Directory.Delete(restored, recursive: true);
        }

        _folder.Dispose();
    }
}

[CollectionDefinition(nameof(PackedFeed))]
public sealed class PackedFeedDefinition : ICollectionFixture<PackedFeed>;
