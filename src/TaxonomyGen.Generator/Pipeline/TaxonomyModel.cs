using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>All that the emitter needs of one file. It holds nothing of the compiler's.</summary>
/// <param name="File">The file's path.</param>
/// <param name="Options">What the code is called.</param>
/// <param name="Tree">The nodes.</param>
/// <param name="Names">Their C# names.</param>
/// <param name="Depth">The deepest level that gets classes.</param>
internal sealed record TaxonomyModel(string File, CodeOptions Options, Tree Tree, CodeNames Names, int Depth)
{
    public TypeClaim Claim => TypeClaim.Of(File, Options, Names);

    /// <summary>Null for a file that yields no code.</summary>
    public static TaxonomyModel? From(TaxonomyItem item, CompiledFile compiled)
    {
        if (compiled is not { Names: { } names, Reading.Tree: { } tree })
        {
            return null;
        }

        return new TaxonomyModel(item.File, item.Code, tree, names, compiled.Reading.Context.Checked.Depth ?? Limits.Levels);
    }
}
