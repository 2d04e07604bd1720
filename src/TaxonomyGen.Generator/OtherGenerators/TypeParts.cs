using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Generator.OtherGenerators;

/// <summary>Takes types apart, as serializers, binders and mappers do.</summary>
internal static class TypeParts
{
    // A generic type can have a member that makes a new, longer type at every step.
    private const int MaxReachable = 1000;

    /// <summary>The element type of an array, or the arguments of a generic type.</summary>
    public static IEnumerable<ITypeSymbol> Arguments(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => new[] { array.ElementType },
            INamedTypeSymbol named => named.TypeArguments.AsEnumerable(),
            _ => [],
        };

    /// <summary>The public instance properties that the project declares for a type. Other assemblies cannot name its enum.</summary>
    public static IEnumerable<IPropertySymbol> Properties(ITypeSymbol type)
    {
        for (var owner = type; owner is { DeclaringSyntaxReferences.IsEmpty: false }; owner = owner.BaseType)
        {
            foreach (var property in owner.GetMembers().OfType<IPropertySymbol>())
            {
                if (property is { IsStatic: false, DeclaredAccessibility: Accessibility.Public } && !IsIgnored(property))
                {
                    yield return property;
                }
            }
        }
    }

    /// <summary>The type, its arguments and the types of its properties, and so on, each once.</summary>
    public static IEnumerable<ITypeSymbol> Reachable(ITypeSymbol start)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default) { start };
        var pending = new Queue<ITypeSymbol>([start]);
        while (pending.Count > 0 && seen.Count < MaxReachable)
        {
            var type = pending.Dequeue();
            yield return type;
            foreach (var part in Arguments(type).Concat(Properties(type).Select(property => property.Type)).Where(seen.Add))
            {
                pending.Enqueue(part);
            }
        }
    }

    private static bool IsIgnored(IPropertySymbol property) =>
        property
            .GetAttributes()
            .Any(attribute =>
                attribute.NamedArguments.IsEmpty
                && attribute.AttributeClass?.Name is "JsonIgnoreAttribute" or "ConfigurationIgnoreAttribute" or "MapperIgnoreAttribute"
            );
}
