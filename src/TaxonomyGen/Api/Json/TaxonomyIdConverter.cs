#if NET
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace TaxonomyGen;

/// <summary>How a <see cref="TaxonomyIdConverter{TId}"/> writes an id.</summary>
public enum TaxonomyIdFormat
{
    /// <summary>As the number, which JavaScript holds exactly unless the file's own key is larger than 2^53.</summary>
    Number,

    /// <summary>As the node's path.</summary>
    Path,

    /// <summary>As the node's key. A node without one is written as its id in a string.</summary>
    Key,
}

/// <summary>Reads and writes ids with System.Text.Json, as values and as dictionary keys, and refuses any that names no node.</summary>
/// <remarks>
/// One source generator cannot see another's types. So for a <see cref="JsonSerializerContext"/> in the project that generates
/// the taxonomy, add the converter to <see cref="JsonSerializerOptions.TypeInfoResolverChain"/>: it supplies what the context lacks.
/// </remarks>
/// <typeparam name="TId">The generated enum of ids.</typeparam>
/// <param name="taxonomy">The taxonomy that the ids belong to.</param>
/// <param name="format">How ids are written. A JSON number is read as an id in any format.</param>
public class TaxonomyIdConverter<TId>(Taxonomy<TId> taxonomy, TaxonomyIdFormat format = TaxonomyIdFormat.Number)
    : JsonConverter<TId>,
        IJsonTypeInfoResolver
    where TId : struct
{
    private readonly Taxonomy<TId> _taxonomy = taxonomy ?? throw new ArgumentNullException(nameof(taxonomy));

    /// <inheritdoc/>
    public override TId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number when reader.TryGetInt64(out var number) => Node(TypedIds.FromNumber<TId>(number)).Id,
            JsonTokenType.String or JsonTokenType.PropertyName => Parse(reader.GetString()!),
            _ => throw new JsonException($"A {typeof(TId).Name} is a whole number or a string."),
        };

    /// <inheritdoc/>
    public override TId ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TId value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (format == TaxonomyIdFormat.Number)
        {
            writer.WriteNumberValue(TypedIds.ToNumber(Node(value).Id));
        }
        else
        {
            writer.WriteStringValue(Spell(Node(value)));
        }
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, TId value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WritePropertyName(Spell(Node(value)));
    }

    /// <summary>The metadata for <typeparamref name="TId"/> and its nullable form, or null for any other type.</summary>
    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) =>
        type == typeof(TId) ? JsonMetadataServices.CreateValueInfo<TId>(options, this)
        : type == typeof(TId?)
            ? JsonMetadataServices.CreateValueInfo<TId?>(
                options,
                JsonMetadataServices.GetNullableConverter(JsonMetadataServices.CreateValueInfo<TId>(options, this))
            )
        : null;

    private TaxonomyNode<TId> Node(TId id) =>
        _taxonomy.TryGetById(id, out var node)
            ? node
            : throw new JsonException(_taxonomy.Tree.ExplainMissing(TypedIds.ToNumber(id), typeof(TId)));

    private string Spell(TaxonomyNode<TId> node) =>
        format switch
        {
            // Where TAX001 is allowed, writing a path that two nodes share would lose which one it was.
            TaxonomyIdFormat.Path => _taxonomy.TryParse(node.Path, out _) ? node.Path : throw NotAPath(node.Path),
            TaxonomyIdFormat.Key when node.Key is { } key => key,
            _ => TypedIds.ToNumber(node.Id).ToString(CultureInfo.InvariantCulture),
        };

    private TId Parse(string text)
    {
        if (format == TaxonomyIdFormat.Path)
        {
            return _taxonomy.TryParse(text, out var atPath) ? atPath.Id : throw NotAPath(text);
        }

        if (format == TaxonomyIdFormat.Key && _taxonomy.TryGetByKey(text, out var keyed))
        {
            return keyed.Id;
        }

        return StableHash.IsPlainNumber(text, out var number)
            ? Node(TypedIds.FromNumber<TId>(number)).Id
            : throw new JsonException($"No node has the {(format == TaxonomyIdFormat.Key ? "key" : "id")} {Quote.Of(text)}.");
    }

    private JsonException NotAPath(string path) => new(_taxonomy.Tree.ByPath.Explain(path));
}
#endif
