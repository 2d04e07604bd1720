namespace TaxonomyGen;

/// <summary>Reads a layout of your own at run time. Its entries are validated like those of the built-in layouts.</summary>
public interface ITaxonomyLayoutReader
{
    /// <summary>Turns the decoded lines of a file, blank ones included, into entries.</summary>
    IEnumerable<TaxonomyEntry> Read(IReadOnlyList<string> lines);
}
