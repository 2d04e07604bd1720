using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;

namespace TaxonomyGen.AspNetCore.MinimalApis;

/// <summary>Checks the ids in a request's route, query, headers and form, and rewrites each as the number of a node in use.</summary>
internal sealed class TextValues
{
    private readonly KnownIds _known;
    private readonly List<Field> _fields = [];
    private readonly List<Type> _formModels = [];

    public TextValues(KnownIds known, IEnumerable<IParameterBindingMetadata> parameters, RoutePattern? route)
    {
        _known = known;
        foreach (var parameter in parameters)
        {
            var type = parameter.ParameterInfo.ParameterType;
            var attributes = parameter.ParameterInfo.GetCustomAttributes(inherit: true);
            var (source, name) = SourceOf(attributes, parameter.Name, route);
            if (known.Find(ElementOf(type) ?? type) is { } ids && source != Source.Body)
            {
                var isRequired = type == ids.Type && !parameter.IsOptional;
                _fields.Add(new Field(source, name, ids, attributes.OfType<TaxonomyIdAttribute>().FirstOrDefault(), isRequired));
            }
            else if (source == Source.Form)
            {
                _formModels.Add(type);
            }
        }
    }

    private enum Source
    {
        Route,
        Query,
        Header,
        Form,
        Body,
    }

    public bool HasIds => _fields.Count > 0;

    /// <summary>Returns the problems by field.</summary>
    public async Task<Dictionary<string, string[]>> RewriteAsync(HttpRequest request)
    {
        var form = await ReadFormAsync(request).ConfigureAwait(false);
        Dictionary<string, StringValues>? query = null;
        Dictionary<string, string[]> problems = [];
        foreach (var field in _fields.Concat(form?.Keys.Select(FieldOfModel).OfType<Field>().ToList() ?? []))
        {
            switch (field.Source)
            {
                case Source.Route:
                    request.RouteValues[field.Name] = (string?)Rewrite(field, request.RouteValues[field.Name]?.ToString(), problems);
                    break;
                case Source.Header:
                    RewriteIn(request.Headers, field, problems);
                    break;
                case Source.Query:
                    query ??= new(request.Query, StringComparer.OrdinalIgnoreCase);
                    RewriteIn(query, field, problems);
                    request.Query = new QueryCollection(query);
                    break;
                case Source.Form when form is not null:
                    RewriteIn(form, field, problems);
                    request.Form = new FormCollection(form, request.Form.Files);
                    break;
            }
        }

        return problems;
    }

    private static (Source Source, string Name) SourceOf(object[] attributes, string name, RoutePattern? route)
    {
        var stated = attributes.Select<object, (Source, string)?>(attribute => attribute switch
        {
            IFromRouteMetadata from => (Source.Route, from.Name ?? name),
            IFromQueryMetadata from => (Source.Query, from.Name ?? name),
            IFromHeaderMetadata from => (Source.Header, from.Name ?? name),
            IFromFormMetadata from => (Source.Form, from.Name ?? name),
            IFromBodyMetadata => (Source.Body, name),
            _ => null,
        });
        var usual = route?.GetParameter(name) is null ? Source.Query : Source.Route;
        return stated.FirstOrDefault(source => source is not null) ?? (usual, name);
    }

    /// <summary>The type inside an array, a list or a nullable type, or that of the values of a dictionary.</summary>
    private static Type? ElementOf(Type type) => type.IsArray ? type.GetElementType() : type.GenericTypeArguments.LastOrDefault();

    private void RewriteIn(IDictionary<string, StringValues> values, Field field, Dictionary<string, string[]> problems)
    {
        values.TryGetValue(field.Name, out var given);
        values.Remove(field.Name);
        if (Rewrite(field, given, problems) is { Count: > 0 } numbers)
        {
            values[field.Name] = numbers;
        }
    }

    /// <summary>An empty value, as a list with nothing chosen sends it, counts as left out.</summary>
    private StringValues Rewrite(Field field, StringValues given, Dictionary<string, string[]> problems)
    {
        List<string> numbers = [];
        foreach (var text in given.OfType<string>().Where(text => !string.IsNullOrWhiteSpace(text)))
        {
            if (field.Ids.TryParse(text, out var id, out var problem))
            {
                numbers.Add(id.ToString("D"));
                problem = field.Rule?.Check(id, _known, field.Name);
            }

            if (problem is not null)
            {
                problems.TryAdd(field.Name, [problem]);
            }
        }

        if (field.IsRequired && numbers.Count == 0)
        {
            problems.TryAdd(field.Name, [IdType.Missing]);
        }

        return new StringValues([.. numbers]);
    }

    /// <summary>Null if no parameter is from a form, or if the framework is going to refuse the form anyway.</summary>
    private async Task<Dictionary<string, StringValues>?> ReadFormAsync(HttpRequest request)
    {
        var isWanted = _formModels.Count > 0 || _fields.Exists(field => field.Source == Source.Form);
        var isForged = request.HttpContext.Features.Get<IAntiforgeryValidationFeature>()?.IsValid == false;
        if (!isWanted || isForged || !request.HasFormContentType)
        {
            return null;
        }

        try
        {
            return new(await request.ReadFormAsync().ConfigureAwait(false), StringComparer.OrdinalIgnoreCase);
        }
        catch (Exception e) when (e is IOException or InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>The field for a form key such as <c>Lines[0].Category</c>, or null if that property is not an id.</summary>
    private Field? FieldOfModel(string key)
    {
        var types = _formModels.Select(model => key.Split('.').Aggregate<string, Type?>(model, Follow));
        var ids = types.Select(_known.Find).FirstOrDefault(found => found is not null);
        return ids is null ? null : new Field(Source.Form, key, ids, Rule: null, IsRequired: false);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The framework binds a form to a model only without trimming.")]
    private static Type? Follow(Type? model, string step)
    {
        var name = step.Split('[')[0];
        var type = name.Length == 0 ? model : model?.GetProperties().FirstOrDefault(Is)?.PropertyType;
        return type is null ? null : ElementOf(type) ?? type;

        bool Is(PropertyInfo property) => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
    }

    private sealed record Field(Source Source, string Name, IdType Ids, TaxonomyIdAttribute? Rule, bool IsRequired);
}
