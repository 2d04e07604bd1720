using System.Text.Encodings.Web;
using System.Text.Json;

namespace TaxonomyGen.Tool.Output;

/// <summary>The results that other programs read.</summary>
internal static class JsonOutput
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Changes(IEnumerable<TaxonomyChange> changes) =>
        Write(
            changes.Select(change => new
            {
                kind = change.Kind.ToString().ToLowerInvariant(),
                oldId = change.OldNode?.Id,
                newId = change.NewNode?.Id,
                oldPath = change.OldNode?.Path,
                newPath = change.NewNode?.Path,
                column = change.Column,
                oldValue = change.OldValue,
                newValue = change.NewValue,
            })
        );

    /// <summary>SARIF 2.1.0. Relative paths stay relative, so that a code-scanning service can match them with its checkout.</summary>
    public static string Sarif(List<TaxonomyDiagnostic> diagnostics) =>
        Write(
            new
            {
                version = "2.1.0",
                runs = new[]
                {
                    new
                    {
                        tool = new
                        {
                            driver = new
                            {
                                name = "TaxonomyGen",
                                rules = diagnostics.Select(found => found.Id).Distinct().Order().Select(id => new { id }),
                            },
                        },
                        columnKind = "utf16CodeUnits",
                        results = diagnostics.Select(found => new
                        {
                            ruleId = found.Id,
                            level = found.Severity == TaxonomySeverity.Info
                                ? "note"
                                : found.Severity.ToString().ToLowerInvariant(),
                            message = new { text = found.Message },
                            locations = new[]
                            {
                                new
                                {
                                    physicalLocation = new
                                    {
                                        artifactLocation = new { uri = UriOf(found.File) },
                                        region = new
                                        {
                                            startLine = found.Line,
                                            startColumn = found.Column,
                                            endColumn = found.Column + found.Span.Length,
                                        },
                                    },
                                },
                            },
                        }),
                    },
                },
            }
        );

    private static string UriOf(string file) =>
        (
            Path.IsPathRooted(file)
                ? file.StartsWith('/')
                    ? "file://"
                    : "file:///"
                : ""
        )
        + string.Join(
            "/",
            file.Split('/', Path.DirectorySeparatorChar)
                .Select((part, i) => i == 0 && Path.IsPathRooted(file) ? part : Uri.EscapeDataString(part))
        );

    private static string Write(object value) => JsonSerializer.Serialize(value, Readable).Replace("\r\n", "\n") + "\n";
}
