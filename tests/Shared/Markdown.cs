using System.Text.RegularExpressions;

namespace TaxonomyGen.Tests;

internal static partial class Markdown
{
    /// <summary>The fenced blocks of a page that name their language.</summary>
    public static List<(string Language, string Text)> BlocksIn(string text) =>
        [.. Fence().Matches(text).Select(match => (match.Groups[1].Value, match.Groups[2].Value))];

    [GeneratedRegex(@"^ *```(\w+)\n(.*?)^ *```$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Fence();
}
