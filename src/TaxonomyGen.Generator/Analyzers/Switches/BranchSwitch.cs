using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using TaxonomyGen.CodeModel;

namespace TaxonomyGen.Generator.Analyzers.Switches;

/// <summary>A switch over <c>Root()</c> or <c>BranchUnder()</c>, with the results that it does not handle.</summary>
internal sealed class BranchSwitch
{
    private readonly HashSet<long?> _results;

    private BranchSwitch(IOperation operation, IOperation value, CompiledTaxonomy taxonomy, int parent)
    {
        Taxonomy = taxonomy;
        Parent = parent;
        Arms = SwitchArm.AllOf(operation);
        List<long?> results = [.. taxonomy.Tree.Children.Segment(parent).Select(node => (long?)taxonomy.Tree.Ids[node]), null];
        _results = [.. results];
        var unhandled = FindUnhandled(out var unmatched);

        // A switch expression throws on an unmatched null, so null needs an arm. A switch statement just skips it.
        var lacksNull = operation is ISwitchExpressionOperation && unmatched.Contains(null) && MayBeNull(value);
        Missing = results.FindAll(id => id is null ? lacksNull : unhandled.Contains(id));
    }

    public CompiledTaxonomy Taxonomy { get; }

    /// <summary>The node whose children are the results. For <c>Root()</c> it is the tree's top.</summary>
    public int Parent { get; }

    public List<SwitchArm> Arms { get; }

    /// <summary>The results that no arm handles, in the tree's order.</summary>
    public List<long?> Missing { get; }

    /// <summary>Null for any other switch, and for a parent that is no constant.</summary>
    public static BranchSwitch? Of(IOperation? operation, KnownTaxonomies known)
    {
        var value = (operation as ISwitchExpressionOperation)?.Value ?? (operation as ISwitchOperation)?.Value;
        if (IdTypeOf(value?.Type) is not { } ids || CallFinder.Find(value) is not { } call || !IsBranchMethod(call.TargetMethod, ids))
        {
            return null;
        }

        if (known.WithIdType(ids) is not { } taxonomy || ParentOf(call, taxonomy) is not { } parent)
        {
            return null;
        }

        return new BranchSwitch(operation!, value!, taxonomy, parent);
    }

    public bool CanBe(long? id) => _results.Contains(id);

    private static INamedTypeSymbol? IdTypeOf(ITypeSymbol? type)
    {
        var plain = CallFinder.IsNullable(type) ? ((INamedTypeSymbol)type!).TypeArguments[0] : type;
        var mayBeIds = plain?.TypeKind == TypeKind.Enum && plain.Name.EndsWith(GeneratedNames.EnumSuffix, StringComparison.Ordinal);
        return mayBeIds ? (INamedTypeSymbol)plain! : null;
    }

    private static bool IsBranchMethod(IMethodSymbol method, INamedTypeSymbol ids) =>
        (method.Name, method.Parameters.Length) is (GeneratedNames.Root, 1) or (GeneratedNames.BranchUnder, 2)
        && method.ContainingType.GetAttributes().Any(CompiledTaxonomy.IsTable)
        && SymbolEqualityComparer.Default.Equals(method.Parameters[0].Type, ids);

    private static int? ParentOf(IInvocationOperation call, CompiledTaxonomy taxonomy)
    {
        var tree = taxonomy.Tree;
        if (call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 1) is { } parent)
        {
            return parent.Value.ConstantValue.Value is long id ? tree.Resolve(id) : null;
        }

        var isOfColumn = tree.Columns.Any(column => Identifiers.From(column.Name) == GeneratedNames.Root);
        return isOfColumn ? null : tree.Top;
    }

    private static bool MayBeNull(IOperation value) =>
        CallFinder.IsNullable(value.Type)
        && value.SemanticModel!.GetTypeInfo(value.Syntax).Nullability.FlowState != NullableFlowState.NotNull;

    /// <summary>
    /// Finds the unhandled results. A throwing arm handles only the nodes that it names, so a throwing default handles none.
    /// </summary>
    private HashSet<long?> FindUnhandled(out HashSet<long?> unmatched)
    {
        HashSet<long?> unhandled = [];
        unmatched = [.. _results];
        foreach (var arm in Arms.Where(arm => !arm.HasGuard))
        {
            var matched = arm.Match(unmatched);
            unmatched.ExceptWith(matched);
            if (arm.Throws)
            {
                unhandled.UnionWith(matched.Except(arm.Constants.Select(SwitchArm.ValueOf)));
            }
        }

        unhandled.UnionWith(unmatched);
        return unhandled;
    }
}
