using System.Buffers;

namespace TaxonomyGen.Text;

/// <summary>A file's text, and what was wrong with its bytes, if anything.</summary>
internal sealed record DecodedText(string Text, string EncodingName, Refusal? Problem = null);

/// <summary>Turns a file's bytes into text.</summary>
internal static class TextDecoder
{
    private const int Utf8 = 65001,
        Utf16 = 1200,
        Utf16BigEndian = 1201,
        Utf32 = 12000,
        Utf32BigEndian = 12001,
        Windows1252 = 1252;

    // Enough of an oversized file to tell whether it is a taxonomy at all.
    private const int HeadBytes = 64 * 1024;

    private static readonly (byte[] Mark, int CodePage)[] ByteOrderMarks =
    [
        ([0xEF, 0xBB, 0xBF], Utf8),
        ([0xFF, 0xFE, 0, 0], Utf32),
        ([0, 0, 0xFE, 0xFF], Utf32BigEndian),
        ([0xFF, 0xFE], Utf16),
        ([0xFE, 0xFF], Utf16BigEndian),
    ];

    private static readonly (byte[] Signature, string What)[] BinaryFormats =
    [
        ([(byte)'P', (byte)'K', 3, 4], "a workbook (.xlsx, .ods) or a zip archive"),
        ([0xD0, 0xCF, 0x11, 0xE0], "an Excel workbook (.xls)"),
        ([0x1F, 0x8B], "a gzip archive"),
        ("%PDF-"u8.ToArray(), "a PDF document"),
    ];

    private static readonly Refusal TooLarge = Limits.TooMany("MB", Limits.Bytes / (1024 * 1024), default);

    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? Find(string name)
    {
        name = name.Trim().ToLowerInvariant() switch
        {
            "utf8" or "utf-8-sig" or "utf-8-bom" => "utf-8",
            "utf16" => "utf-16",
            "ansi" => "1252",
            "macroman" or "mac-roman" or "mac_roman" => "macintosh",
            var other when other.StartsWith("cp", StringComparison.Ordinal) => other[2..],
            var other => other,
        };
        try
        {
            return int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var page)
                ? page > 0
                    ? OfCodePage(page)
                    : null
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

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
        return Decode(stream, encodingName);
    }

    public static DecodedText Decode(Stream stream, string? encodingName)
    {
        var length = stream.CanSeek ? stream.Length - stream.Position : 0;
        var wanted = length > Limits.Bytes ? HeadBytes : Limits.Bytes + 1;
        var bytes = ArrayPool<byte>.Shared.Rent(length is > 0 and <= Limits.Bytes ? (int)length + 1 : HeadBytes);
        var count = 0;
        for (int read; count < wanted && (read = stream.Read(bytes, count, Math.Min(bytes.Length, wanted) - count)) > 0;)
        {
            count += read;
            if (count == bytes.Length && count < wanted)
            {
                var full = bytes;
                full.CopyTo(bytes = ArrayPool<byte>.Shared.Rent(2 * count), 0);
                ArrayPool<byte>.Shared.Return(full);
            }
        }

        var decoded =
            Math.Max(length, count) > Limits.Bytes
                ? Decode(bytes.AsSpan(0, Math.Min(count, HeadBytes)), encodingName) with
                {
                    Problem = TooLarge,
                }
                : Decode(bytes.AsSpan(0, count), encodingName);
        ArrayPool<byte>.Shared.Return(bytes);
        return decoded;
    }

    /// <summary>Takes text that something else has decoded.</summary>
    public static DecodedText Accept(string text) =>
        text.Length > Limits.Bytes ? new(text[..HeadBytes], "text", TooLarge) : Checked(text, "text");

    private static DecodedText Decode(ReadOnlySpan<byte> bytes, string? encodingName)
    {
        foreach (var (signature, what) in BinaryFormats)
        {
            if (bytes.StartsWith(signature))
            {
                return new(
                    "",
                    "binary",
                    new(Fault.Unreadable, default, $"The file is {what}, not text. Open it and save it as 'CSV UTF-8'.")
                );
            }
        }

        var declared = ReadMark(ref bytes) ?? (encodingName is null ? null : Find(encodingName)) ?? GuessUtf16(bytes);
        var encoding = (Encoding)(declared ?? Encoding.UTF8).Clone();
        encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return Checked(encoding.GetString(bytes), encoding.WebName);
        }
        catch (DecoderFallbackException)
        {
            encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        }

