using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes indented lines that end in LF on every system, and keeps users' text from becoming code.</summary>
internal sealed class CodeWriter
{
    private static readonly string Version = typeof(CodeWriter).Assembly.GetName().Version.ToString(fieldCount: 3);

    private readonly StringBuilder _code = new();
    private int _indent;
    private bool _atBlockStart = true;

    public void Line(string line)
    {
        _code.Append('\t', _indent).Append(line).Append('\n');
        _atBlockStart = false;
    }

    /// <summary>An empty line, unless a block has just been opened.</summary>
    public void Gap() => _code.Append(_atBlockStart ? "" : "\n");

    public void Open(string declaration)
    {
        Line(declaration);
        Line("{");
        _indent++;
        _atBlockStart = true;
    }

    public void Close()
    {
        _indent--;
        Line("}");
    }

    public void Summary(string xml) => Line($"/// <summary>{xml}</summary>");

    /// <summary>Only the outermost types get this, because tools take the types inside them for generated too.</summary>
    public void MarkAsGenerated() => Line($"[global::System.CodeDom.Compiler.GeneratedCode(\"TaxonomyGen\", \"{Version}\")]");

    public void ExcludeFromCoverage() => Line("[global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]");

    /// <summary>Marks the next declaration as obsolete, if there is a message.</summary>
    public void Obsolete(string? message)
    {
        if (message is not null)
        {
            Line($"[global::System.Obsolete({Literal(message)})]");
        }
    }

    public override string ToString() => _code.ToString();

    public static string Literal(object value) =>
        value switch
        {
            string text => Literal(text),
            long => ValueText.Plain(value) + "L",
            decimal => ValueText.Plain(value) + "m",
            _ => ValueText.Plain(value),
        };

    public static string Literal(string text) => $"\"{Escaping.Replace(text, EscapeForLiteral)}\"";

    /// <summary>Text for a doc comment, on one line.</summary>
    public static string Xml(string text) => Escaping.Replace(text, EscapeForXml);

    private static string? EscapeForLiteral(char c) =>
        c switch
        {
            '"' => "\\\"",
            '\\' => "\\\\",
            '\n' => "\\n",
            '\t' => "\\t",
            _ when IsUnsafe(c) => $"\\u{(int)c:X4}",
            _ => null,
        };

    private static string? EscapeForXml(char c) =>
        c switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            _ when IsUnsafe(c) => " ",
            _ => null,
        };

    /// <summary>Characters that end a line in C#, that XML forbids, or that reorder the source in an editor.</summary>
    private static bool IsUnsafe(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFEFF' or >= '\uFFFE';
}
