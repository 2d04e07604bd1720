using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Reporting;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>A model with just the taxonomies that it refers to, so that an edit to any other leaves it as it is.</summary>
internal sealed record ReferringModel(TaxonomyModel Model, EquatableArray<ProjectTaxonomy> Needed)
{
    public static ReferringModel Among(TaxonomyModel model, IReadOnlyList<TaxonomyModel> all)
    {
        var needed = ReferenceColumns.Needed(model.Source.Whole, all, other => other.Options);
        return new ReferringModel(model, new([.. needed.Select(other => other.Source)]));
    }

    public FileResult Resolve(CancellationToken cancellation) =>
        FileResult.Catching(Model.File, () =>
        {
            var resolved = new ReferenceColumns(Model.Source, Needed.Items, cancellation).Resolve();
            var model = Model with { Source = Model.Source with { Tree = resolved.Tree }, Targets = resolved.Targets };
            return new FileResult(model, FileDiagnostic.From(resolved.Diagnostics));
        });
}
