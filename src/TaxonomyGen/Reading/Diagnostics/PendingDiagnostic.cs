using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Diagnostics;

/// <summary>A fault that has been found but not yet reported. A later stage decides whether and how to report it.</summary>
internal sealed record PendingDiagnostic(Fault Fault, Cell At, string Message)
{
    public static PendingDiagnostic TooMany(string what, int limit, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"The file has more than {Limits.Show(limit)} {what}, which is the limit. Split it into smaller taxonomies."
        );

    public static PendingDiagnostic TooDeep(string name, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"{Quote.Of(name)} is more than {Limits.Levels} levels deep, which is the limit. Check its parents for a mistake."
        );
}

/// <summary>Ends a read that cannot give a tree. The pipeline catches it, so callers of the library never see it.</summary>
internal sealed class ReadFailedException(PendingDiagnostic diagnostic) : Exception(diagnostic.Message)
{
    public ReadFailedException(Fault fault, Cell at, string message)
        : this(new PendingDiagnostic(fault, at, message)) { }

    public PendingDiagnostic Diagnostic => diagnostic;
}
