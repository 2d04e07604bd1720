using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>
/// Where code names a generated class and the compiler cannot find it, this says why. It is silent about code that compiles.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingClassAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.For(Fault.ClassNotFound));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (Reasons(start.Compilation, start.Options) is { Count: > 0 } reasons)
            {
                start.RegisterSyntaxNodeAction(node => Analyze(node, reasons), SyntaxKind.SimpleMemberAccessExpression);
            }
        });
    }

    /// <summary>For each class that a user might expect, why it would not be found.</summary>
    private static Dictionary<string, string> Reasons(Compilation compilation, AnalyzerOptions project)
    {
        var options = project.AnalyzerConfigOptionsProvider;
        var unlisted = BuildProperties.Get(options, "TaxonomyGenUnlistedFiles");
        Dictionary<string, string> reasons = [];
        foreach (var file in (unlisted ?? "").Split(['|'], StringSplitOptions.RemoveEmptyEntries))
        {
            reasons[CodeNames.ClassNameFor(file)] =
                $"If it is to come from {Quote.Of(file)}, add <AdditionalFiles Include=\"{file}\" /> to the project.";
        }

        foreach (var file in project.AdditionalFiles)
        {
            var code = TaxonomyFile.From(file, options)?.ToItem().Code;
            if (code is null && Path.GetExtension(file.Path) is ".txt" or ".json")
            {
                reasons[CodeNames.ClassNameFor(file.Path)] =
                    $"If it is to come from {Quote.Of(Path.GetFileName(file.Path))}, set Taxonomy=\"true\" on its AdditionalFiles item.";
            }
            else if (code is not null && compilation.GetTypeByMetadataName(code.FullName(code.ExtensionsName)) is not null)
            {
                reasons[code.ClassName] = code.Namespace.Split('.').Contains(code.ClassName)
                    ? "Here it is the namespace, which hides the generated class of that name. "
                        + $"Write {code.FullName(code.ClassName)}, or give the file another ClassName."
                    : $"It is generated as {code.FullName(code.ClassName)}, so add 'using {code.Namespace};'.";
            }
        }

        return reasons;
    }

    private static void Analyze(SyntaxNodeAnalysisContext context, Dictionary<string, string> reasons)
    {
        if (context.Node is not MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax name })
        {
            return;
        }

        if (reasons.TryGetValue(name.Identifier.ValueText, out var reason) && IsNotFound(context, name))
        {
            var message = $"{name.Identifier.ValueText} is not found as a taxonomy. {reason}";
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.For(Fault.ClassNotFound), name.GetLocation(), message));
        }
    }

    /// <summary>Whether the name does not resolve, or resolves to a namespace that lacks the member after it.</summary>
    private static bool IsNotFound(SyntaxNodeAnalysisContext context, IdentifierNameSyntax name)
    {
        var owner = context.SemanticModel.GetSymbolInfo(name, context.CancellationToken);
        if (owner is not { Symbol: null or INamespaceSymbol, CandidateSymbols.IsEmpty: true })
        {
            return false;
        }

        return context.SemanticModel.GetSymbolInfo(context.Node, context.CancellationToken)
            is { Symbol: null, CandidateSymbols.IsEmpty: true };
    }
}
