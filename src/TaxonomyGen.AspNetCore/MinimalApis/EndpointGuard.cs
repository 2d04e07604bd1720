using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace TaxonomyGen.AspNetCore.MinimalApis;

/// <summary>
/// Checks the ids of one endpoint. Minimal APIs have no place for a binder, so ids in text are rewritten as numbers before the
/// framework binds them, and a filter then checks those in the bound body.
/// </summary>
internal sealed class EndpointGuard
{
    private readonly KnownIds _known;
    private readonly JsonSerializerOptions _json;
    private List<(ParameterInfo Parameter, TaxonomyIdAttribute? Rule)> _bodies = [];
    private TextValues? _textValues;

    private EndpointGuard(IServiceProvider services)
    {
        _known = KnownIds.Of(services);
        _json = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
    }

    /// <summary>An endpoint gets one guard, even if it is in a group that asks for one too.</summary>
    public static void Prepare(EndpointBuilder endpoint)
    {
        if (!endpoint.Metadata.OfType<EndpointGuard>().Any())
        {
            var guard = new EndpointGuard(endpoint.ApplicationServices);
            endpoint.Metadata.Add(guard);
            endpoint.FilterFactories.Add((_, next) => call => guard.CheckBodies(call) is { } problem ? new(problem) : next(call));
        }
    }

    /// <summary>It runs last, when the endpoint's parameters are known and its delegate has been made.</summary>
    public static void Wrap(EndpointBuilder endpoint)
    {
        var guard = endpoint.Metadata.OfType<EndpointGuard>().First();
        var parameters = endpoint.Metadata.OfType<IParameterBindingMetadata>().ToList();
        if (guard._textValues is not null || parameters.Count == 0 || endpoint.RequestDelegate is not { } inner)
        {
            return;
        }

        var accepted = endpoint.Metadata.OfType<IAcceptsMetadata>().Select(accepts => accepts.RequestType).ToList();
        var bodies = parameters.Select(parameter => parameter.ParameterInfo).Where(body => accepted.Contains(body.ParameterType));
        guard._bodies = [.. bodies.Select(body => (body, body.GetCustomAttribute<TaxonomyIdAttribute>()))];
        guard._textValues = new TextValues(guard._known, parameters, (endpoint as RouteEndpointBuilder)?.RoutePattern);
        endpoint.RequestDelegate = context => guard.InvokeAsync(context, inner);
        if (guard._bodies.Count > 0 || guard._textValues.HasIds)
        {
            var (status, type) = (StatusCodes.Status400BadRequest, typeof(HttpValidationProblemDetails));
            endpoint.Metadata.Insert(0, new ProducesResponseTypeMetadata(status, type, ["application/problem+json"]));
        }
    }

    /// <summary>A parameter may be a property of an argument that is marked <c>[AsParameters]</c>.</summary>
    private static object? ArgumentFor(ParameterInfo parameter, IList<object?> arguments) =>
        parameter.Member is PropertyInfo property
            ? property.GetValue(arguments.First(property.DeclaringType!.IsInstanceOfType))
            : arguments[parameter.Position];

    private async Task InvokeAsync(HttpContext context, RequestDelegate inner)
    {
        var problems = await _textValues!.RewriteAsync(context.Request).ConfigureAwait(false);
        if (problems.Count == 0 && await RunAsync(context, inner).ConfigureAwait(false) is { } refusal)
        {
            problems[refusal.Path ?? "$"] = [refusal.Message];
        }

        if (problems.Count > 0)
        {
            await TypedResults.ValidationProblem(problems).ExecuteAsync(context).ConfigureAwait(false);
        }
    }

    /// <summary>Runs the endpoint. Returns the converter's exception if that is why the body could not be bound.</summary>
    private static async Task<JsonException?> RunAsync(HttpContext context, RequestDelegate inner)
    {
        var faults = RequestFaults.Begin();
        try
        {
            await inner(context).ConfigureAwait(false);
        }
        catch (BadHttpRequestException e) when (faults.InJson is not null && e.InnerException == faults.InJson)
        {
            // The framework throws this only in development, and otherwise answers with an empty 400.
            return faults.InJson;
        }

        return context.Response is { HasStarted: false, StatusCode: StatusCodes.Status400BadRequest } ? faults.InJson : null;
    }

    private ValidationProblem? CheckBodies(EndpointFilterInvocationContext call)
    {
        var check = new BodyCheck(_known, _json);
        foreach (var (body, rule) in _bodies)
        {
            check.Visit(ArgumentFor(body, call.Arguments), rule, path: "$");
        }

        return check.Problems.Count > 0 ? TypedResults.ValidationProblem(check.Problems) : null;
    }
}
