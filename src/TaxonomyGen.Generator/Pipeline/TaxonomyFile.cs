using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>A file that is meant for this generator, with all else that reading it depends on.</summary>
internal sealed record TaxonomyFile(AdditionalText Text, string EncodedOptions, string? RootNamespace, string? Project)
{
    public AdditionalText? Lock { get; init; }

    public string? ProjectName { get; init; }

    public static TaxonomyFile? From(AdditionalText text, AnalyzerConfigOptionsProvider options)
    {
        options.GetOptions(text).TryGetValue("build_metadata.TaxonomyGenFile.Options", out var encoded);
        if (IsLock(text) || (encoded is null && !TaxonomyItem.HasClaimedName(text.Path)))
        {
            return null;
        }

        return new TaxonomyFile(text, encoded ?? "", BuildProperties.Get(options, "RootNamespace"), BuildProperties.ProjectFile(options))
        {
            ProjectName = BuildProperties.Get(options, "MSBuildProjectName"),
        };
    }

    public static bool IsLock(AdditionalText text) => LockInput.IsLock(text.Path);

    /// <summary>Each file once, with its lock. The compiler keeps a path as it was written, such as <c>../goods.csv</c>.</summary>
    public static IEnumerable<TaxonomyFile> Pair(IEnumerable<TaxonomyFile?> files, IEnumerable<AdditionalText> locks)
    {
        var locksByPath = locks.ToLookup(text => Path.GetFullPath(text.Path));
        foreach (var same in files.OfType<TaxonomyFile>().GroupBy(file => Path.GetFullPath(file.Text.Path)))
        {
            yield return same.First() with
            {
                Lock = locksByPath[same.Key + LockInput.Extension].FirstOrDefault(),
            };
        }
    }

    public TaxonomyItem ToItem() =>
        new(Text.Path, ItemMetadata.Decode(EncodedOptions), RootNamespace) { Project = Project, ProjectName = ProjectName };
}
