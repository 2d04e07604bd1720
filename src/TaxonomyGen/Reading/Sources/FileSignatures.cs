using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Sources;

/// <summary>Recognises a file's format or encoding from its first bytes.</summary>
internal static class FileSignatures
{
    private const int Utf8 = 65001;
    private const int Utf16 = 1200;
    private const int Utf16BigEndian = 1201;
    private const int Utf32 = 12000;
    private const int Utf32BigEndian = 12001;
    private const int SampleBytes = 4096;

    private static readonly (byte[] Mark, int CodePage)[] ByteOrderMarks =
    [
        ([0xEF, 0xBB, 0xBF], Utf8),
        ([0xFF, 0xFE, 0, 0], Utf32),
        ([0, 0, 0xFE, 0xFF], Utf32BigEndian),
        ([0xFF, 0xFE], Utf16),
        ([0xFE, 0xFF], Utf16BigEndian),
    ];

    private static readonly byte[] Zip = [(byte)'P', (byte)'K', 3, 4];
    private static readonly byte[] CompoundFile = [0xD0, 0xCF, 0x11, 0xE0];

    private static readonly (byte[] Signature, string What)[] BinaryFormats =
    [
        (Zip, "a workbook (.xlsx, .ods) or a zip archive"),
        (CompoundFile, "an Excel workbook (.xls)"),
        ([0x1F, 0x8B], "a gzip archive"),
        ("%PDF-"u8.ToArray(), "a PDF document"),
    ];

    public static bool MayBeWorkbook(ReadOnlySpan<byte> bytes) => bytes.StartsWith(Zip) || bytes.StartsWith(CompoundFile);

    /// <summary>What the file is, if it is in a well-known format that is not text.</summary>
    public static string? BinaryFormat(ReadOnlySpan<byte> bytes)
    {
        foreach (var (signature, what) in BinaryFormats)
        {
            if (bytes.StartsWith(signature))
            {
                return what;
            }
        }

        return null;
    }

    /// <summary>Takes a byte-order mark off the bytes, and returns its encoding.</summary>
    public static Encoding? TakeMark(ref ReadOnlySpan<byte> bytes)
    {
        foreach (var (mark, codePage) in ByteOrderMarks)
        {
            if (bytes.StartsWith(mark))
            {
                bytes = bytes[mark.Length..];
                return EncodingNames.OfCodePage(codePage);
            }
        }

        return null;
    }

    /// <summary>Detects UTF-16 without a byte-order mark by the zero byte that each ASCII character has, always on the same side.</summary>
    public static Encoding? GuessUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleBytes)];
        var little = CountAscii(sample, zeroAt: 1);
        var big = CountAscii(sample, zeroAt: 0);
        var enough = 2 + (sample.Length / 100);
        if (bytes.Length % 2 != 0 || little == big || Math.Max(little, big) < enough)
        {
            return null;
        }

        return EncodingNames.OfCodePage(little > big ? Utf16 : Utf16BigEndian);
    }

    private static int CountAscii(ReadOnlySpan<byte> bytes, int zeroAt)
    {
        var count = 0;
        for (var pair = 0; pair + 1 < bytes.Length; pair += 2)
        {
            if (bytes[pair + zeroAt] == 0 && (char)bytes[pair + 1 - zeroAt] is '\t' or '\n' or '\r' or (>= ' ' and <= '~'))
            {
                count++;
            }
        }

        return count;
    }
}
