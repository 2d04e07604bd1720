using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Diagnostics;

/// <summary>A fault that has been found but not yet reported. A later stage decides whether and how to report it.</summary>
internal sealed record Refusal(Fault Fault, Cell At, string Message)
{
    public static Refusal TooMany(string what, int limit, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"The file has more than {Limits.Show(limit)} {what}, which is the limit. Split it into smaller taxonomies."
        );

    public static Refusal TooDeep(string name, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"{Quote.Of(name)} is more than {Limits.Levels} levels deep, which is the limit. Check its parents for a mistake."
        );
}

/// <summary>Ends a read that cannot give a tree. The pipeline catches it, so callers of the library never see it.</summary>
internal sealed class RefusedException(Refusal refusal) : Exception(refusal.Message)
{
    public RefusedException(Fault fault, Cell at, string message)
        : this(new Refusal(fault, at, message)) { }

    public Refusal Refusal => refusal;
}
