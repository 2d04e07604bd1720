using TaxonomyGen.Core.Model;

namespace TaxonomyGen.CodeModel;

/// <summary>One of a project's taxonomies, which can refer to the others and be referred to.</summary>
/// <param name="Item">Its file and options.</param>
/// <param name="Tree">The nodes that get code.</param>
/// <param name="Whole">The same before <c>Root</c>, <c>Depth</c> and <c>Columns</c>.</param>
internal sealed record ProjectTaxonomy(TaxonomyItem Item, Tree Tree, Tree Whole);
