using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Sources;

/// <summary>What every stage of one read is given: the text, the options, and where to report faults.</summary>
internal sealed record ReadContext(
    string File,
    TextStore Text,
    TaxonomyOptions Options,
    CheckedOptions Checked,
    DiagnosticBag Diagnostics,
    CancellationToken Cancellation
)
{
    /// <summary>Whether messages give options as the tool's flags instead of as attributes.</summary>
    public bool SpeaksInFlags { get; init; }

    /// <summary>The extension of the format that the file was converted to, if it was.</summary>
    public string? ConvertedTo { get; init; }

    /// <summary>For a file of additions, whether the file that it is merged into has a parent that it names.</summary>
    public Func<string, bool>? IsParentElsewhere { get; init; }

    /// <summary>Starts a read, and reports the options that cannot be used.</summary>
    public static ReadContext Start(string file, TextStore text, TaxonomyOptions options, CancellationToken cancellation)
    {
        var diagnostics = new DiagnosticBag(file, text, options.Allow);
        return new ReadContext(file, text, options, CheckedOptions.From(options, diagnostics), diagnostics, cancellation);
    }

    /// <summary>The context for a second file that belongs to this read.</summary>
    public ReadContext Beside(string file, DecodedText source)
    {
        var text = source.ToStore();
        return this with { File = file, Text = text, Diagnostics = Diagnostics.Beside(file, text) };
    }

    /// <summary>This read, as if the user had set more options.</summary>
    public ReadContext With(Pins pins)
    {
        var options = pins.AddTo(Options);
        return this with
        {
            Options = options,
            Checked = Checked with { PathSeparator = CheckedOptions.Separator(options.PathSeparator) },
        };
    }

    /// <summary>Options as the user would write them.</summary>
    public string Spell(Pins pins) => SpeaksInFlags ? pins.AsFlags() : pins.AsAttributes();

    public string Spell(string option, string value) => Spell(new Pins().With(option, value));

    public bool HasExtension(string extension) => (ConvertedTo ?? File).EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public void Report(Fault fault, Cell at, Func<string> message) => Diagnostics.Report(fault, at, message);

    public string Quoted(Cell cell) => Quote.Of(Text[cell]);

    /// <summary>"line 3", for a message that points to another row.</summary>
    public string Line(Cell cell) => Text.PlaceOf(cell);

    /// <summary>"'Tea' (line 3)".</summary>
    public string QuotedWithLine(Cell cell, Cell at) => $"{Quoted(cell)} ({Line(at)})";
}
