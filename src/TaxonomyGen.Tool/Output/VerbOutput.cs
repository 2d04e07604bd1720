using Spectre.Console;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Tool.Output;

/// <summary>The output of a verb. It is buffered and written last, so that a verb that fails writes nothing.</summary>
/// <param name="file">The file to write, or null for standard output.</param>
internal sealed class VerbOutput(string? file)
{
    private readonly StringBuilder _plain = new();
    private readonly List<(string Text, string? Style)>? _styled = file is null && !Console.IsOutputRedirected ? [] : null;
    private byte[]? _binary;

    public string? File => file;

    /// <summary>Makes a file that is not text the whole result.</summary>
    public void Write(byte[] bytes) => _binary = bytes;

    /// <summary>Adds data, as it is.</summary>
    public void Write(string text) => _plain.Append(text);

    /// <summary>Adds a line for a person, of parts with an optional style such as <c>dim</c>.</summary>
    public void Line(params (string Text, string? Style)[] parts)
    {
        foreach (var (text, style) in parts.Select(part => (Escaping.OneLine(part.Text), part.Style)).Append(("\n", null)))
        {
            _plain.Append(text);
            _styled?.Add((text, style));
        }
    }

    public void Publish()
    {
        if (file is not null && _binary is not null)
        {
            AtomicFile.Write(file, _binary);
        }
        else if (file is not null)
        {
            AtomicFile.Write(file, _plain.ToString());
        }
        else if (_styled is { Count: > 0 and < 20_000 })
        {
            var console = Terminal.ConsoleOver(Console.Out);
            _styled.ForEach(part =>
                console.Write(new Spectre.Console.Text(part.Text, part.Style is null ? null : Style.Parse(part.Style)))
            );
        }
        else
        {
            // The runtime ignores a pipe that its reader has closed.
            using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), bufferSize: 1 << 16);
            output.Write(_plain);
        }
    }
}
