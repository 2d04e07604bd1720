using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Generator.Reporting;

/// <summary>A diagnostic as plain values, which the pipeline can cache and compare.</summary>
internal sealed record FileDiagnostic(Fault Fault, string Message, string File, Cell Span = default, int Line = 1, int Column = 1)
{
    public static FileDiagnostic From(TaxonomyDiagnostic found) =>
        new(found.Fault, found.Message, found.File, found.Span, found.Line, found.Column);

    public static FileDiagnostic Failure(string file, Exception exception) =>
        new(
            Fault.GeneratorFailed,
            $"TaxonomyGen failed on {Quote.Of(Path.GetFileName(file))}, which is a fault in TaxonomyGen and not in the "
                + $"file: {Escaping.OneLine(exception.ToString())}",
            file
        );

    public Diagnostic ToDiagnostic()
    {
        var lines = new LinePositionSpan(new(Line - 1, Column - 1), new(Line - 1, Column - 1 + Span.Length));
        return Diagnostic.Create(
            Descriptors.For(Fault),
            Location.Create(File, new TextSpan(Span.Start, Span.Length), lines),
            Message
        );
    }
}
