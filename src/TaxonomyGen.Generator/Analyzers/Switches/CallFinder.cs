using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TaxonomyGen.Generator.Analyzers.Switches;

/// <summary>Finds the call that a value comes from, also through locals that are assigned only once.</summary>
internal static class CallFinder
{
    // Code that does not compile can give two locals each other's value.
    private const int MaxSteps = 20;

    public static IInvocationOperation? Find(IOperation? value)
    {
        for (var step = 0; step < MaxSteps && value is not IInvocationOperation; step++)
        {
            value = value switch
            {
                IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
                IConditionalAccessOperation access => access.WhenNotNull,
                IPropertyReferenceOperation { Property.Name: "Value", Instance: { } nullable } when IsNullable(nullable.Type) => nullable,
                ILocalReferenceOperation { Local.IsRef: false } reference => OnlyValueOf(reference),
                _ => null,
            };
        }

        return value as IInvocationOperation;
    }

    public static bool IsNullable(ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    private static IOperation? OnlyValueOf(ILocalReferenceOperation reference)
    {
        IOperation body = reference;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        var writes = body.Descendants().Where(operation => SymbolEqualityComparer.Default.Equals(WrittenBy(operation), reference.Local));
        return writes.ToList() is [var only] ? ValueWrittenBy(only) : null;
    }

    /// <summary>The local that an operation gives a value to, or may give one to.</summary>
    private static ISymbol? WrittenBy(IOperation operation) =>
        operation switch
        {
            IVariableDeclaratorOperation declarator when declarator.GetVariableInitializer() is not null => declarator.Symbol,
            IDeclarationPatternOperation pattern => pattern.DeclaredSymbol,
            IRecursivePatternOperation pattern => pattern.DeclaredSymbol,
            ILocalReferenceOperation reference when reference.IsDeclaration || IsTarget(reference) => reference.Local,
            _ => null,
        };

    private static bool IsTarget(IOperation operation) =>
        operation.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == operation => true,
            IIncrementOrDecrementOperation or IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } => true,
            ITupleOperation tuple => IsTarget(tuple),
            _ => operation.Syntax.Parent is RefExpressionSyntax,
        };

    private static IOperation? ValueWrittenBy(IOperation write) =>
        write switch
        {
            IVariableDeclaratorOperation declarator => declarator.GetVariableInitializer()?.Value,
            IPatternOperation { Parent: IIsPatternOperation test } => test.Value,
            IPatternOperation { Parent: INegatedPatternOperation negation } => ValueWrittenBy(negation),
            { Parent: ISimpleAssignmentOperation assignment } => assignment.Value,
            _ => null,
        };
}
