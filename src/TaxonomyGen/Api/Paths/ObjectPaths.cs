namespace TaxonomyGen.Paths;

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
            var name = step.All(IsBare) ? step : $"\"{step.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
            text.Append(
                IsIndex(step) ? $"[{step}]"
                : text.Length > 0 ? $".{name}"
                : name
            );
        }

        return text.ToString();
    }

    public static TaxonomyPath? Read(string text)
    {
        var isAbsolute = text is "$" or ['$', '.' or '[', ..];
        List<string> steps = [];
        for (var at = isAbsolute ? 1 : 0; at < text.Length;)
        {
            var bracketed = text[at] == '[';
            if (at > 0 && !bracketed && text[at] != '.')
            {
                return null;
            }

            at += at > 0 || bracketed ? 1 : 0;
            var quoted = at < text.Length && text[at] is '"' or '\'';
            var step = quoted ? ReadQuoted(text, ref at) : ReadBare(text, ref at);
            if (step.Length == 0 || (bracketed && (at == text.Length || text[at++] != ']' || !(quoted || IsIndex(step)))))
            {
                return null;
            }

            steps.Add(step);
        }

        return new TaxonomyPath(steps, isAbsolute);
    }

    private static bool IsIndex(string step) => step.AsSpan().IndexOfAnyExceptInRange('0', '9') < 0;

    private static bool IsBare(char c) => char.IsLetterOrDigit(c) || c is '_' or '-';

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
