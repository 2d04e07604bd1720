using TaxonomyGen.Options;

namespace TaxonomyGen;

/// <summary>What every stage of one read shares.</summary>
internal sealed class ReadContext
{
    public ReadContext(string file, TextStore text, TaxonomyOptions options, CancellationToken cancellation)
    {
        (File, Text, Options, Cancellation) = (file, text, options, cancellation);
        Diagnostics = new DiagnosticBag(file, text, options.Allow);
        Checked = CheckedOptions.From(options, Diagnostics);
    }

    public string File { get; }

    public TextStore Text { get; }

    public TaxonomyOptions Options { get; }

    public CheckedOptions Checked { get; }

    public DiagnosticBag Diagnostics { get; }

    public CancellationToken Cancellation { get; }

    public bool HasExtension(string extension) => File.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public void Report(Fault fault, Cell at, Func<string> message) => Diagnostics.Report(fault, at, message);

    public string Quoted(Cell cell) => Quote.Of(Text[cell]);

    /// <summary>"line 3", for a message that points to another row.</summary>
    public string Line(Cell cell) => $"line {Text.LineOf(cell)}";
}
