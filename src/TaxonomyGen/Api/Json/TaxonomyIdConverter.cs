#if NET
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;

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
/// A retired id becomes the id that replaced it, except as a dictionary's key: there the two can stand side by side, so each
/// stays itself. Add the converter to <see cref="JsonSerializerOptions.Converters"/>. Where a <see cref="JsonSerializerContext"/>
/// cannot see the enum, add it to <see cref="JsonSerializerOptions.TypeInfoResolverChain"/>: it supplies what the context lacks.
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
    public override TId ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = reader.GetString()!;
        if (RetiredIdOf(text) is not { } retired)
        {
            return Parse(text);
        }

        // This refuses an id that nothing replaced.
        _ = Node(retired);
        return retired;
    }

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
            writer.WriteStringValue(Format(Node(value)));
        }
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, TId value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        var node = Node(value);
        writer.WritePropertyName(_taxonomy.IsRetired(value) ? FormatRetired(value) : Format(node));
    }

    /// <summary>The metadata for <typeparamref name="TId"/> and its nullable form, or null for any other type.</summary>
    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        if (type != typeof(TId) && type != typeof(TId?))
        {
            return null;
        }

        var plain = JsonMetadataServices.CreateValueInfo<TId>(options, this);
        return type == typeof(TId)
            ? plain
            : JsonMetadataServices.CreateValueInfo<TId?>(options, JsonMetadataServices.GetNullableConverter(plain));
    }

    private static string Digits(TId id) => TypedIds.ToNumber(id).ToString(CultureInfo.InvariantCulture);

    private TaxonomyNode<TId> Node(TId id) =>
        _taxonomy.TryGetById(id, out var node)
            ? node
            : throw new JsonException(_taxonomy.Tree.ExplainMissing(TypedIds.ToNumber(id), typeof(TId)));

    private string Format(TaxonomyNode<TId> node) =>
        format switch
        {
            // Where TAX001 is allowed, writing a path that two nodes share would lose which one it was.
            TaxonomyIdFormat.Path => _taxonomy.TryParse(node.Path, out _) ? node.Path : throw NotAPath(node.Path),
            TaxonomyIdFormat.Key when node.Key is { } key => key,
            _ => Digits(node.Id),
        };

    /// <summary>Formats a retired id as its number in every format, because its successor may have its old path by now.</summary>
    private string FormatRetired(TId id)
    {
        var digits = Digits(id);
        if (RetiredIdOf(digits) is null)
        {
            throw new JsonException($"The retired id {digits} cannot be written as a key, because a node has that path.");
        }

        return digits;
    }

    /// <summary>The retired id that a dictionary key names by its number, its old key or its old path.</summary>
    private TId? RetiredIdOf(string text)
    {
        var tree = _taxonomy.Tree;
        if (tree.History.Retired.Count == 0 || (format == TaxonomyIdFormat.Path && tree.ByPath.IsPresent(text)))
        {
            return null;
        }

        var isNumber = StableHash.IsPlainNumber(text, out var number);
        long? id = format switch
        {
            _ when isNumber && tree.History.IsRetired(number) => number,
            TaxonomyIdFormat.Key => StableHash.IdOfKey(text),
            TaxonomyIdFormat.Path => tree.ByPath.FormerId(text),
            _ => null,
        };
        return id is not null && tree.History.IsRetired(id.Value) ? TypedIds.FromNumber<TId>(id.Value) : null;
    }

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

        if (StableHash.IsPlainNumber(text, out var number))
        {
            return Node(TypedIds.FromNumber<TId>(number)).Id;
        }

        var wanted = format == TaxonomyIdFormat.Key ? "key" : "id";
        throw new JsonException($"No node has the {wanted} {Quote.Of(text)}.");
    }

    private JsonException NotAPath(string path) => new(_taxonomy.Tree.ExplainPath(path));
}
#endif
