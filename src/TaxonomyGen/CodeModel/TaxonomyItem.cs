using TaxonomyGen.Locking;
using TaxonomyGen.Naming;

namespace TaxonomyGen.Options;

/// <summary>A file with the options that a project or a command line gives it.</summary>
internal sealed class TaxonomyItem
{
    private readonly OptionReader _reader;

    public TaxonomyItem(
        string file,
        IReadOnlyDictionary<string, string> values,
        string? rootNamespace,
        IEnumerable<string>? problems = null
    )
    {
        _reader = new OptionReader(name => values.TryGetValue(name, out var value) ? value : null, problems ?? []);
        (File, Options, Code) = (file, _reader.ReadOptions(), CodeOptions.Read(_reader, file, rootNamespace));
        IsClaimed = _reader.Flag("Taxonomy") ?? (HasClaimedName(file) || values.ContainsKey("Taxonomy"));
        MayBeForeign = !HasMarkedName(file) && values.Count == 0;
    }

    public string File { get; }

    public TaxonomyOptions Options { get; }

    public CodeOptions Code { get; }

    /// <summary>Whether a project that lists the file means it for this generator.</summary>
    public bool IsClaimed { get; }

    /// <summary>Whether nothing marks the file as a taxonomy, so that it may be another generator's.</summary>
    public bool MayBeForeign { get; }

    public static bool HasClaimedName(string file) =>
        HasMarkedName(file)
        || file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads the file as the compiler does, and names its classes. The names are null if no code is to be generated.</summary>
    public (Reading Reading, CodeNames? Names) Compile(
        DecodedText source,
        LockInput? locked,
        CancellationToken cancellation,
        bool limitCode = true
    )
    {
        var reading = TaxonomyReader.Read(File, source, Options, MayBeForeign && locked is null, locked, cancellation);
        foreach (var problem in _reader.Problems)
        {
            reading.Context.Report(Fault.BadOption, default, () => problem);
        }

        var fits = reading.Tree is not null && (Code.UsedOnly || !limitCode || CodeSize.Check(reading.Context, reading.Tree));
        return (reading, fits ? new CodeNames(reading.Context, reading.Tree!, Code.ClassName) : null);
    }

    private static bool HasMarkedName(string file) =>
        Path.GetFileName(file).ToLowerInvariant() is var name
        && name.Contains(".taxonomy.")
        && !name.EndsWith(LockInput.Extension, StringComparison.Ordinal);
}
