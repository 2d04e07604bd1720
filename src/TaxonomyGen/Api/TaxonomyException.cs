namespace TaxonomyGen;

/// <summary>A taxonomy has errors. The exception holds all of them, and its warnings.</summary>
public sealed class TaxonomyException : Exception
{
    internal TaxonomyException(IReadOnlyList<TaxonomyDiagnostic> diagnostics)
        : base(string.Join("\n", diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Everything that was found, in the file's order.</summary>
    public IReadOnlyList<TaxonomyDiagnostic> Diagnostics { get; }
}
