using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Tool.Output;

/// <summary>Diagnostics as SARIF 2.1.0, with all that GitHub's code scanning requires.</summary>
internal static class SarifLog
{
    private const string Schema = "https://json.schemastore.org/sarif-2.1.0.json";

    public static string Write(List<TaxonomyDiagnostic> diagnostics)
    {
        var faults = diagnostics.Select(found => found.Fault).Distinct().Order().ToList();
        var driver = new JsonObject
        {
            ["name"] = "TaxonomyGen",
            ["version"] = typeof(SarifLog).Assembly.GetName().Version!.ToString(3),
            ["rules"] = new JsonArray([.. faults.Select(Rule)]),
        };
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. diagnostics.Select(found => Result(found, faults.IndexOf(found.Fault)))]),
        };
        return JsonOutput.Write(
            new JsonObject
            {
                ["$schema"] = Schema,
                ["version"] = "2.1.0",
                ["runs"] = new JsonArray(run),
            }
        );
    }

    private static JsonObject Rule(Fault fault)
    {
        var help = FaultHelp.For(fault);
        return new JsonObject
        {
            ["id"] = fault.Id(),
            ["name"] = fault.ToString(),
            ["shortDescription"] = Message(fault.Title()),
            ["fullDescription"] = Message(help.Cause),
            ["help"] = Message(help.Mend),
            ["defaultConfiguration"] = new JsonObject { ["level"] = Level(fault.Severity()) },
        };
    }

    private static JsonObject Result(TaxonomyDiagnostic found, int ruleIndex)
    {
        var uri = UriOf(found.File);
        var region = new JsonObject
        {
            ["startLine"] = found.Line,
            ["startColumn"] = found.Column,
            ["endLine"] = found.Line,
            ["endColumn"] = found.Column + found.Span.Length,
        };
        var location = new JsonObject { ["artifactLocation"] = new JsonObject { ["uri"] = uri }, ["region"] = region };
        return new JsonObject
        {
            ["ruleId"] = found.Id,
            ["ruleIndex"] = ruleIndex,
            ["level"] = Level(found.Severity),
            ["message"] = Message(found.Message),
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = location }),
            ["partialFingerprints"] = new JsonObject { ["messageHash/v1"] = Fingerprint(found, uri) },
        };
    }

    private static string Level(TaxonomySeverity severity) =>
        severity switch
        {
            TaxonomySeverity.Error => "error",
            TaxonomySeverity.Warning => "warning",
            _ => "note",
        };

    /// <summary>In SARIF a single brace starts a placeholder, and brackets can make a link.</summary>
    private static JsonObject Message(string text) =>
        new() { ["text"] = text.Replace("{", "{{").Replace("}", "}}").Replace("](", "\\](") };

    /// <summary>Identifies a fault across runs. Line numbers are left out, so that adding rows above does not change it.</summary>
    private static string Fingerprint(TaxonomyDiagnostic found, string uri)
    {
        var message = Regex.Replace(found.Message, @"line \d+", "line");
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{found.Id} {uri} {message}")));
    }

    /// <summary>A code-scanning service matches paths with its checkout, so they start at the repository's root.</summary>
    private static string UriOf(string file)
    {
        var path = RepositoryRootOf(file) is { } root ? Path.GetRelativePath(root, file) : file;
        var steps = path.Split('/', Path.DirectorySeparatorChar);
        if (!Path.IsPathRooted(path))
        {
            return string.Join('/', steps.Select(Uri.EscapeDataString));
        }

        // The first step is a drive, or else empty.
        var drive = steps[0].Length == 0 ? "" : $"/{steps[0]}";
        return $"file://{drive}/{string.Join('/', steps.Skip(1).Select(Uri.EscapeDataString))}";
    }

    private static string? RepositoryRootOf(string file)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(file));
        while (folder is not null && !Path.Exists(Path.Combine(folder, ".git")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }
}
