using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Options;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>A file that is meant for this generator, with all else that reading it depends on.</summary>
internal sealed record TaxonomyFile(AdditionalText Text, string EncodedOptions, string? RootNamespace)
{
    public static TaxonomyFile? From(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        options.GetOptions(text).TryGetValue("build_metadata.TaxonomyGenFile.Options", out var encoded);
        options.GlobalOptions.TryGetValue("build_property.RootNamespace", out var rootNamespace);
        return encoded is not null || TaxonomyItem.HasClaimedName(text.Path) ? new TaxonomyFile(text, encoded ?? "", rootNamespace) : null;
    }

    public TaxonomyItem ToItem() => ItemMetadata.Decode(Text.Path, EncodedOptions, RootNamespace);
}
