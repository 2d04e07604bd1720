using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using TaxonomyGen.AspNetCore;
using TaxonomyGen.AspNetCore.MinimalApis;
using TaxonomyGen.AspNetCore.Mvc;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace TaxonomyGen;

/// <summary>Sets an application up to take ids in requests.</summary>
public static class TaxonomySetup
{
    /// <summary>
    /// Sets up JSON, the binding of MVC and Razor Pages, and OpenAPI for a taxonomy's ids. A request with an id that names no node
    /// is then answered with 400, and a retired id becomes its successor. Minimal APIs also need <see cref="WithTaxonomies"/>.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="taxonomy">A generated taxonomy.</param>
    /// <param name="format">How ids are written in JSON. A URL or a form takes that form too, beside the number.</param>
    /// <exception cref="InvalidOperationException">The taxonomy has been added before.</exception>
    public static IServiceCollection AddTaxonomy<TId>(
        this IServiceCollection services,
        Taxonomy<TId> taxonomy,
        TaxonomyIdFormat format = TaxonomyIdFormat.Number
    )
        where TId : struct, Enum
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(taxonomy);
        var known = services.FirstOrDefault(service => service.ServiceType == typeof(KnownIds))?.ImplementationInstance as KnownIds;
        (known ?? AddSharedServices(services)).Add(new IdType<TId>(taxonomy, format));

        // These run after the application's own settings, so that they come before a converter for all enums.
        var converter = new ReportingConverter<TId>(taxonomy, format);
        services.PostConfigure<HttpJsonOptions>(json => converter.AddTo(json.SerializerOptions));
        services.PostConfigure<JsonOptions>(json => converter.AddTo(json.JsonSerializerOptions));
        return services;
    }

    /// <summary>
    /// Checks the ids that a minimal API's endpoint, or each endpoint of a group, takes from the route, the query, a header, a form
    /// or the body. The handler runs only if they all name nodes.
    /// </summary>
    public static TBuilder WithTaxonomies<TBuilder>(this TBuilder builder)
        where TBuilder : IEndpointConventionBuilder
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.Add(EndpointGuard.Prepare);
        builder.Finally(EndpointGuard.Wrap);
        return builder;
    }

    private static KnownIds AddSharedServices(IServiceCollection services)
    {
        var known = new KnownIds();
        services.AddSingleton(known);
        services.PostConfigure<HttpJsonOptions>(json => json.SerializerOptions.TypeInfoResolverChain.Add(ProblemJson.Default));
        services.PostConfigure<MvcOptions>(new MvcIds(known).AddTo);
        services.PostConfigureAll<OpenApiOptions>(new OpenApiIds(known).AddTo);
        return known;
    }
}
