using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>A <c>JsonSerializerContext</c> has no metadata for a type that it cannot see.</summary>
internal sealed class JsonContextRule : IGeneratorRule
{
    public bool IsCandidate(SyntaxNode node) => node is AttributeSyntax attribute && attribute.IsCalled("JsonSerializable");

    public HiddenTypeUse? Check(SyntaxNode candidate, RuleContext context)
    {
        // Such a project has said that a TaxonomyIdConverter supplies the metadata.
        if (context.Switches.JsonResolver)
        {
            return null;
        }

        var isNeeded = candidate
            .DescendantNodes()
            .OfType<TypeOfExpressionSyntax>()
            .Any(argument => context.Model.GetTypeInfo(argument.Type).Type is { } type && context.Taxonomy.IsReachedFrom(type));
        return isNeeded ? new HiddenTypeUse("System.Text.Json's generator", candidate.GetLocation()) : null;
    }
}
