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
    OptionFormatter Formatter,
    DiagnosticBag Diagnostics,
    CancellationToken Cancellation
)
{
    /// <summary>The extension of the format that the file was converted to, if it was.</summary>
    public string? ConvertedTo { get; init; }

    /// <summary>In a merge, tells whether a parent that this file names exists in the base file.</summary>
    public Func<string, bool>? IsParentElsewhere { get; init; }

    /// <summary>Starts a read, and reports the options that cannot be used.</summary>
    public static ReadContext Start(
        string file,
        TextStore text,
        TaxonomyOptions options,
        OptionFormatter formatter,
        CancellationToken cancellation
    )
    {
        var diagnostics = new DiagnosticBag(file, text, options.Allow, formatter.Allow);
        var checkedOptions = new OptionCheck(formatter, diagnostics).Run(options);
        return new ReadContext(file, text, options, checkedOptions, formatter, diagnostics, cancellation);
    }

    /// <summary>The context for a second file that belongs to this read.</summary>
    public ReadContext Beside(string file, DecodedText source)
    {
        var text = source.ToStore();
        return this with { File = file, Text = text, Diagnostics = Diagnostics.Beside(file, text) };
    }

    /// <summary>This read, as if the user had set more options.</summary>
    public ReadContext With(OptionSet pins)
    {
        var options = pins.AddTo(Options);
        return this with
        {
            Options = options,
            Checked = Checked with { PathSeparator = CheckedOptions.Separator(options.PathSeparator) },
        };
    }

    /// <summary>
    /// Returns a context for a trial, in which faults are only counted. Faults in <paramref name="allowed"/> are not counted.
    /// </summary>
    public ReadContext Silenced(IEnumerable<string> allowed) =>
        this with { Diagnostics = new DiagnosticBag(File, Text, allowed, Formatter.Allow) { IsSilent = true } };

    /// <summary>Options as the user would write them.</summary>
    public string OptionText(OptionSet pins) => Formatter.Set(pins);

    public string OptionText(string option, string value) => Formatter.Set(option, value);

    public string OptionText(string option) => Formatter.Name(option);

    /// <summary>The option that excuses a fault.</summary>
    public string Allow(Fault fault) => Formatter.Allow(fault);

    public bool HasExtension(string extension) => (ConvertedTo ?? File).EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    public void Report(Fault fault, Cell at, Func<string> message) => Diagnostics.Report(fault, at, message);

    public string Quoted(Cell cell) => Quote.Of(Text[cell]);

    /// <summary>"line 3", for a message that points to another row.</summary>
    public string Line(Cell cell) => Text.PlaceOf(cell);

    /// <summary>"'Tea' (line 3)".</summary>
    public string QuotedWithLine(Cell cell, Cell at) => $"{Quoted(cell)} ({Line(at)})";
}
