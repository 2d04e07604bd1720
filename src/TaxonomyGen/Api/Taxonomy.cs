using TaxonomyGen.Layouts;
using TaxonomyGen.Locking;

namespace TaxonomyGen;

/// <summary>A taxonomy that is read at run time, by the same rules and with the same ids as at build time.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a tree first, and only then a collection.")]
public sealed class Taxonomy : Taxonomy<long>
{
    /// <summary>What diagnostics call data that is not from a file.</summary>
    private const string Unnamed = "input";

    private Taxonomy(Tree tree, IReadOnlyList<TaxonomyDiagnostic> warnings)
        : base(tree) => Warnings = warnings;

    /// <summary>The faults that did not stop the taxonomy from loading.</summary>
    public IReadOnlyList<TaxonomyDiagnostic> Warnings { get; }

    /// <summary>Reads a file, and the lock file beside it if there is one.</summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Taxonomy Load(string path, TaxonomyOptions? options = null, CancellationToken cancellationToken = default) =>
        Accept(ReadFile(path, options, cancellationToken));

    /// <summary>Reads a file's bytes, and leaves the stream open.</summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors.</exception>
    public static Taxonomy Load(Stream stream, TaxonomyOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Accept(Read(path: null, TextDecoder.Decode(stream, options?.Encoding), options, cancellationToken));
    }

    /// <summary>Reads a file's text.</summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors.</exception>
    public static Taxonomy FromText(string text, TaxonomyOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Accept(Read(path: null, TextDecoder.Accept(text), options, cancellationToken));
    }

    /// <summary>Reads rows of cells as if they were a CSV file, with the header first.</summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors. A diagnostic's line is the number of its row.</exception>
    public static Taxonomy FromRows(IEnumerable<IEnumerable<string?>> rows, TaxonomyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rows);
        var list = rows.ToList();
        return FromMemory(list.Count, options, context => MemoryRows.Read(context, list));
    }

    /// <summary>
    /// Reads whole paths, such as <c>A &gt; B</c> or <c>C:\A\B</c>. Every ancestor needs its own path, unless TAX002 is
    /// allowed.
    /// </summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors. A diagnostic's line is the number of its path.</exception>
    public static Taxonomy FromPaths(IEnumerable<string> paths, TaxonomyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var list = paths.Select(path => new[] { path }).ToList();
        return FromMemory(list.Count, options, context => Sheet.Of(MemoryRows.ToTable(context, list), ["path"], new()));
    }

    /// <summary>
    /// Reads pairs of names, such as managers and their staff. A null parent marks a root.
    /// If no pair has one, the parents that are nobody's child are the roots.
    /// </summary>
    /// <exception cref="TaxonomyException">The taxonomy has errors. A diagnostic's line is the number of its pair.</exception>
    public static Taxonomy FromPairs(IEnumerable<(string? Parent, string Child)> pairs, TaxonomyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        var entries = pairs
            .Select((pair, i) => new TaxonomyEntry(pair.Child ?? "", i + 1) { ParentKeys = { pair.Parent ?? "" } })
            .ToList();
        return FromMemory(
            entries.Count,
            options,
            context =>
                EntrySheet.Of(context, entries) with
                {
                    ParentsMayLackRows = entries.TrueForAll(entry => entry.ParentKeys[0].Trim().Length > 0),
                }
        );
    }

    /// <summary>Everything that is wrong with a file. The list is empty for a clean one.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IReadOnlyList<TaxonomyDiagnostic> Validate(
        string path,
        TaxonomyOptions? options = null,
        CancellationToken cancellationToken = default
    ) => ReadFile(path, options, cancellationToken).Diagnostics();

    /// <summary>Data in memory is located in a text of empty lines, one for each item.</summary>
    internal static Taxonomy FromMemory(int count, TaxonomyOptions? options, Func<ReadContext, Sheet> toSheet)
    {
        var context = new ReadContext(Unnamed, new TextStore(new string('\n', count)), options ?? new(), CancellationToken.None);
        return Accept(TaxonomyReader.Read(context, LockInput.Find(null, options), () => toSheet(context)));
    }

    internal static Taxonomy Accept(Reading reading)
    {
        var diagnostics = reading.Diagnostics();
        return reading.Tree is null || diagnostics.Exists(found => found.Severity == TaxonomySeverity.Error)
            ? throw new TaxonomyException(diagnostics.AsReadOnly())
            : new Taxonomy(reading.Tree, diagnostics.AsReadOnly());
    }

    private static Reading ReadFile(string path, TaxonomyOptions? options, CancellationToken cancellation) =>
        Read(path, TextDecoder.ReadFile(path, options?.Encoding), options, cancellation);

    private static Reading Read(string? path, DecodedText source, TaxonomyOptions? options, CancellationToken cancellation) =>
        TaxonomyReader.Read(
            path ?? Unnamed,
            source,
            options ?? new(),
            mayBeForeign: false,
            LockInput.Find(path, options),
            cancellation
        );
}
