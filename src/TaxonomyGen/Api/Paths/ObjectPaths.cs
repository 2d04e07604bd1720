namespace TaxonomyGen.Api.Paths;

/// <summary>
/// Reads and writes paths such as <c>$.shelves[0]."dry goods".count</c>. Inside quotes, a backslash escapes the next character.
/// </summary>
internal static class ObjectPaths
{
    public static string Write(TaxonomyPath path)
    {
        var text = new StringBuilder(path.IsAbsolute ? "$" : "");
        foreach (var step in path.Steps)
        {
            if (IsIndex(step))
            {
                text.Append('[').Append(step).Append(']');
                continue;
            }

            if (text.Length > 0)
            {
                text.Append('.');
            }

            text.Append(step.All(IsBare) ? step : Quoted(step));
        }

        return text.ToString();
    }

    public static TaxonomyPath? Read(string text)
    {
        var isAbsolute = text is "$" or ['$', '.' or '[', ..];
        List<string> steps = [];
        var at = isAbsolute ? 1 : 0;
        while (at < text.Length)
        {
            var step = text[at] == '[' ? ReadBracketed(text, ref at) : ReadDotted(text, ref at);
            if (step.Length == 0)
            {
                return null;
            }

            steps.Add(step);
        }

        return new TaxonomyPath(steps, isAbsolute);
    }

    private static bool IsIndex(string step) => step.AsSpan().IndexOfAnyExceptInRange('0', '9') < 0;

    private static bool IsBare(char c) => char.IsLetterOrDigit(c) || c is '_' or '-';

    private static string Quoted(string step) => $"\"{step.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    // Each of these methods returns an empty string if the text is not a valid step.
    private static string ReadDotted(string text, ref int at)
    {
        var isFirst = at == 0;
        if (!isFirst && text[at++] != '.')
        {
            return "";
        }

        return IsQuoteAt(text, at) ? ReadQuoted(text, ref at) : ReadBare(text, ref at);
    }

    private static string ReadBracketed(string text, ref int at)
    {
        at++;
        var isQuoted = IsQuoteAt(text, at);
        var step = isQuoted ? ReadQuoted(text, ref at) : ReadBare(text, ref at);
        var isClosed = at < text.Length && text[at++] == ']';
        return isClosed && (isQuoted || IsIndex(step)) ? step : "";
    }

    private static bool IsQuoteAt(string text, int at) => at < text.Length && text[at] is '"' or '\'';

    private static string ReadBare(string text, ref int at)
    {
        var start = at;
        while (at < text.Length && IsBare(text[at]))
        {
            at++;
        }

        return text[start..at];
    }

    /// <summary>The text between quotes, or nothing if they are not closed.</summary>
    private static string ReadQuoted(string text, ref int at)
    {
        var quote = text[at++];
        var step = new StringBuilder();
        for (; at < text.Length && text[at] != quote; at++)
        {
            step.Append(text[at] == '\\' && at + 1 < text.Length ? text[++at] : text[at]);
        }

        return at++ < text.Length ? step.ToString() : "";
    }
}
