namespace TaxonomyGen.Reading.Options;

/// <summary>Finds encodings by the names that people give them.</summary>
internal static class EncodingNames
{
    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? Find(string name)
    {
        name = Usual(name.Trim().ToLowerInvariant());
        try
        {
            if (!int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var page))
            {
                return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
            }

            // Page 0 is the machine's own, which differs from one machine to the next.
            return page == 0 ? null : OfCodePage(page);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static Encoding OfCodePage(int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);

    private static string Usual(string name) =>
        name switch
        {
            "utf8" or "utf-8-sig" or "utf-8-bom" => "utf-8",
            "utf16" => "utf-16",
            "ansi" => "1252",
            "macroman" or "mac-roman" or "mac_roman" => "macintosh",
            ['c', 'p', .. var number] => number,
            _ => name,
        };
}
