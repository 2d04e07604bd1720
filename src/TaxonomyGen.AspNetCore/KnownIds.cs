using Microsoft.Extensions.DependencyInjection;

namespace TaxonomyGen.AspNetCore;

/// <summary>The id types of all taxonomies that an application has added.</summary>
internal sealed class KnownIds
{
    private const string Advice = "Call services.AddTaxonomy(...) with the generated taxonomy, such as Products.Taxonomy.";

    private readonly Dictionary<Type, IdType> _types = [];

    public static KnownIds Of(IServiceProvider services) =>
        services.GetService<KnownIds>() ?? throw new InvalidOperationException($"No taxonomy has been added. {Advice}");

    public void Add(IdType ids)
    {
        if (!_types.TryAdd(ids.Type, ids))
        {
            throw new InvalidOperationException($"The taxonomy of {ids.Type.Name} has been added already.");
        }
    }

    /// <summary>The id type that a type is, or is the nullable form of.</summary>
    public IdType? Find(Type? type) => type is null ? null : _types.GetValueOrDefault(Nullable.GetUnderlyingType(type) ?? type);

    public IdType Require(Type type) =>
        Find(type) ?? throw new InvalidOperationException($"[TaxonomyId] is on a {type.Name}, which is no added taxonomy's id. {Advice}");
}
