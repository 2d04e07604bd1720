namespace TaxonomyGen.Diagnostics;

/// <summary>A fault that is held back until it is known whether, and as what, it is to be reported.</summary>
internal sealed record Refusal(Fault Fault, Cell At, string Message);

/// <summary>Ends a read that cannot give a tree. It never leaves the library.</summary>
internal sealed class RefusedException(Refusal refusal) : Exception(refusal.Message)
{
    public RefusedException(Fault fault, Cell at, string message)
        : this(new Refusal(fault, at, message)) { }

    public Refusal Refusal => refusal;
}
