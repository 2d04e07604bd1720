using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Reporting;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>A model with only the taxonomies and label files that it depends on, so that edits to other files keep it cached.</summary>
internal sealed record ReferringModel(TaxonomyModel Model, EquatableArray<ProjectTaxonomy> Needed, EquatableArray<ProjectTaxonomy> Labels)
{
    public static ReferringModel Among(TaxonomyModel model, IReadOnlyList<TaxonomyModel> all, IEnumerable<ProjectTaxonomy> labels)
    {
        var needed = ReferenceColumns.Needed(model.Source.Whole, all, other => other.Options);
        var ownLabels = labels.Where(file => file.Item.Labels!.AreFor(model.Options));
        return new ReferringModel(model, new([.. needed.Select(other => other.Source)]), new([.. ownLabels]));
    }

    public FileResult Resolve(CancellationToken cancellation) =>
        FileResult.Catching(Model.File, () =>
        {
            var resolved = new ReferenceColumns(Model.Source, Needed.Items, cancellation).Resolve();
            resolved = LabelFiles.AddTo(resolved, Model.Source, Labels.Items);
            var model = Model with { Source = Model.Source with { Tree = resolved.Tree }, Targets = resolved.Targets };
            return new FileResult(model, FileDiagnostic.From(resolved.Diagnostics));
        });
}
