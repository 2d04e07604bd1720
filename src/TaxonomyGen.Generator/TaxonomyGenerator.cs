using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Generator.Emitting;
using TaxonomyGen.Generator.OtherGenerators;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Generator.Usage;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Generator;

/// <summary>Turns the taxonomy files among a project's <c>AdditionalFiles</c> into constants and diagnostics.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TaxonomyGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var target = FindTarget(context);
        var results = ReadFiles(context);
        var labels = results.Where(result => result.Labels is not null).Select((result, _) => result.Labels!).Collect();
        var models = JoinFiles(context, WithoutClashes(context, ReportAndKeepModels(context, results), target), labels);

        // What depends only on the taxonomy files is added before other generators run, where the compiler can do that.
        var fixedParts = models.Where(model => model.Options.Emit != EmitMode.Used).Select((model, _) => FixedPart(model));
        var isEarly = AddEarly(context, Write(context, fixedParts, target));

        // This branch depends on source files, and it is empty under Emit="All".
        var markup = context.AdditionalTextsProvider.Where(ProjectSource.IsMarkup).Collect();
        var usedParts = models
            .Where(model => model.Options.Emit != EmitMode.All)
            .Select((model, _) => new UsageScanner(model))
            .Combine(context.CompilationProvider.Combine(markup))
            .Select((pair, cancellation) => pair.Left.Scan(pair.Right.Left, pair.Right.Right, cancellation))
            .WithTrackingName("Scan");
        context.RegisterSourceOutput(Write(context, usedParts, target), AddSource);

        ExplainHiddenTypes(context, models, markup, isEarly);
        context.RegisterSourceOutput(
            context.AnalyzerConfigOptionsProvider.Select((options, _) => WarnOfStrayLocks(options)),
            Report
        );
    }

    private static EquatableArray<FileDiagnostic> WarnOfStrayLocks(AnalyzerConfigOptionsProvider options) =>
        new([
            .. BuildProperties
                .StrayLocks(options)
                .Where(StrayLock.Is)
                .Select(file => new FileDiagnostic(Fault.LockWithoutFile, StrayLock.Message(file), file)),
        ]);

    private static IncrementalValueProvider<CodeTarget> FindTarget(IncrementalGeneratorInitializationContext context)
    {
        var hasLibrary = context.MetadataReferencesProvider.Collect().Select((all, _) => all.Any(LibraryReference.MayBe));
        return context.ParseOptionsProvider.Combine(hasLibrary).Select((pair, _) => CodeTarget.For(pair.Left, pair.Right));
    }

    private static IncrementalValuesProvider<FileResult> ReadFiles(IncrementalGeneratorInitializationContext context) =>
        context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => TaxonomyFile.From(pair.Left, pair.Right))
            .Where(file => file is not null)
            .Collect()
            .Combine(context.AdditionalTextsProvider.Where(TaxonomyFile.IsLock).Collect())
            .SelectMany((pair, _) => TaxonomyFile.Pair(pair.Left, pair.Right))
            .Select(FileResult.Read)
            .WithTrackingName("Read");

    /// <summary>Reports the files that want the same types, and yields those that get code.</summary>
    private static IncrementalValuesProvider<TaxonomyModel> WithoutClashes(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<TaxonomyModel> models,
        IncrementalValueProvider<CodeTarget> target
    )
    {
        var claims = models.Select((model, _) => model.Claim).Collect();
        var clashes = claims.Select((all, _) => FileDiagnostic.From(TypeClaim.FindClashes(all)));
        context.RegisterSourceOutput(clashes, Report);
        context.RegisterSourceOutput(
            claims.Combine(target).Select((pair, _) => LibraryReference.Check(pair.Left, pair.Right.HasLibrary)),
            Report
        );

        return models
            .Combine(clashes)
            .Where(pair => !pair.Right.Items.Any(clash => clash.File == pair.Left.File))
            .Select((pair, _) => pair.Left);
    }

    /// <summary>Looks up each model's references, and adds its labels.</summary>
    private static IncrementalValuesProvider<TaxonomyModel> JoinFiles(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<TaxonomyModel> models,
        IncrementalValueProvider<ImmutableArray<ProjectTaxonomy>> labels
    )
    {
        var project = models.Collect().Combine(labels);
        var strays = project.Select((pair, _) =>
            FileDiagnostic.From(LabelFiles.FindStrays(pair.Right.Select(file => file.Item), [.. pair.Left.Select(model => model.Options)]))
        );
        context.RegisterSourceOutput(strays, Report);

        var results = models
            .Combine(project)
            .Select((pair, _) => ReferringModel.Among(pair.Left, pair.Right.Left, pair.Right.Right))
            .Select((model, cancellation) => model.Resolve(cancellation));
        return ReportAndKeepModels(context, results);
    }

    private static IncrementalValuesProvider<TaxonomyModel> ReportAndKeepModels(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<FileResult> results
    )
    {
        context.RegisterSourceOutput(results.Select((result, _) => result.Diagnostics), Report);
        return results.Where(result => result.Model is not null).Select((result, _) => result.Model!);
    }

    private static EmitRequest FixedPart(TaxonomyModel model) =>
        new(model, model.Options.Emit == EmitMode.All ? CodePart.Whole : CodePart.Ids);

    private static IncrementalValuesProvider<GeneratedFile> Write(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<EmitRequest> requests,
        IncrementalValueProvider<CodeTarget> target
    )
    {
        var files = requests
            .Combine(target)
            .Select((pair, cancellation) => GeneratedFile.Write(pair.Left, pair.Right, cancellation))
            .WithTrackingName("Emit");
        context.RegisterSourceOutput(files.Where(file => file.Failure is not null), (output, file) =>
            output.ReportDiagnostic(file.Failure!.ToDiagnostic())
        );
        return files;
    }

    /// <summary>Returns whether the compiler can add source before other generators run.</summary>
    private static bool AddEarly(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<GeneratedFile> files
    )
    {
        var staysHidden = context.AnalyzerConfigOptionsProvider.Select((options, _) => BuildProperties.KeepsTypesHidden(options));
        var choices = files.Combine(staysHidden);
        var early = choices.Where(pair => !pair.Right).Select((pair, _) => pair.Left);
        var late = choices.Where(pair => pair.Right).Select((pair, _) => pair.Left);

        var isEarly = PreCompilationOutput.Find(context.GetType())?.TryRegister(context, early) == true;
        context.RegisterSourceOutput(isEarly ? late : files, AddSource);
        return isEarly;
    }

    private static void ExplainHiddenTypes(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<TaxonomyModel> models,
        IncrementalValueProvider<ImmutableArray<AdditionalText>> markup,
        bool isEarly
    )
    {
        var hidden = models
            .Combine(context.AnalyzerConfigOptionsProvider.Select((options, _) => GeneratorSwitches.From(options)))
            .Select((pair, _) => new HiddenTaxonomy(pair.Left.Options, isEarly, pair.Right) { ColumnEnums = new(pair.Left.Names.Enums) })
            .Where(taxonomy => taxonomy.HidesClasses);
        if (!isEarly)
        {
            // An older compiler hides every taxonomy. To keep edits cheap, the search runs only if some syntax suggests another generator.
            var hasCandidates = context
                .SyntaxProvider.CreateSyntaxProvider((node, _) => HiddenTypeFinder.IsCandidate(node), (_, _) => true)
                .Collect()
                .Combine(markup)
                .Select((pair, _) => pair.Left.Any() || pair.Right.Any(BlazorCallbacks.IsComponent));
            hidden = hidden.Combine(hasCandidates).Where(pair => pair.Right).Select((pair, _) => pair.Left);
        }

        var warnings = hidden
            .Combine(context.CompilationProvider.Combine(markup))
            .Select((pair, cancellation) => HiddenTypeFinder.Find(pair.Left, pair.Right.Left, pair.Right.Right, cancellation))
            .WithTrackingName("Needs");
        context.RegisterSourceOutput(warnings, Report);
    }

    private static void AddSource(SourceProductionContext output, GeneratedFile file) =>
        output.AddSource(file.HintName, file.Text);

    private static void Report(SourceProductionContext output, EquatableArray<FileDiagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Items)
        {
            output.ReportDiagnostic(diagnostic.ToDiagnostic());
        }
    }
}
