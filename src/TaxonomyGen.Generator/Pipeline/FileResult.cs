using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>The result for one file: its diagnostics, and a model unless nothing is generated.</summary>
internal sealed record FileResult(TaxonomyModel? Model, EquatableArray<FileDiagnostic> Diagnostics)
{
    /// <summary>The nodes of a file that only holds labels.</summary>
    public ProjectTaxonomy? Labels { get; private init; }

    public static FileResult Read(TaxonomyFile file, CancellationToken cancellation) =>
        Catching(file.Text.Path, () =>
        {
            var item = file.ToItem();
            if (!item.IsClaimed)
            {
                return new FileResult(null, default);
            }

            var locked = file.Lock is null
                ? null
                : new LockInput(file.Lock.Path, FileText.Read(file.Lock, null, cancellation)) { Command = item.LockCommand };
            var compiled = item.Compile(FileText.Read(file.Text, item.Options.Encoding, cancellation), locked, cancellation);
            var diagnostics = FileDiagnostic.From(compiled.Diagnostics);
            return new FileResult(TaxonomyModel.From(item, compiled), diagnostics) { Labels = item.AsLabels(compiled) };
        });

    /// <summary>A fault in the generator itself becomes a diagnostic, so that it does not stop the other files.</summary>
    public static FileResult Catching(string path, Func<FileResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return new FileResult(null, new([FileDiagnostic.Failure(path, e)]));
        }
    }
}
