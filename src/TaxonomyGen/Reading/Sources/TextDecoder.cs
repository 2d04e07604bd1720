using System.Buffers;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Sources;

/// <summary>A file's text, and what was wrong with its bytes, if anything.</summary>
internal sealed record DecodedText(string Text, string EncodingName, PendingDiagnostic? Problem = null)
{
    /// <summary>Set if the tool has made the text from a file in another format.</summary>
    public Conversion? Conversion { get; init; }

    /// <summary>The errors for parts that could not be read: merge markers, and a workbook's formulas without results.</summary>
    public IReadOnlyList<PendingDiagnostic> UnreadableParts { get; init; } = [];

    /// <summary>Whether naming the encoding could solve the problem.</summary>
    public bool MayNeedEncoding { get; init; }

    /// <summary>The faults that were found before the text was split into rows.</summary>
    public IEnumerable<PendingDiagnostic> FaultsFor(OptionFormatter formatter) =>
        new[] { ProblemFor(formatter) }.OfType<PendingDiagnostic>().Concat(UnreadableParts).Concat(Conversion?.Faults ?? []);

    public TextStore ToStore() => new(Text) { Map = Conversion?.Map };

    /// <summary>The problem, with the option that could solve it.</summary>
    public PendingDiagnostic? ProblemFor(OptionFormatter formatter)
    {
        if (Problem is null || !MayNeedEncoding)
        {
            return Problem;
        }

        var examples = $"{formatter.Set("Encoding", "windows-1252")} or {formatter.Set("Encoding", "shift_jis")}";
        return Problem with { Message = $"{Problem.Message} Or name the encoding that it has, such as {examples}." };
    }
}

/// <param name="Extension">The extension of the format that it was converted to.</param>
/// <param name="Map">Where its parts have come from.</param>
/// <param name="Faults">The faults that the conversion found.</param>
internal sealed record Conversion(string Extension, SourceMap Map, IReadOnlyList<PendingDiagnostic> Faults)
{
    /// <summary>The column that holds what the format itself says of deprecated nodes.</summary>
    public string? DeprecatedColumn { get; init; }
}

/// <summary>Turns a file's bytes into text.</summary>
internal static class TextDecoder
{
    private const int Windows1252 = 1252;
    private const char Undecodable = '\uFFFD';

    // Enough of an oversized file to tell whether it is a taxonomy at all.
    private const int HeadBytes = 64 * 1024;

    // How far a quoted word reaches to each side of a bad character.
    private const int MaxWordReach = 20;

    private static readonly PendingDiagnostic TooLarge = PendingDiagnostic.TooMany("MB", Limits.Bytes / (1024 * 1024), default);

