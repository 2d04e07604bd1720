using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Reporting;

/// <summary>A diagnostic as plain values, which the pipeline can cache and compare.</summary>
internal sealed record FileDiagnostic(Fault Fault, string Message, string File, Cell Span = default, int Line = 1, int Column = 1)
{
    public TaxonomySeverity Severity { get; private init; } = Fault.Severity();

    public static EquatableArray<FileDiagnostic> From(IEnumerable<TaxonomyDiagnostic> diagnostics) =>
        new([.. diagnostics.Select(From)]);

    /// <summary>A diagnostic on the first line of some code.</summary>
    public static FileDiagnostic At(Location code, Fault fault, string message)
    {
        var lines = code.GetLineSpan();
        var start = lines.StartLinePosition;
        var length = lines.EndLinePosition.Line == start.Line ? code.SourceSpan.Length : 0;
        return new(fault, message, lines.Path, new Cell(code.SourceSpan.Start, length), start.Line + 1, start.Character + 1);
    }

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
        var location = Location.Create(File, new TextSpan(Span.Start, Span.Length), lines);
        var descriptor = Descriptors.For(Fault);
        if (Severity == Fault.Severity())
        {
            return Diagnostic.Create(descriptor, location, Message);
        }

        return Diagnostic.Create(descriptor, location, DiagnosticSeverity.Warning, additionalLocations: null, properties: null, Message);
    }

    private static FileDiagnostic From(TaxonomyDiagnostic found) =>
        new(found.Fault, found.Message, found.File, found.Span, found.Line, found.Column) { Severity = found.Severity };
}
