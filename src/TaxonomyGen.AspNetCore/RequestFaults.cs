using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace TaxonomyGen.AspNetCore;

/// <summary>
/// Records that the current request has an unknown id. A JSON converter has no access to the request, and ASP.NET Core swallows its
/// exception, so the record is kept in an <c>AsyncLocal</c>.
/// </summary>
internal sealed class RequestFaults
{
    private static readonly AsyncLocal<RequestFaults?> Flowing = new();

    public static RequestFaults? Current => Flowing.Value;

    /// <summary>The converter's refusal. The serializer adds the path of the field to it as it passes.</summary>
    public JsonException? InJson { get; set; }

    public bool InBinding { get; set; }

    /// <summary>Starts a note, which lasts until the calling async method returns.</summary>
    public static RequestFaults Begin() => Flowing.Value = new RequestFaults();
}

/// <summary>The library's converter, which also notes each refusal for the current request.</summary>
internal sealed class ReportingConverter<TId>(Taxonomy<TId> taxonomy, TaxonomyIdFormat format) : TaxonomyIdConverter<TId>(taxonomy, format)
    where TId : struct
{
    /// <summary>As the last resolver, it supplies the metadata for an id that no context of the application lists.</summary>
    public void AddTo(JsonSerializerOptions options)
    {
        options.Converters.Insert(0, this);
        options.TypeInfoResolverChain.Add(this);
    }

    public override TId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return base.Read(ref reader, typeToConvert, options);
        }
        catch (JsonException e)
        {
            RequestFaults.Current?.InJson = e;
            throw;
        }
    }

    public override TId ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return base.ReadAsPropertyName(ref reader, typeToConvert, options);
        }
        catch (JsonException e)
        {
            RequestFaults.Current?.InJson = e;
            throw;
        }
    }
}

/// <summary>Lets an application that is compiled ahead of time write problem details without listing them itself.</summary>
[JsonSerializable(typeof(HttpValidationProblemDetails))]
internal sealed partial class ProblemJson : JsonSerializerContext;
