using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>The generated configuration binder skips a property whose type it cannot see, which leaves the id 0.</summary>
internal sealed class ConfigurationBinderRule : IGeneratorRule
{
    public bool IsCandidate(SyntaxNode node) =>
        SyntaxNames.CalledMethod(node) is "Get" or "GetValue" or "Bind" or "BindConfiguration" or "Configure";

    public HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context)
    {
        if (!context.Switches.ConfigurationBinding || context.Model.MethodOf(candidate) is not { } method || !Binds(method))
        {
            return null;
        }

        // The bound type is a type argument, the type of an instance, or in a typeof.
        var arguments = ((InvocationExpressionSyntax)candidate).ArgumentList.Arguments.Select(argument =>
            argument.Expression is TypeOfExpressionSyntax named ? named.Type : argument.Expression
        );
        var types = method.TypeArguments.Concat(arguments.Select(argument => context.Model.GetTypeInfo(argument).Type));
        return types.OfType<ITypeSymbol>().Any(context.Taxonomy.IsReachedFrom)
            ? new HiddenTypeUse("The configuration binder's generator", candidate.GetLocation())
            : null;
    }

    private static bool Binds(IMethodSymbol method) =>
        method.ContainingType.Name
            is "ConfigurationBinder"
                or "OptionsBuilderConfigurationExtensions"
                or "OptionsConfigurationServiceCollectionExtensions";
}
