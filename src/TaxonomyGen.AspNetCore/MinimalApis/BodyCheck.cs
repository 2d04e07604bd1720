using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace TaxonomyGen.AspNetCore.MinimalApis;

/// <summary>
/// Finds the ids in a bound body that break a <see cref="TaxonomyIdAttribute"/>, and those that the request has left out and that
/// are therefore 0. It goes by the JSON metadata, which an application has even when it is compiled ahead of time.
/// </summary>
internal sealed class BodyCheck(KnownIds known, JsonSerializerOptions json)
{
    private const int MaxProblems = 200;

    private static readonly ConditionalWeakTable<JsonPropertyInfo, TaxonomyIdAttribute?> Rules = [];

    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);

    public Dictionary<string, string[]> Problems { get; } = [];

    /// <summary>The recursion is as deep as the body, which the serializer has limited.</summary>
    public void Visit(object? value, TaxonomyIdAttribute? rule, string path)
    {
        if (value is null || Problems.Count >= MaxProblems)
        {
            return;
        }

        if (rule is not null || known.Find(value.GetType()) is not null)
        {
            var problem = rule is null ? known.Require(value.GetType()).Check(value, rule: null) : rule.Check(value, known, path);
            if (problem is not null)
            {
                Problems[path] = [problem];
            }
        }
        else if (json.TryGetTypeInfo(value.GetType(), out var info) && info.Kind != JsonTypeInfoKind.None && _seen.Add(value))
        {
            VisitParts(value, info, path);
        }
    }

    /// <summary>On a record, the attribute is on the constructor's parameter.</summary>
    private static TaxonomyIdAttribute? RuleOf(JsonPropertyInfo property)
    {
        ICustomAttributeProvider?[] places = [property.AttributeProvider, property.AssociatedParameter?.AttributeProvider];
        var attributes = places.SelectMany(place => place?.GetCustomAttributes(typeof(TaxonomyIdAttribute), inherit: true) ?? []);
        return attributes.OfType<TaxonomyIdAttribute>().FirstOrDefault();
    }

    private void VisitParts(object value, JsonTypeInfo info, string path)
    {
        if (value is IDictionary entries)
        {
            foreach (DictionaryEntry entry in entries)
            {
                Visit(entry.Value, rule: null, $"{path}.{entry.Key}");
            }
        }
        else if (value is IEnumerable items && info.Kind == JsonTypeInfoKind.Enumerable && info.ElementType?.IsPrimitive == false)
        {
            foreach (var (index, item) in items.Cast<object?>().Index())
            {
                Visit(item, rule: null, $"{path}[{index}]");
            }
        }

        // A property that only computes its value has not come from the request.
        foreach (var property in info.Properties.Where(property => property.Set is not null || property.AssociatedParameter is not null))
        {
            Visit(property.Get?.Invoke(value), Rules.GetValue(property, RuleOf), $"{path}.{property.Name}");
        }
    }
}
