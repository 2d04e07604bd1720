using TaxonomyGen.Api.Building;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.TreeBuilding;

namespace TaxonomyGen;

/// <summary>A taxonomy that is read at run time, by the same rules and with the same ids as at build time.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is a tree first, and only then a collection.")]
public sealed class Taxonomy : Taxonomy<long>
{
    /// <summary>What diagnostics call data that is not from a file.</summary>
    private const string Unnamed = "input";

    private readonly OptionSet _reading;

    private Taxonomy(Tree tree, IReadOnlyList<TaxonomyDiagnostic> warnings, OptionSet reading)
        : base(tree)
    {
        Warnings = warnings;
        _reading = reading;
    }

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
        var list = paths.ToList();
        return FromMemory(list.Count, options, context => MemoryRows.ReadPaths(context, list));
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
        var marksNoRoot = entries.TrueForAll(entry => !string.IsNullOrWhiteSpace(entry.ParentKeys[0]));
        return FromMemory(entries.Count, options, context =>
            EntrySheet.Of(context, entries) with
            {
                ParentsMayLackRows = marksNoRoot,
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

    /// <summary>
    /// Returns options that read the same file in the same way without a guess. They do not include rules, <c>Root</c>, <c>Depth</c>,
    /// <c>Columns</c> or <c>Allow</c>.
    /// </summary>
    public TaxonomyOptions GetReading() => _reading.AddTo(new TaxonomyOptions());

    /// <summary>Reads data in memory. A text of empty lines stands in for the file, so that item 3 is reported as line 3.</summary>
    internal static Taxonomy FromMemory(int count, TaxonomyOptions? options, Func<ReadContext, Sheet> toSheet)
    {
        var request = RequestFor(path: null, TextDecoder.Accept(new string('\n', count)), options, CancellationToken.None);
        return Accept(TaxonomyReader.Read(request with { FindSheet = toSheet, MayBeEmpty = true }));
    }

    internal static Taxonomy Accept(ReadResult reading)
    {
        var diagnostics = reading.Diagnostics().AsReadOnly();
        if (reading.Tree is null || diagnostics.Any(found => found.Severity == TaxonomySeverity.Error))
        {
            throw new TaxonomyException(diagnostics);
        }

        return new Taxonomy(reading.Tree, diagnostics, reading.Description!.PinnedOptions);
    }

    private static ReadResult ReadFile(string path, TaxonomyOptions? options, CancellationToken cancellation) =>
        Read(path, TextDecoder.ReadFile(path, options?.Encoding), options, cancellation);

    private static ReadResult Read(string? path, DecodedText source, TaxonomyOptions? options, CancellationToken cancellation) =>
        TaxonomyReader.Read(RequestFor(path, source, options, cancellation));

    private static ReadRequest RequestFor(
        string? path,
        DecodedText source,
        TaxonomyOptions? options,
        CancellationToken cancellation
    )
    {
        options ??= new TaxonomyOptions();
        return new ReadRequest(path ?? Unnamed, source, options)
        {
            Lock = LockInput.Find(path, options),
            FindSheet = options.LayoutReader is { } reader ? context => EntrySheet.Read(context, reader) : null,
            Rules = options.Rules.Select(AsNodeRule),
            Cancellation = cancellation,
        };
    }

    private static NodeRule AsNodeRule(Func<TaxonomyNode<long>, string?> rule) =>
        (tree, node) => rule(new TaxonomyNode<long>(tree, node));
}
