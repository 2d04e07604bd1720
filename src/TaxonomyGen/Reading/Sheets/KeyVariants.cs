using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>The other ways in which a reference may spell a key.</summary>
internal static class KeyVariants
{
    private const int GuidLength = 36;

    /// <summary>A number's plain digits, or a GUID in either case.</summary>
    public static string[] OthersOf(ReadOnlySpan<char> reference)
    {
        if (reference.Length is GuidLength or GuidLength + 2 && Guid.TryParse(reference.ToString(), out _))
        {
            return [reference.ToString().ToLowerInvariant(), reference.ToString().ToUpperInvariant()];
        }

        return NumberText.WholeDigits(reference) is { } digits ? [digits] : [];
    }

    /// <summary>The last of several keys from the root down, as in <c>1/4/9</c>; otherwise nothing.</summary>
    public static Cell LastOfChain(TextStore text, Cell reference)
    {
        const string Links = "/.>\\";
        var chain = reference.Slice(0, text[reference].TrimEnd(Links).Length);
        var cut = text[chain].LastIndexOfAny(Links);
        return cut < 0 ? default : text.Trim(chain.Slice(cut + 1));
    }
}
