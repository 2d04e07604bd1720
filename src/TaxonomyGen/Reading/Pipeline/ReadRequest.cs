using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.TreeBuilding;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>A taxonomy to read.</summary>
/// <param name="File">The name that diagnostics give.</param>
/// <param name="Source">The text.</param>
/// <param name="Options">How to read it.</param>
internal sealed record ReadRequest(string File, DecodedText Source, TaxonomyOptions Options)
{
    /// <summary>Whether an unrecognised file is skipped with a warning, because it may belong to another generator.</summary>
    public bool MayBeForeign { get; init; }

    /// <summary>Whether having no rows is fine, as it is for data in memory.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>Whether the caller goes on to look up the cells that refer to other taxonomies.</summary>
    public bool ResolvesReferences { get; init; }

    public OptionFormatter Formatter { get; init; } = OptionFormatter.Attributes;

    /// <inheritdoc cref="ReadContext.IsParentElsewhere"/>
    public Func<string, bool>? IsParentElsewhere { get; init; }

    public LockInput? Lock { get; init; }

    /// <summary>Supplies the rows for data in memory or a custom layout, in place of parsing the text.</summary>
    public Func<ReadContext, Sheet>? FindSheet { get; init; }

    public IEnumerable<NodeRule> Rules { get; init; } = [];

    public CancellationToken Cancellation { get; init; }
}
