using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using TaxonomyGen.Generator.Reporting;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>
/// Checks the constant strings that code gives to a generated taxonomy's <c>Parse</c> and <c>Find</c>, or to something marked
/// as a path.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PathStringAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.For(Fault.UnknownPath), Descriptors.For(Fault.PathCouldBeConstant));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (KnownTaxonomies.In(start.Compilation) is { } known)
            {
                start.RegisterOperationAction(
                    operation => Analyze(operation, known),
                    OperationKind.Argument,
                    OperationKind.SimpleAssignment,
                    OperationKind.PropertyInitializer,
                    OperationKind.FieldInitializer,
                    OperationKind.ParameterInitializer
                );
            }
        });
    }

    private static void Analyze(OperationAnalysisContext context, KnownTaxonomies known)
    {
        var (target, value) = context.Operation switch
        {
            IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue } argument => (argument.Parameter, argument.Value),
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } assignment => (
                member.Member,
                assignment.Value
            ),
            IPropertyInitializerOperation property => (property.InitializedProperties.FirstOrDefault(), property.Value),
            IFieldInitializerOperation field => (field.InitializedFields.FirstOrDefault(), field.Value),
            IParameterInitializerOperation parameter => (parameter.Parameter, parameter.Value),
            _ => ((ISymbol?)null, (IOperation?)null),
        };
        if (target is null || value is null || !MayHoldConstants(value) || known.Of(target) is not { } use)
        {
            return;
        }

        foreach (var constant in Constants(value))
        {
            Check(context, constant, (string)constant.ConstantValue.Value!, use);
        }
    }

    // Most operations end here, before any symbol is looked at.
    private static bool MayHoldConstants(IOperation value) =>
        value.ConstantValue.Value is string || value is IConversionOperation or IArrayCreationOperation or IConditionalOperation;

    private static IEnumerable<IOperation> Constants(IOperation value) =>
        value switch
        {
            IConversionOperation conversion => Constants(conversion.Operand),
            { ConstantValue.Value: string } => [value],
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues.SelectMany(Constants),
            IConditionalOperation { WhenFalse: { } otherwise } choice => Constants(choice.WhenTrue).Concat(Constants(otherwise)),

            // A collection expression, for which the oldest supported compiler has no interface.
            _ when value.Syntax is Microsoft.CodeAnalysis.CSharp.Syntax.CollectionExpressionSyntax =>
                value.ChildOperations.SelectMany(Constants),
            _ => [],
        };

    private static void Check(OperationAnalysisContext context, IOperation constant, string path, PathUse use)
    {
        var tree = use.Taxonomy.Tree;
        var found = use.MatchesEnd ? tree.ByPath.EndingWith(path) : tree.ByPath.All(path);
        if (found is not [var node])
        {
            // The code fix offers each of these.
            var meant = (found.Count == 0 ? tree.ByPath.Nearest(path) : found)
                .Select(tree.PathOf)
                .Where(other => other != path)
                .Distinct()
                .Take(5)
                .ToList();
            var others = found.Count == 0 && meant.Count > 1 ? $" Also near: {Quote.List(meant.Skip(1))}." : "";
            Report(
                Fault.UnknownPath,
                $"{use.Taxonomy.Name}: {tree.ByPath.Explain(path, found)}{others}",
                meant.Select((other, i) => ($"Path{i}", other)).Concat(found.Count > 1 ? [("IsAmbiguous", "")] : [])
            );
        }
        else if (
            constant is ILiteralOperation
            && ((use.IsLookUp && !use.MatchesEnd) || tree.PathOf(node) == path)
            && use.Taxonomy.ClassOf(node) is { } owner
            && context.Compilation.IsSymbolAccessibleWithin(owner, context.Compilation.Assembly)
        )
        {
            Report(
                Fault.PathCouldBeConstant,
                $"{Quote.Of(path)} could be "
                    + $"{owner.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat)}.Path, which the compiler keeps "
                    + "in step with the file.",
                [("Class", owner.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))]
            );
        }

        void Report(Fault fault, string message, IEnumerable<(string Key, string Value)> properties) =>
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Descriptors.For(fault),
                    constant.Syntax.GetLocation(),
                    properties.ToImmutableDictionary(pair => pair.Key, string? (pair) => pair.Value),
                    message
                )
            );
    }
}
