namespace TaxonomyGen;

// The options that only a program can set.
public sealed partial class TaxonomyOptions
{
    /// <summary>Rules of your own. Each sees every node, and returns what is wrong with it, or null. A broken rule is TAX017.</summary>
    public IList<Func<TaxonomyNode<long>, string?>> Rules { get; } = [];

    /// <summary>Reads a layout of your own, in place of the built-in ones.</summary>
    public ITaxonomyLayoutReader? LayoutReader { get; set; }
}
