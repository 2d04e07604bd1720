using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>
/// Checks the constant strings that code gives to a generated taxonomy's <c>Parse</c> and <c>Find</c>, or to something marked
/// as a path.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PathStringAnalyzer : DiagnosticAnalyzer
{
    private const int MaxSuggestions = 5;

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
        var (target, value) = Assignment(context.Operation);
        if (target is null || value is null || !MayHoldConstants(value) || known.Of(target) is not { } use)
        {
            return;
        }

        foreach (var constant in Constants(value))
        {
            Check(context, constant, (string)constant.ConstantValue.Value!, use);
        }
    }

    /// <summary>What an operation gives a value to, and that value.</summary>
    private static (ISymbol? Target, IOperation? Value) Assignment(IOperation operation) =>
        operation switch
        {
            IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue } argument => (argument.Parameter, argument.Value),
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } simple => (target.Member, simple.Value),
            IPropertyInitializerOperation property => (property.InitializedProperties.FirstOrDefault(), property.Value),
            IFieldInitializerOperation field => (field.InitializedFields.FirstOrDefault(), field.Value),
            IParameterInitializerOperation parameter => (parameter.Parameter, parameter.Value),
            _ => (null, null),
        };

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
            context.ReportDiagnostic(UnknownPath(constant, path, use.Taxonomy, found));
            return;
        }

        var spellingIsFree = use.IsLookUp && !use.MatchesEnd;
        var couldBeConstant = constant is ILiteralOperation && !tree.IsDeprecated(node) && (spellingIsFree || tree.PathOf(node) == path);
        var owner = couldBeConstant ? use.Taxonomy.ClassOf(node) : null;
        if (owner is not null && context.Compilation.IsSymbolAccessibleWithin(owner, context.Compilation.Assembly))
        {
            context.ReportDiagnostic(CouldBeConstant(constant, path, owner));
        }
    }

    private static Diagnostic UnknownPath(IOperation constant, string path, CompiledTaxonomy taxonomy, List<int> found)
    {
        var tree = taxonomy.Tree;
        var candidates = found.Count == 0 ? tree.NearestToPath(path) : found;
        var meant = candidates.Select(tree.PathOf).Where(other => other != path).Distinct().Take(MaxSuggestions).ToList();
        var properties = meant.Select((other, rank) => (Key: FixProperties.Path + rank, Value: other)).ToList();
        var message = $"{taxonomy.Name}: {tree.ExplainPath(path, found)}";
        if (found.Count > 1)
        {
            properties.Add((FixProperties.IsAmbiguous, ""));
        }
        else if (meant.Count > 1)
        {
            message += $" Also near: {Quote.List(meant.Skip(1))}.";
        }

        return Create(Fault.UnknownPath, constant, message, properties);
    }

    private static Diagnostic CouldBeConstant(IOperation constant, string path, ISymbol owner)
    {
        var shortName = owner.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        var fullName = owner.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var message =
            $"{Quote.Of(path)} could be {shortName}.{GeneratedNames.Path}, which the compiler keeps in step with the file.";
        return Create(Fault.PathCouldBeConstant, constant, message, [(FixProperties.Class, fullName)]);
    }

    private static Diagnostic Create(Fault fault, IOperation at, string message, List<(string Key, string Value)> forFix)
    {
        var properties = forFix.ToImmutableDictionary(pair => pair.Key, string? (pair) => pair.Value);
        return Diagnostic.Create(Descriptors.For(fault), at.Syntax.GetLocation(), properties, message);
    }
}
