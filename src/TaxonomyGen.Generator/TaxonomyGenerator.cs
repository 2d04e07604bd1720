using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using TaxonomyGen.Generator.Emitting;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Generator.Usage;

namespace TaxonomyGen.Generator;

/// <summary>Turns the taxonomy files among a project's <c>AdditionalFiles</c> into constants and diagnostics.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TaxonomyGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var results = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => TaxonomyFile.From(pair.Left, pair.Right))
            .Where(file => file is not null)
            .Collect()
            .Combine(context.AdditionalTextsProvider.Where(TaxonomyFile.IsLock).Collect())
            .SelectMany((pair, _) => TaxonomyFile.Pair(pair.Left, pair.Right))
            .Select(FileResult.Read)
            .WithTrackingName("Read");
        context.RegisterSourceOutput(results.Select((result, _) => result.Diagnostics), Report);

        var candidates = results.Where(result => result.Model is not null).Select((result, _) => result.Model!);
        var clashes = candidates.Select((model, _) => model.Claim).Collect().Select((claims, _) => TypeClaim.FindClashes(claims));
        context.RegisterSourceOutput(clashes, Report);

        var models = candidates
            .Combine(clashes)
            .Where(pair => !pair.Right.Items.Any(clash => clash.File == pair.Left.File))
            .Select((pair, _) => pair.Left);
        var hasNullable = context.ParseOptionsProvider.Select(
            (options, _) => ((CSharpParseOptions)options).LanguageVersion >= LanguageVersion.CSharp8
        );

        var whole = models.Where(model => !model.Options.UsedOnly).Select((model, _) => new Emission(model, null));
        context.RegisterSourceOutput(whole.Combine(hasNullable).WithTrackingName("Emit"), Emit);

        // Only this branch depends on source files, and it is empty unless a file has Emit="Used".
        var used = models
            .Where(model => model.Options.UsedOnly)
            .Select((model, _) => new UsageScanner(model))
            .Combine(context.CompilationProvider.Combine(context.AdditionalTextsProvider.Where(UsageScanner.IsMarkup).Collect()))
            .Select((pair, cancellation) => pair.Left.Scan(pair.Right.Left.SyntaxTrees, pair.Right.Right, cancellation))
            .WithTrackingName("Scan");
        context.RegisterSourceOutput(used.Combine(hasNullable).WithTrackingName("Emit"), Emit);
    }

    private static void Report(SourceProductionContext output, EquatableArray<FileDiagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Items)
        {
            output.ReportDiagnostic(diagnostic.ToDiagnostic());
        }
    }

    private static void Emit(SourceProductionContext output, (Emission Emission, bool HasNullable) input)
    {
        var model = input.Emission.Model;
        try
        {
            var source = new SourceEmitter(input.Emission, input.HasNullable, output.CancellationToken).Emit();
            output.AddSource($"{model.Options.FullName(model.Options.ClassName)}.g.cs", SourceText.From(source, Encoding.UTF8));
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            output.ReportDiagnostic(FileDiagnostic.Failure(model.File, e).ToDiagnostic());
        }
    }
}
