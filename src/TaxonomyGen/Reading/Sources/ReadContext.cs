using TaxonomyGen.Locking;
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

    private ReadContext(ReadContext main, string file, TextStore text) =>
        (File, Text, Options, Checked, Cancellation, Diagnostics) = (
            file,
            text,
            main.Options,
            main.Checked,
            main.Cancellation,
            main.Diagnostics.Beside(file, text)
        );

    public string File { get; }

    public TextStore Text { get; }

    public TaxonomyOptions Options { get; }

    public CheckedOptions Checked { get; }

    public DiagnosticBag Diagnostics { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The lock, once it has been applied.</summary>
    public LockState? Lock { get; set; }

    /// <summary>The context for a second file that belongs to this read.</summary>
    public ReadContext Beside(string file, string text) => new(this, file, new TextStore(text));

    public bool HasExtension(string extension) => File.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public void Report(Fault fault, Cell at, Func<string> message) => Diagnostics.Report(fault, at, message);

    public string Quoted(Cell cell) => Quote.Of(Text[cell]);

    /// <summary>"line 3", for a message that points to another row.</summary>
    public string Line(Cell cell) => $"line {Text.LineOf(cell)}";
}
