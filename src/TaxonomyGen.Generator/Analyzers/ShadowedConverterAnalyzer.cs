using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using TaxonomyGen.Generator.Reporting;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Generator.Analyzers;

/// <summary>
/// Finds a <c>TaxonomyIdConverter</c> that comes after a <c>JsonSerializerContext</c> in a resolver chain. If the context knows the enum,
/// it wins, and ids are silently written as plain numbers.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ShadowedConverterAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.For(Fault.ConverterShadowed));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (AddedResolver(context.Operation) is not { } added || IdTypeOf(added.Type) is not { } idType)
        {
            return;
        }

        var body = context.Operation;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        var earlier = body.Descendants()
            .Where(other => other.Syntax.SpanStart < context.Operation.Syntax.SpanStart)
            .Select(AddedResolver);
        if (earlier.FirstOrDefault(resolver => HasMetadataFor(resolver?.Type, idType)) is { Type: { } shadowing })
        {
            var message =
                $"{shadowing.Name} has metadata for {idType.Name} and is asked first, so this converter is not used and ids are "
                + "plain numbers. Add it to Converters instead.";
            context.ReportDiagnostic(
                Diagnostic.Create(Descriptors.For(Fault.ConverterShadowed), added.Syntax.GetLocation(), message)
            );
        }
    }

    /// <summary>What an operation adds or inserts in a <c>TypeInfoResolverChain</c>, or null.</summary>
    private static IOperation? AddedResolver(IOperation operation)
    {
        if (operation is not IInvocationOperation { TargetMethod.Name: "Add" or "Insert", Arguments: [.., var last] } call)
        {
            return null;
        }

        if (last.Value is not IConversionOperation { Type.Name: "IJsonTypeInfoResolver" } resolver)
        {
            return null;
        }

        // A converter that is inserted may well come first.
        var isInsertedConverter = call.TargetMethod.Name == "Insert" && IdTypeOf(resolver.Operand.Type) is not null;
        return isInsertedConverter ? null : resolver.Operand;
    }

    private static ITypeSymbol? IdTypeOf(ITypeSymbol? converter) =>
        converter switch
        {
            null => null,
            INamedTypeSymbol { Name: "TaxonomyIdConverter", TypeArguments: [var idType] } => idType,
            _ => IdTypeOf(converter.BaseType),
        };

    /// <summary>A generated context has a <c>JsonTypeInfo&lt;T&gt;</c> property for each type that it knows.</summary>
    private static bool HasMetadataFor(ITypeSymbol? context, ITypeSymbol idType) =>
        context is not null
        && context
            .GetMembers()
            .OfType<IPropertySymbol>()
            .Any(property =>
                property.Type is INamedTypeSymbol { Name: "JsonTypeInfo", TypeArguments: [var known] }
                && SymbolEqualityComparer.Default.Equals(known, idType)
            );
}
