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
                successorId = change.Successor?.Id,
                successorPath = change.Successor?.Path,
            })
        );

    public static string Write(object value) => JsonSerializer.Serialize(value, Readable).Replace("\r\n", "\n") + "\n";
}
