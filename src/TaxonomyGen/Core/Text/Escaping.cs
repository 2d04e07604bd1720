namespace TaxonomyGen.Core.Text;

internal static class Escaping
{
    /// <summary>Replaces line breaks and other control characters with spaces.</summary>
    public static string OneLine(string text) =>
        Replace(text, static c => char.IsControl(c) || c is '\u2028' or '\u2029' ? " " : null);

    /// <summary>Replaces each character for which <paramref name="replacement"/> does not return null.</summary>
    public static string Replace(string text, Func<char, string?> replacement)
    {
        StringBuilder? result = null;
        var copied = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (replacement(text[i]) is { } replaced)
            {
                (result ??= new StringBuilder(text.Length + 16)).Append(text, copied, i - copied).Append(replaced);
                copied = i + 1;
            }
        }

        return result?.Append(text, copied, text.Length - copied).ToString() ?? text;
    }
}