        var damaged = encoding.GetString(bytes);
        var bad = Math.Max(0, damaged.IndexOf('\uFFFD'));

        // Text in a code page is next to never valid UTF-8, so a file that mostly is has been damaged or joined to another.
        if (declared is not null || damaged.Count(c => c > '\u007F') >= 3 * damaged.AsSpan().Count('\uFFFD'))
        {
            return CutAt(
                damaged,
                bad,
                encoding.WebName,
                $"{Quote.Of(Around(damaged, bad))} has bytes that are not valid {encoding.WebName}. "
                    + "Type it again and save the file as UTF-8, or set Encoding to the encoding that it has."
            );
        }

        var assumed = OfCodePage(Windows1252);
        var result = Checked(assumed.GetString(bytes), assumed.WebName);
        var at = new Cell(Encoding.UTF8.GetByteCount(damaged[..bad]), 1);
        return result.Problem is not null
            ? result
            : result with
            {
                Problem = new(
                    Fault.NotUnicode,
                    at,
                    $"The file is not Unicode, so it was read as Windows-1252, which gives {Quote.Of(Around(result.Text, at.Start))}. "
                        + "Save it as UTF-8, or name its encoding, such as Encoding=\"windows-1252\" or Encoding=\"shift_jis\"."
                ),
            };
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
        return text.IndexOf('\0') is >= 0 and var nul
            ? CutAt(
                text,
                nul,
                encodingName,
                "The file has a NUL character, which text does not. Remove it, save the file as 'CSV UTF-8', or set Encoding."
            )
            : new(text, encodingName);
    }

    /// <summary>The whole lines before a place that cannot be read.</summary>
    private static DecodedText CutAt(string text, int offset, string encodingName, string message)
    {
        var before = UnicodeForms.Compose(text[..(text.LastIndexOfAny(['\r', '\n'], offset) + 1)]);
        return new(before, encodingName, new(Fault.Unreadable, new Cell(before.Length, 0), message));
    }

    private static Encoding? ReadMark(ref ReadOnlySpan<byte> bytes)
    {
        foreach (var (mark, codePage) in ByteOrderMarks)
        {
            if (bytes.StartsWith(mark))
            {
                bytes = bytes[mark.Length..];
                return OfCodePage(codePage);
            }
        }

        return null;
    }

    /// <summary>
    /// Text in other encodings has no zero bytes. In UTF-16 every delimiter and line end has one, always on the same side.
    /// </summary>
    private static Encoding? GuessUtf16(ReadOnlySpan<byte> bytes)
    {
        int little = 0,
            big = 0;
        for (var i = 0; i + 1 < Math.Min(bytes.Length, 4096); i += 2)
        {
            little += bytes[i + 1] == 0 && IsAsciiText(bytes[i]) ? 1 : 0;
            big += bytes[i] == 0 && IsAsciiText(bytes[i + 1]) ? 1 : 0;
        }

        return bytes.Length % 2 != 0 || little == big || Math.Max(little, big) < 2 + (Math.Min(bytes.Length, 4096) / 100)
            ? null
            : OfCodePage(little > big ? Utf16 : Utf16BigEndian);

        static bool IsAsciiText(byte b) => b is 9 or 10 or 13 or (>= 32 and < 127);
    }

    private static Encoding OfCodePage(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);

    private static string Around(string text, int offset)
    {
        int start = Math.Min(offset, text.Length),
            end = start;
        while (start > 0 && offset - start < 20 && IsInWord(text[start - 1]))
        {
            start--;
        }

        while (end < text.Length && end - offset < 20 && IsInWord(text[end]))
        {
            end++;
        }

        return text[start..end];

        static bool IsInWord(char c) => c > '\u007F' || char.IsLetterOrDigit(c);
    }
}
