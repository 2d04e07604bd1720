using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Generator.Usage;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>
/// Reports TAX033 where another generator needs types that it cannot see. This is not an analyzer, because the compiler runs no analyzers
/// once that generator has left a declaration broken.
/// </summary>
internal static class HiddenTypeFinder
{
    private static readonly IGeneratorRule[] Rules =
    [
        new JsonContextRule(),
        new PartialMethodRule(),
        new MvvmRule(),
        new RequestDelegateRule(),
        new ConfigurationBinderRule(),
    ];

    // An edit makes a new tree of one file only, so the others are not walked again.
    private static readonly ConditionalWeakTable<SyntaxTree, SyntaxNode[]> CandidatesByTree = new();

    public static bool IsCandidate(SyntaxNode node) => RuleFor(node) is not null;

    /// <summary>One warning for each generator, at the first place where it has the need.</summary>
    public static EquatableArray<FileDiagnostic> Find(
        HiddenTaxonomy taxonomy,
        Compilation compilation,
        IEnumerable<AdditionalText> markup,
        CancellationToken cancellation
    )
    {
        var trees = ProjectSource.Trees(compilation).ToList();
        List<HiddenTypeUse?> uses = [BlazorCallbacks.Find(taxonomy, [.. markup.Where(BlazorCallbacks.IsComponent)], trees, cancellation)];
        foreach (var tree in trees)
        {
            var candidates = CandidatesByTree.GetValue(tree, _ => [.. tree.GetRoot(cancellation).DescendantNodes().Where(IsCandidate)]);
            if (candidates.Length > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                var context = new RuleContext(compilation.GetSemanticModel(tree), taxonomy);
                uses.AddRange(candidates.Select(candidate => RuleFor(candidate)!.Check(candidate, context)));
            }
        }

        var firsts = uses.OfType<HiddenTypeUse>().GroupBy(use => (use.Generator, use.IsForConstant)).Select(same => same.First());
        return new([.. firsts.Select(use => FileDiagnostic.At(use.At, Fault.TypesHidden, taxonomy.Explain(use)))]);
    }

    private static IGeneratorRule? RuleFor(SyntaxNode node)
    {
        foreach (var rule in Rules)
        {
            if (rule.IsCandidate(node))
            {
                return rule;
            }
        }

        return null;
    }
}
