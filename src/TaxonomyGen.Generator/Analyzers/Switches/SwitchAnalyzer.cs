using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Analyzers.Switches;

/// <summary>Keeps each switch over <c>Root()</c> or <c>BranchUnder()</c> in step with the taxonomy.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwitchAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.For(Fault.SwitchIncomplete), Descriptors.For(Fault.ArmNeverMatches));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (KnownTaxonomies.In(start.Compilation) is { } known)
            {
                start.RegisterOperationAction(found => Analyze(found, known), OperationKind.Switch, OperationKind.SwitchExpression);
            }
        });
    }

    private static void Analyze(OperationAnalysisContext context, KnownTaxonomies known)
    {
        if (BranchSwitch.Of(context.Operation, known) is not { } found)
        {
            return;
        }

        if (found.Missing.Count > 0)
        {
            var syntax = context.Operation.Syntax;
            var keyword = syntax is SwitchExpressionSyntax expression ? expression.SwitchKeyword : syntax.GetFirstToken();
            Report(Fault.SwitchIncomplete, keyword.GetLocation(), ExplainMissing(found));
        }

        foreach (var constant in found.Arms.SelectMany(arm => arm.Constants))
        {
            if (SwitchArm.ValueOf(constant) is { } id && !found.CanBe(id))
            {
                Report(Fault.ArmNeverMatches, constant.Syntax.GetLocation(), ExplainImpossible(found, id));
            }
        }

        void Report(Fault fault, Location at, string message) =>
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.For(fault), at, message));
    }

    private static string ExplainMissing(BranchSwitch found)
    {
        var tree = found.Taxonomy.Tree;
        var paths = found.Missing.OfType<long>().Select(id => tree.PathOf(tree.FindId(id)!.Value));
        string[] parts = [Quote.List(paths), found.Missing.Contains(null) ? "null" : ""];
        return $"This switch over {Subject(found)} has no arm for {string.Join(" and ", parts.Where(part => part.Length > 0))}.";
    }

    private static string ExplainImpossible(BranchSwitch found, long id)
    {
        var tree = found.Taxonomy.Tree;
        var start = $"This arm can never match: the switch is over {Subject(found)}, and";
        if (tree.FindId(id) is { } node)
        {
            return $"{start} {Quote.Of(tree.PathOf(node))} is not one of them.";
        }

        return tree.History.FindRetired(id) is { } retired
            ? $"{start} {Quote.Of(retired.Path)} was retired."
            : $"{start} no node has the id {id}.";
    }

    private static string Subject(BranchSwitch found)
    {
        var (tree, name, _) = found.Taxonomy;
        return found.Parent == tree.Top ? $"the roots of {name}" : $"the children of {Quote.Of(tree.PathOf(found.Parent))}";
    }
}
