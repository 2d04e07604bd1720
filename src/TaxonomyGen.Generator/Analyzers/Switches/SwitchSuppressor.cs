using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Generator.Analyzers.Switches;

/// <summary>Suppresses the warnings that a correct switch over <c>Root()</c> or <c>BranchUnder()</c> cannot avoid.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SwitchSuppressor : DiagnosticSuppressor
{
    private const string Obsolete = "CS0618";

    // The compiler and the IDE take every member of the enum, and every other number, for a possible result.
    private static readonly string[] Incomplete = ["CS8509", "CS8524", "CS8846", "IDE0010", "IDE0072"];

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
        Incomplete
            .Select(id => new SuppressionDescriptor("TAXS01", id, "The switch handles every node that the call can give."))
            .Append(new SuppressionDescriptor("TAXS02", Obsolete, "The switch has to handle this deprecated node."))
            .ToImmutableArray();

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var known = new Lazy<KnownTaxonomies?>(() => KnownTaxonomies.In(context.Compilation));
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            var root = diagnostic.Location.SourceTree?.GetRoot(context.CancellationToken);
            var node = root?.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
            var syntax = node?.FirstAncestorOrSelf<SyntaxNode>(outer => outer is SwitchExpressionSyntax or SwitchStatementSyntax);
            if (syntax is null || known.Value is null)
            {
                continue;
            }

            var operation = context.GetSemanticModel(syntax.SyntaxTree).GetOperation(syntax, context.CancellationToken);
            if (BranchSwitch.Of(operation, known.Value) is { } found && IsUnavoidable(diagnostic, found))
            {
                var suppression = SupportedSuppressions.First(one => one.SuppressedDiagnosticId == diagnostic.Id);
                context.ReportSuppression(Suppression.Create(suppression, diagnostic));
            }
        }
    }

    private static bool IsUnavoidable(Diagnostic diagnostic, BranchSwitch found)
    {
        if (diagnostic.Id != Obsolete)
        {
            return found.Missing.Count == 0;
        }

        var tree = found.Taxonomy.Tree;
        var constants = found.Arms.SelectMany(arm => arm.Constants);
        var named = constants.Where(constant => constant.Syntax.Span.Contains(diagnostic.Location.SourceSpan)).Select(SwitchArm.ValueOf);
        return named.OfType<long>().Any(id => found.CanBe(id) && tree.IsDeprecated(tree.FindId(id)!.Value));
    }
}
