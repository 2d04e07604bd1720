using System.Diagnostics;
using System.Text.RegularExpressions;

namespace TaxonomyGen.Tests;

/// <summary>Follows docs/tutorial.md block by block: it saves each file, runs each command, and looks for each output.</summary>
[Collection(nameof(PackedFeed))]
public sealed partial class TutorialTests(PackedFeed feed) : IDisposable
{
    private const string AddressOnThePage = "http://localhost:5000";

    private readonly TempFolder _files = new();
    private readonly HttpClient _client = new();
    private string _folder = "";
    private string _items = "";
    private Process? _server;
    private string _address = "";

    [Fact]
    public async Task Each_step_gives_the_output_that_the_page_shows()
    {
        _files.Write("Directory.Build.props", $"""
            <Project>
              <PropertyGroup>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
              </PropertyGroup>
            </Project>
            """);
        var blocks = Markdown.BlocksIn(File.ReadAllText(Repository.PathOf("docs/tutorial.md")));
        var output = "";
        for (var i = 0; i < blocks.Count; i++)
        {
            var (language, text) = blocks[i];
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            if (language == "sh")
            {
                var (next, shown) = blocks.ElementAtOrDefault(i + 1);
                output = await RunAsync(lines, isMeantToFail: next == "console" && shown.Contains("error TAX", StringComparison.Ordinal));
            }
            else if (language == "console")
            {
                Assert.All(lines, line => Assert.Contains(line, output));
            }
            else
            {
                Save(language, text);
            }
        }

        Assert.Equal("""["Tumbler: Drinkware"]""", output);
    }

    public void Dispose()
    {
        StopServer();
        _client.Dispose();
        _files.Dispose();
    }

    private void Save(string language, string text)
    {
        if (language == "xml")
        {
            var project = File.ReadAllText(_files["Shop/Shop.csproj"]);
            _files.Write("Shop/Shop.csproj", project.Replace(_items + "</Project>", text + "</Project>"));
            _items = text;
            return;
        }

        // A block of C# names its file in a comment on its first line.
        var name = language == "csv" ? "products.csv" : text["// ".Length..text.IndexOf('\n')];
        _files.Write($"Shop/{name}", text);
    }

    private async Task<string> RunAsync(string[] commands, bool isMeantToFail)
    {
        var output = "";
        foreach (var command in commands)
        {
            string[] words = [.. Word().Matches(command).Select(word => word.Value.Trim('"'))];
            if (words is ["curl", .., var url])
            {
                using var request = new HttpRequestMessage(words.Contains("POST") ? HttpMethod.Post : HttpMethod.Get, url.Replace(AddressOnThePage, _address));
                using var response = await _client.SendAsync(request);
                output += await response.Content.ReadAsStringAsync();
                continue;
            }

            StopServer();
            if (words is ["cd", var folder])
            {
                _folder = folder;
            }
            else if (words is ["dotnet", "run", "--urls", AddressOnThePage])
            {
                await StartServerAsync();
            }
            else
            {
                var result = Run(words);
                Assert.True(isMeantToFail == (result.ExitCode != 0), $"{command}\n{result.Output}{result.Errors}");
                output += result.Output;
            }
        }

        return output;
    }

    /// <summary>Runs a command with fixed versions of the packages, and with tools that are installed for this test alone.</summary>
    private Command Run(string[] words)
    {
        var folder = _files[_folder];
        var version = words.Contains("TaxonomyGen.AspNetCore") ? feed.Version : MigrationTests.EfVersion;
        return words switch
        {
            ["taxonomy", .. var arguments] => feed.Tool(folder, arguments),
            ["dotnet", "ef", .. var arguments] => Command.Run(_files["ef/dotnet-ef"], arguments, folder),
            ["dotnet", "tool", "install", "--global", var tool] => Command.Dotnet(folder, "tool", "install", tool, "--version", version, "--tool-path", _files["ef"]),
            ["dotnet", "add", "package", var package] => Command.Dotnet(folder, "add", "package", package, "--version", version),
            _ => Command.Run(words[0], words[1..], folder),
        };
    }

    /// <summary>The server takes a free port in place of the one on the page.</summary>
    private async Task StartServerAsync()
    {
        _server = Command.Start("dotnet", ["run", "--urls", "http://127.0.0.1:0"], _files[_folder]);
        var log = "";
        while (await _server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(5)) is { } line)
        {
            log += line + "\n";
            if (line.Split("Now listening on: ") is [_, var address])
            {
                _address = address;
                _ = _server.StandardOutput.ReadToEndAsync();
                return;
            }
        }

        Assert.Fail(log);
    }

    private void StopServer()
    {
        _server?.Kill(entireProcessTree: true);
        _server?.WaitForExit();
        _server?.Dispose();
        _server = null;
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
