using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Locking;
using TaxonomyGen.Options;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>A file that is meant for this generator, with all else that reading it depends on.</summary>
internal sealed record TaxonomyFile(AdditionalText Text, string EncodedOptions, string? RootNamespace)
{
    public AdditionalText? Lock { get; init; }

    public static TaxonomyFile? From(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        options.GetOptions(text).TryGetValue("build_metadata.TaxonomyGenFile.Options", out var encoded);
        options.GlobalOptions.TryGetValue("build_property.RootNamespace", out var rootNamespace);
        return encoded is not null || TaxonomyItem.HasClaimedName(text.Path)
            ? new TaxonomyFile(text, encoded ?? "", rootNamespace)
            : null;
    }

    public static bool IsLock(AdditionalText text) => text.Path.EndsWith(LockInput.Extension, StringComparison.Ordinal);

    /// <summary>Each file once, with its lock.</summary>
    public static IEnumerable<TaxonomyFile> Pair(IEnumerable<TaxonomyFile?> files, IEnumerable<AdditionalText> locks) =>
        files
            .OfType<TaxonomyFile>()
            .GroupBy(file => file.Text.Path)
            .Select(same =>
                same.First() with
                {
                    Lock = locks.FirstOrDefault(text => text.Path == same.Key + LockInput.Extension),
                }
            );

    public TaxonomyItem ToItem() => ItemMetadata.Decode(Text.Path, EncodedOptions, RootNamespace);
}
