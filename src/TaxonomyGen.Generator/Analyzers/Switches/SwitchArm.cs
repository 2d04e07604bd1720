using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace TaxonomyGen.Generator.Analyzers.Switches;

/// <summary>An arm of a switch expression, or a label of a switch statement.</summary>
/// <param name="Test">Its pattern or its constant, or null for <c>default</c>.</param>
/// <param name="HasGuard">Whether it has a <c>when</c>.</param>
/// <param name="Throws">Whether its code ends in an exception.</param>
/// <param name="Syntax">The arm, or the section that the label is in.</param>
internal sealed record SwitchArm(IOperation? Test, bool HasGuard, bool Throws, SyntaxNode Syntax)
{
    /// <summary>The constants that it asks for by name.</summary>
    public IEnumerable<IOperation> Constants => ConstantsIn(Test);

    /// <summary>The arms in the order in which they are tried, which puts <c>default</c> last.</summary>
    public static List<SwitchArm> AllOf(IOperation operation)
    {
        if (operation is ISwitchExpressionOperation expression)
        {
            return [.. expression.Arms.Select(Of)];
        }

        var labels = ((ISwitchOperation)operation).Cases.SelectMany(section => section.Clauses.Select(label => Of(section, label)));
        return [.. labels.OrderBy(label => label.Test is null)];
    }

    /// <summary>The id that a constant is, or null for <c>null</c>.</summary>
    public static long? ValueOf(IOperation constant) =>
        constant is IConversionOperation { ConstantValue.HasValue: false } conversion
            ? ValueOf(conversion.Operand)
            : constant.ConstantValue.Value as long?;

    /// <summary>Returns the values that the arm's pattern matches.</summary>
    public List<long?> Match(HashSet<long?> values) => [.. Match(Test, values)];

    private static SwitchArm Of(ISwitchExpressionArmOperation arm) =>
        new(arm.Pattern, arm.Guard is not null, AlwaysThrows(arm.Value), arm.Syntax);

    private static SwitchArm Of(ISwitchCaseOperation section, ICaseClauseOperation label)
    {
        var pattern = label as IPatternCaseClauseOperation;
        var test = pattern?.Pattern ?? (label as ISingleValueCaseClauseOperation)?.Value;
        return new SwitchArm(test, pattern?.Guard is not null, section.Body.Any(AlwaysThrows), section.Syntax);
    }

    private static bool AlwaysThrows(IOperation code) =>
        code switch
        {
            IThrowOperation => true,
            IBlockOperation block => block.Operations.Any(AlwaysThrows),
            IConversionOperation conversion => AlwaysThrows(conversion.Operand),
            IExpressionStatementOperation statement => AlwaysThrows(statement.Operation),
            IReturnOperation { ReturnedValue: { } value } => AlwaysThrows(value),
            IInvocationOperation call =>
                call.TargetMethod.GetAttributes().Any(mark => mark.AttributeClass?.Name == "DoesNotReturnAttribute"),
            _ => false,
        };

    private static IEnumerable<IOperation> ConstantsIn(IOperation? test) =>
        test switch
        {
            IConstantPatternOperation constant => [constant.Value],
            IBinaryPatternOperation both => [.. ConstantsIn(both.LeftPattern), .. ConstantsIn(both.RightPattern)],
            IPatternOperation or null => [],
            _ => [test],
        };

    private static IEnumerable<long?> Match(IOperation? test, HashSet<long?> values) =>
        test switch
        {
            null or IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => values,
            IConstantPatternOperation constant => Match(constant.Value, values),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either =>
                Match(either.LeftPattern, values).Union(Match(either.RightPattern, values)),
            IBinaryPatternOperation both => Match(both.LeftPattern, values).Intersect(Match(both.RightPattern, values)),
            INegatedPatternOperation negation => values.Except(Match(negation.Pattern, values)),
            IRelationalPatternOperation bound => values.Where(value => Holds(value, bound.OperatorKind, ValueOf(bound.Value))),
            IPatternOperation => values.Where(value => value is not null),
            _ => values.Contains(ValueOf(test)) ? [ValueOf(test)] : [],
        };

    private static bool Holds(long? value, BinaryOperatorKind relation, long? bound) =>
        relation switch
        {
            BinaryOperatorKind.LessThan => value < bound,
            BinaryOperatorKind.LessThanOrEqual => value <= bound,
            BinaryOperatorKind.GreaterThan => value > bound,
            _ => value >= bound,
        };
}
