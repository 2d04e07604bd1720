using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>
/// Gets a file's text. The compiler's own text is preferred, because in an editor it has the unsaved changes. But the compiler silently
/// guesses the encoding of a file without a byte-order mark, and loads a file of any size. In those cases the bytes are read from the disk
/// and decoded here.
/// </summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The compiler offers no other way to the bytes.")]
internal static class FileText
{
    private const char Undecodable = '\uFFFD';

    public static DecodedText Read(AdditionalText file, string? encoding, CancellationToken cancellation)
    {
        try
        {
            var onDisk = File.Exists(file.Path);
            var isTooLarge = onDisk && new FileInfo(file.Path).Length > Limits.Bytes;
            if (isTooLarge || file.GetText(cancellation) is not { } source)
            {
                return onDisk
                    ? TextDecoder.ReadFile(file.Path, encoding)
                    : Unreadable("There is no such file. Correct its path in AdditionalFiles.");
            }

            var text = source.ToString();
            var isSoundUnicode = IsUnicode(source.Encoding) && text.AsSpan().IndexOfAny(Undecodable, '\0') < 0;
            if (!onDisk || (isSoundUnicode && encoding is null))
            {
                return TextDecoder.Accept(text);
            }

            return IsSaved(source, file.Path) ? TextDecoder.ReadFile(file.Path, encoding) : ReadEdited(source, encoding);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Unreadable($"The file cannot be read: {e.Message}");
        }
    }

    private static bool IsUnicode(Encoding? encoding) => encoding is null or UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    /// <summary>Whether the text is what the file on disk gives, when that is decoded in the same way.</summary>
    private static bool IsSaved(SourceText source, string path)
    {
        var lenient = (Encoding)(source.Encoding ?? Encoding.UTF8).Clone();
        lenient.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return SourceText.From(stream, lenient).ContentEquals(source);
    }

    /// <summary>Reads an editor's unsaved text as the build will read it once it is saved.</summary>
    private static DecodedText ReadEdited(SourceText source, string? encoding)
    {
        var text = source.ToString();
        if (!IsUnicode(source.Encoding))
        {
            // The editor may have guessed another code page than the option names.
            var bytes = source.Encoding!.GetBytes(text);
            if (source.Encoding.GetString(bytes) == text)
            {
                return TextDecoder.Decode(new MemoryStream(bytes), encoding);
            }
        }

        var decoded = TextDecoder.Accept(text);
        var lost = decoded.Text.IndexOf(Undecodable);
        if (lost < 0 || decoded.Problem is not null)
        {
            return decoded;
        }

        const string Message =
            "The editor could not decode this character, and saving the file would lose it. "
            + "Open the file again, in the encoding that it has.";
        return decoded with { Problem = new PendingDiagnostic(Fault.Unreadable, new Cell(lost, 1), Message) };
    }

    private static DecodedText Unreadable(string message) => new("", "none", new PendingDiagnostic(Fault.Unreadable, default, message));
}
