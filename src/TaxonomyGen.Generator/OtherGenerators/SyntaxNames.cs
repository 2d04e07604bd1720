using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>The names that code is written with, without binding it.</summary>
internal static class SyntaxNames
{
    /// <summary>Whether an attribute has a name, with or without its namespace and its suffix.</summary>
    public static bool IsCalled(this AttributeSyntax attribute, string name)
    {
        var written = attribute.Name.GetLastToken().ValueText;
        return written == name || written == name + "Attribute";
    }

    /// <summary>The method's name in a call such as <c>app.MapGet(...)</c>, or null for any other syntax.</summary>
    public static string? CalledMethod(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } ? access.Name.Identifier.ValueText : null;

    /// <summary>A call that names a hidden type has no symbol, only candidates.</summary>
    public static IMethodSymbol? MethodOf(this SemanticModel model, SyntaxNode node)
    {
        var found = model.GetSymbolInfo(node);
        return (found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) as IMethodSymbol;
    }
}
