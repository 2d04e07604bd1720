using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>The CSV or JSON that a file in another format becomes. It is held to the limit for any file while it grows.</summary>
internal sealed partial class ConvertedText(SourceMap map)
{
    private readonly StringBuilder _text = new();
    private readonly List<PendingDiagnostic> _faults = [];
    private readonly List<PendingDiagnostic> _unreadable = [];

    /// <summary>Whether JSON has a text as a Boolean or a plain number.</summary>
    public static bool IsJsonLiteral(string text) => JsonLiteral().IsMatch(text);

    /// <summary>What is appended next has come from this place.</summary>
    public void Mark(long line, long column) => map.Add(_text.Length, (int)line, (int)column);

    /// <summary>Reports a fault at the text that is appended next.</summary>
    public void Report(Fault fault, string message) => _faults.Add(new PendingDiagnostic(fault, new Cell(_text.Length, 0), message));

    /// <summary>Reports that the file's content is missing at this place.</summary>
    public void ReportUnreadable(string message) =>
        _unreadable.Add(new PendingDiagnostic(Fault.Unreadable, new Cell(_text.Length, 0), message));

    /// <summary>Reports the warning that the file was not Unicode, if there was one.</summary>
    public void Report(PendingDiagnostic? undecoded)
    {
        if (undecoded is not null)
        {
            Report(undecoded.Fault, undecoded.Message);
        }
    }

    public void Append(string text)
    {
        if (text.Length > Limits.Bytes - _text.Length)
        {
            throw UnreadableException.TooLarge("expands to");
        }

        // Composing the whole text later would shift the marks.
        _text.Append(UnicodeForms.Compose(text));
    }

    public void AppendJson(string text) =>
        Append($"\"{JsonEncodedText.Encode(UnicodeForms.Compose(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"");

    /// <param name="format">What the file was.</param>
    /// <param name="extension">What it is now.</param>
    public DecodedText Finish(string format, string extension) =>
        TextDecoder.Accept(_text.ToString()) with
        {
            EncodingName = format,
            Conversion = new Conversion(extension, map, _faults),
            UnreadableParts = _unreadable,
        };

    [GeneratedRegex(@"^(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?)\z")]
    private static partial Regex JsonLiteral();
}
