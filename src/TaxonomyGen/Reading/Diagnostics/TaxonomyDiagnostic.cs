using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen;

/// <summary>How serious a <see cref="TaxonomyDiagnostic"/> is.</summary>
public enum TaxonomySeverity
{
    /// <summary>Advice. Nothing is wrong.</summary>
    Info,

    /// <summary>Probably a mistake, but the taxonomy can be used.</summary>
    Warning,

    /// <summary>The taxonomy is refused.</summary>
    Error,
}

/// <summary>One fault in a taxonomy, as the compiler would report it.</summary>
public sealed class TaxonomyDiagnostic
{
    internal TaxonomyDiagnostic(Fault fault, string message, string file, int line, int column, Cell span)
    {
        Fault = fault;
        Severity = fault.Severity();
        Message = message;
        File = file;
        Line = line;
        Column = column;
        Span = span;
    }

    /// <summary>The kind of fault, such as <c>TAX002</c>.</summary>
    public string Id => Fault.Id();

    /// <summary>How serious the fault is.</summary>
    public TaxonomySeverity Severity { get; private init; }

    /// <summary>What is wrong, and how to mend it.</summary>
    public string Message { get; }

    /// <summary>The file's path, or <c>input</c> for data that did not come from a file.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1. For rows in memory it is the number of the row.</summary>
    public int Line { get; }

    /// <summary>The character on the line where the cell starts, counted from 1.</summary>
    public int Column { get; }

    internal Fault Fault { get; }

    internal Cell Span { get; }

    /// <summary>The diagnostic in the compiler's format: <c>file(line,column): error TAX002: message</c>.</summary>
    public override string ToString() => $"{File}({Line},{Column}): {Severity.ToString().ToLowerInvariant()} {Id}: {Message}";

    internal TaxonomyDiagnostic AsWarning() => new(Fault, Message, File, Line, Column, Span) { Severity = TaxonomySeverity.Warning };
}
