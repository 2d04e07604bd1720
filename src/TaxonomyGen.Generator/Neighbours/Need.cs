using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Neighbours;

/// <summary>A place where another generator has to see a taxonomy's types.</summary>
/// <param name="Generator">That generator, as the subject of a sentence.</param>
/// <param name="At">The code that it works on.</param>
/// <param name="IsForConstant">Whether it needs a constant of a node's class, and not only the enum.</param>
internal sealed record Need(string Generator, Location At, bool IsForConstant = false)
{
    /// <summary>A sentence with a mend that serves only here, or nothing.</summary>
    public string Shortcut { get; init; } = "";
}

/// <summary>Knows which C# another generator works on, and when that fails for a type that it cannot see.</summary>
internal interface INeedRule
{
    /// <summary>Whether the generator may work on this syntax. It is asked of every node, so it binds nothing.</summary>
    bool IsCandidate(SyntaxNode node);

    Need? Check(SyntaxNode candidate, NeedContext context);
}

/// <param name="Model">The semantic model of the candidate's file, as other generators get it.</param>
/// <param name="Taxonomy">The taxonomy whose types are looked for.</param>
internal sealed record NeedContext(SemanticModel Model, HiddenTaxonomy Taxonomy)
{
    public GeneratorSwitches Switches => Taxonomy.Switches;
}

/// <param name="RequestDelegates">Whether minimal APIs are generated.</param>
/// <param name="ConfigurationBinding">Whether the configuration binder is.</param>
/// <param name="JsonResolver">Whether the project silences what its JSON context says about types that it cannot see.</param>
internal sealed record GeneratorSwitches(bool RequestDelegates, bool ConfigurationBinding, bool JsonResolver)
{
    public static GeneratorSwitches From(AnalyzerConfigOptionsProvider options) =>
        new(
            BuildProperties.IsTrue(options, "EnableRequestDelegateGenerator"),
            BuildProperties.IsTrue(options, "EnableConfigurationBindingGenerator"),
            BuildProperties.KeepsTypesHidden(options)
        );
}