    /// <summary>Reads a file even while a spreadsheet has it open.</summary>
    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035",
        Justification = "The generator only gets here for a file that the compiler could not decode."
    )]
    public static DecodedText ReadFile(string path, string? encodingName)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 1
        );
        return Decode(stream, encodingName, path);
    }

    public static DecodedText Decode(Stream stream, string? encodingName, string file = "FILE")
    {
        var length = stream.CanSeek ? stream.Length - stream.Position : 0;
        var (bytes, count) = ReadPooled(stream, length);
        var isTooLarge = Math.Max(length, count) > Limits.Bytes;
        var decoded = Decode(bytes.AsSpan(0, isTooLarge ? Math.Min(count, HeadBytes) : count), encodingName, file);
        ArrayPool<byte>.Shared.Return(bytes);
        return isTooLarge ? decoded with { Problem = TooLarge, MayNeedEncoding = false } : decoded;
    }

    /// <summary>Takes text that something else has decoded.</summary>
    public static DecodedText Accept(string text) =>
        text.Length > Limits.Bytes ? new(text[..HeadBytes], "text", TooLarge) : Checked(text, "text");

    /// <summary>Reads one byte more than the limit at most, or only the head of a stream that is known to be past it.</summary>
    private static (byte[] Bytes, int Count) ReadPooled(Stream stream, long knownLength)
    {
        var wanted = knownLength > Limits.Bytes ? HeadBytes : Limits.Bytes + 1;
        var bytes = ArrayPool<byte>.Shared.Rent(knownLength is > 0 and <= Limits.Bytes ? (int)knownLength + 1 : HeadBytes);
        var count = 0;
        while (count < wanted)
        {
            if (count == bytes.Length)
            {
                var larger = ArrayPool<byte>.Shared.Rent(2 * count);
                bytes.CopyTo(larger, 0);
                ArrayPool<byte>.Shared.Return(bytes);
                bytes = larger;
            }

            var read = stream.Read(bytes, count, Math.Min(bytes.Length, wanted) - count);
            if (read == 0)
            {
                break;
            }

            count += read;
        }

        return (bytes, count);
    }

    private static DecodedText Decode(ReadOnlySpan<byte> bytes, string? encodingName, string file)
    {
        if (FileSignatures.BinaryFormat(bytes) is { } what)
        {
            var otherwise = FileSignatures.MayBeWorkbook(bytes) ? $", or run: {ToolCommands.ToCsv(file)}" : ".";
            var message = $"The file is {what}, not text. Open it and save it as 'CSV UTF-8'{otherwise}";
            return new DecodedText("", "binary", new PendingDiagnostic(Fault.Unreadable, default, message));
        }

        var named = encodingName is null ? null : EncodingNames.Find(encodingName);
        var declared = FileSignatures.TakeMark(ref bytes) ?? named ?? FileSignatures.GuessUtf16(bytes);
        var encoding = (Encoding)(declared ?? Encoding.UTF8).Clone();
        encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return Checked(encoding.GetString(bytes), encoding.WebName);
        }
        catch (DecoderFallbackException)
        {
            encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        }

        var damaged = encoding.GetString(bytes);
        var bad = Math.Max(0, damaged.IndexOf(Undecodable));

        // Text in a code page is hardly ever valid UTF-8. So if most of it is valid, the file is damaged UTF-8.
        var isMostlyValid = damaged.Count(c => c > '\u007F') >= 3 * damaged.AsSpan().Count(Undecodable);
        if (declared is null && !isMostlyValid)
        {
            return AssumeWindows1252(bytes, firstOdd: Encoding.UTF8.GetByteCount(damaged[..bad]));
        }

        var advice =
            $"{Quote.Of(WordAround(damaged, bad))} has bytes that are not valid {encoding.WebName}. "
            + "Type it again and save the file as UTF-8.";
        return CutAt(damaged, bad, encoding.WebName, advice);
    }

    private static DecodedText AssumeWindows1252(ReadOnlySpan<byte> bytes, int firstOdd)
    {
        var assumed = EncodingNames.OfCodePage(Windows1252);
        var result = Checked(assumed.GetString(bytes), assumed.WebName);
        var message =
            $"The file is not Unicode, so it was read as Windows-1252, which gives {Quote.Of(WordAround(result.Text, firstOdd))}. "
            + "Save it as UTF-8.";
        var problem = result.Problem ?? new PendingDiagnostic(Fault.NotUnicode, new Cell(firstOdd, 1), message);
        return result with { Problem = problem, MayNeedEncoding = true };
    }

    private static DecodedText Checked(string text, string encodingName)
    {
        // DOS editors end a file with Ctrl+Z, and some exporters pad it with NULs.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.AsSpan().IndexOfAnyExceptInRange('\u0001', UnicodeForms.LastStable) < 0)
        {
            return new(text, encodingName);
        }

        text = UnicodeForms.Compose(text);
        const string HasNul = "The file has a NUL character, which text does not. Remove it, or save the file as 'CSV UTF-8'.";
        return text.Contains('\0') ? CutAt(text, text.IndexOf('\0'), encodingName, HasNul) : new(text, encodingName);
    }

    /// <summary>Keeps the complete lines before an unreadable place, and reports that place.</summary>
    private static DecodedText CutAt(string text, int offset, string encodingName, string message)
    {
        var before = UnicodeForms.Compose(text[..(text.LastIndexOfAny(['\r', '\n'], offset) + 1)]);
        return new(before, encodingName, new(Fault.Unreadable, new Cell(before.Length, 0), message)) { MayNeedEncoding = true };
    }

    private static string WordAround(string text, int offset)
    {
        var start = Math.Min(offset, text.Length);
        var end = start;
        while (start > 0 && offset - start < MaxWordReach && IsInWord(text[start - 1]))
        {
            start--;
        }

        while (end < text.Length && end - offset < MaxWordReach && IsInWord(text[end]))
        {
            end++;
        }

        return text[start..end];

        static bool IsInWord(char c) => c > '\u007F' || char.IsLetterOrDigit(c);
    }
}
