using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace TaxonomyGen.AspNetCore;

/// <summary>
/// Describes an id as a 64-bit number or as a string. On its own, OpenAPI has no schema for a type with a converter, and would
/// call an enum an integer, which many clients hold in 32 bits.
/// </summary>
internal sealed class OpenApiIds(KnownIds known)
{
    public void AddTo(OpenApiOptions options)
    {
        var nameOf = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = info => known.Find(info.Type) is null ? nameOf(info) : null;
        options.AddSchemaTransformer((schema, context, _) =>
        {
            Transform(schema, context);
            return Task.CompletedTask;
        });
    }

    private void Transform(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        var info = context.JsonTypeInfo;
        if (known.Find(info.Type) is not null)
        {
            var isInUrl = context.ParameterDescription is { } parameter && parameter.Source != BindingSource.Body;
            Describe(schema, info.Type, canBeNull: !isInUrl);
        }
        else if (known.Find(info.ElementType) is not null && info.Kind == JsonTypeInfoKind.Enumerable)
        {
            schema.Items = Describe(new OpenApiSchema(), info.ElementType!, canBeNull: true);
        }
        else if (known.Find(info.ElementType) is not null && info.Kind == JsonTypeInfoKind.Dictionary)
        {
            schema.AdditionalProperties = Describe(new OpenApiSchema(), info.ElementType!, canBeNull: true);
        }
    }

    private OpenApiSchema Describe(OpenApiSchema schema, Type type, bool canBeNull)
    {
        var ids = known.Require(type);
        var isNumber = ids.Format == TaxonomyIdFormat.Number;
        var kind = isNumber ? JsonSchemaType.Integer : JsonSchemaType.String;
        schema.Type = canBeNull && type != ids.Type ? kind | JsonSchemaType.Null : kind;
        schema.Format = isNumber ? "int64" : null;
        schema.Enum = null;
        return schema;
    }
}
