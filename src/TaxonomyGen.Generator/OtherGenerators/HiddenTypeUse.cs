using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>A place where another generator needs a generated type that it cannot see.</summary>
/// <param name="Generator">That generator, as the subject of a sentence.</param>
/// <param name="At">The code that it works on.</param>
/// <param name="IsForConstant">Whether it needs a constant of a node's class, and not only the enum.</param>
internal sealed record HiddenTypeUse(string Generator, Location At, bool IsForConstant = false)
{
    /// <summary>An extra sentence of advice that applies only to this place, or an empty string.</summary>
    public string Shortcut { get; init; } = "";
}

/// <summary>Finds the code that one other generator would fail on if the generated types are hidden from it.</summary>
internal interface IGeneratorRule
{
    /// <summary>A quick test of the syntax alone. It runs on every node, so it must not use the semantic model.</summary>
    bool IsCandidate(SyntaxNode node);

    HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context);
}

/// <param name="Model">The semantic model of the candidate's file, as other generators get it.</param>
/// <param name="Taxonomy">The taxonomy whose types are looked for.</param>
internal sealed record RuleContext(SemanticModel Model, HiddenTaxonomy Taxonomy)
{
    public GeneratorSwitches Switches => Taxonomy.Switches;
}

/// <param name="RequestDelegates">Whether minimal APIs are generated.</param>
/// <param name="ConfigurationBinding">Whether the configuration binder is generated.</param>
/// <param name="JsonResolver">Whether SYSLIB1030 is in <c>NoWarn</c>, which means that a converter supplies the JSON metadata.</param>
internal sealed record GeneratorSwitches(bool RequestDelegates, bool ConfigurationBinding, bool JsonResolver)
{
    public static GeneratorSwitches From(AnalyzerConfigOptionsProvider options) =>
        new(
            BuildProperties.IsTrue(options, "EnableRequestDelegateGenerator"),
            BuildProperties.IsTrue(options, "EnableConfigurationBindingGenerator"),
            BuildProperties.KeepsTypesHidden(options)
        );
}
