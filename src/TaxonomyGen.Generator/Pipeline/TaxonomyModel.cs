using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>All that the emitter needs of one file. It holds nothing of the compiler's.</summary>
/// <param name="Source">The file, its options and its nodes.</param>
/// <param name="Names">Their C# names.</param>
/// <param name="Depth">The deepest level that gets classes.</param>
internal sealed record TaxonomyModel(ProjectTaxonomy Source, CodeNames Names, int Depth)
{
    public string File => Source.Item.File;

    public CodeOptions Options => Source.Item.Code;

    public Tree Tree => Source.Tree;

    /// <summary>The taxonomy that each column refers to, by the column's position in the file.</summary>
    public IReadOnlyDictionary<int, CodeOptions>? Targets { get; init; }

    public TypeClaim Claim => TypeClaim.Of(File, Options, Names);

    /// <summary>Null for a file that yields no code.</summary>
    public static TaxonomyModel? From(TaxonomyItem item, CompiledFile compiled)
    {
        if (compiled is not { Names: { } names, Reading.Tree: { } tree })
        {
            return null;
        }

        var source = new ProjectTaxonomy(item, tree, compiled.Reading.Whole!);
        return new TaxonomyModel(source, names, compiled.Reading.Context.Checked.Depth ?? Limits.Levels);
    }
}
