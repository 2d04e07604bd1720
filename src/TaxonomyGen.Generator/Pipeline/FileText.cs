using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>
/// The only place where the generator goes to the disk. The compiler's own text comes first, because in an editor it has
/// the unsaved changes. But the compiler decodes whatever has no byte-order mark as UTF-8 or in the machine's code page,
/// without a word, and loads a file of any size. In those cases the bytes are decoded here.
/// </summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The compiler offers no other way to the bytes.")]
internal static class FileText
{
    public static DecodedText Read(AdditionalText file, string? encoding, CancellationToken cancellation)
    {
        try
        {
            var onDisk = File.Exists(file.Path);
            if (onDisk && (encoding is not null || new FileInfo(file.Path).Length > Limits.Bytes))
            {
                return TextDecoder.ReadFile(file.Path, encoding);
            }

            var source = file.GetText(cancellation);
            var text = source?.ToString();
            var isDamaged =
                text is null
                || text.AsSpan().IndexOfAny('\uFFFD', '\0') >= 0
                || source!.Encoding is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding);
            return onDisk && isDamaged ? TextDecoder.ReadFile(file.Path, encoding)
                : text is null ? Unreadable("There is no such file. Correct its path in AdditionalFiles.")
                : TextDecoder.Accept(text);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Unreadable($"The file cannot be read: {e.Message}");
        }
    }

    private static DecodedText Unreadable(string message) => new("", "none", new Refusal(Fault.Unreadable, default, message));
}
