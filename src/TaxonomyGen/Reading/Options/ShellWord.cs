using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Options;

/// <summary>Quotes text as one argument of a command that a user will paste into a shell.</summary>
internal static class ShellWord
{
    public static string Of(string text)
    {
        // A full stop at the end would be taken for that of the sentence.
        if (text is [.., not '.'] && text.All(c => char.IsLetterOrDigit(c) || c is ',' or '_' or '.' or '/' or '-'))
        {
            return text;
        }

        return IsSafeInDoubleQuotes(text) ? $"\"{text}\"" : $"'{text.Replace("'", @"'\''")}'";
    }

    /// <summary>Whether bash, PowerShell and cmd all pass the text on as it is.</summary>
    public static bool IsSafeInDoubleQuotes(string text) =>
        text.AsSpan().IndexOfAny("\"“”„$`!%") < 0
        && !text.Contains(@"\\")
        && text is not [.., '\\']
        && Escaping.OneLine(text) == text;
}
