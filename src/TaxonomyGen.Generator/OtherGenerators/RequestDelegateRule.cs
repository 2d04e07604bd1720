using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>The generator for minimal APIs spells out the types of each handler's parameters and result.</summary>
internal sealed class RequestDelegateRule : IGeneratorRule
{
    private const string Generator = "The generator for minimal APIs";
    private const string Shortcut = "Giving the lambda a return type is enough too.";

    public bool IsCandidate(SyntaxNode node) =>
        SyntaxNames.CalledMethod(node)
            is "Map" or "MapGet" or "MapPost" or "MapPut" or "MapDelete" or "MapPatch" or "MapMethods" or "MapFallback";

    public HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context)
    {
        if (!context.Switches.RequestDelegates || context.Model.MethodOf(candidate) is not { } map)
        {
            return null;
        }

        var code = ((InvocationExpressionSyntax)candidate).ArgumentList.Arguments.LastOrDefault()?.Expression;
        var isEndpoint = map.ContainingNamespace.ToDisplayString() == "Microsoft.AspNetCore.Builder";
        if (!isEndpoint || code is null || context.Model.MethodOf(code) is not { } handler)
        {
            return null;
        }

        var taxonomy = context.Taxonomy;
        if (handler.Parameters.Any(parameter => taxonomy.IsSpelledIn(parameter.Type)) || taxonomy.IsSpelledIn(handler.ReturnType))
        {
            return new HiddenTypeUse(Generator, code.GetLocation());
        }

        // A lambda that returns a constant of a hidden class has no type to spell.
        return IsUnknown(handler.ReturnType) && taxonomy.IsNamedIn(code)
            ? new HiddenTypeUse(Generator, code.GetLocation(), IsForConstant: true) { Shortcut = Shortcut }
            : null;
    }

    private static bool IsUnknown(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error || TypeParts.Arguments(type).Any(IsUnknown);
}
