using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using TaxonomyGen;

namespace Storefront.Picker;

/// <summary>
/// The server's half of the <c>taxonomy-picker</c> element. This folder depends on nothing else in the sample: copy it,
/// embed its two assets as Storefront.csproj does, and map a picker for each field.
/// </summary>
internal static class PickerEndpoints
{
    // A longer list is no use to anybody, and search reaches the rest.
    private const int MaxOptions = 200;
    private const int MaxNameLength = 60;

    public static void MapPickerAssets(this IEndpointRouteBuilder app)
    {
        foreach (var (file, type) in new[] { ("picker.js", "text/javascript"), ("picker.css", "text/css") })
        {
            app.MapGet(
                $"/picker/{file}",
                () => Results.Stream(typeof(PickerEndpoints).Assembly.GetManifestResourceStream(file)!, $"{type}; charset=utf-8")
            );
        }
    }

    /// <param name="app">The application.</param>
    /// <param name="name">The picker is served at <c>/picker/name</c>.</param>
    /// <param name="rules">Gives the current rules and taxonomy.</param>
    /// <param name="add">Stores a new node under a parent, or refuses it.</param>
    public static void MapPicker<TId>(
        this IEndpointRouteBuilder app,
        string name,
        Func<TaxonomyPicker<TId>> rules,
        Func<string, TId?, (TId Id, TaxonomyRefusal? Refusal)>? add = null
    )
        where TId : struct
    {
        var group = app.MapGroup($"/picker/{name}");
        group.MapGet(
            "levels",
            (TId? at) =>
            {
                var picker = rules();
                return at is null ? Results.Ok(new[] { Level(picker.GetLevel()) })
                    : picker.Taxonomy.TryGetById(at.Value, out _) ? Results.Ok(picker.GetLevels(at.Value).Select(Level))
                    : Results.NotFound();
            }
        );
        group.MapGet("search", (string text) => rules().Taxonomy.Search(text, CultureInfo.CurrentUICulture, limit: 8).Select(Node));
        if (add is not null)
        {
            // Binding from a form makes ASP.NET Core check the antiforgery token.
            group.MapPost(
                "nodes",
                ([FromForm] string name, TId? parent) =>
                {
                    if (name.Length > MaxNameLength)
                    {
                        return Results.BadRequest(new { message = $"Use at most {MaxNameLength} characters." });
                    }

                    var (id, refusal) = add(name, parent);
                    return refusal is null
                        ? Results.Ok(Node(rules().Taxonomy[id]))
                        : Results.BadRequest(new { message = refusal.Message });
                }
            );
        }
    }

    /// <summary>The element's <c>data-state</c>: the limit and the chosen nodes, and nothing that grows with the taxonomy.</summary>
    public static string State<TId>(this TaxonomyPicker<TId> picker, IEnumerable<TId> chosen)
        where TId : struct =>
        JsonSerializer.Serialize(
            new
            {
                max = picker.MaxChoices,
                chosen = chosen
                    .Where(id => picker.Taxonomy.TryGetById(id, out _))
                    .Select(id => picker.Taxonomy[id])
                    .Distinct()
                    .Select(Node),
            }
        );

    private static object Level<TId>(TaxonomyLevel<TId> level)
        where TId : struct =>
        new
        {
            level.Label,
            level.CanAdd,
            selected = level.Selected is { } selected ? IdOf(selected) : null,
            options = level.Options.Where((node, i) => i < MaxOptions || node == level.Selected).Select(Node),
            more = Math.Max(0, level.Options.Count - MaxOptions),
        };

    private static object Node<TId>(TaxonomyNode<TId> node)
        where TId : struct =>
        new
        {
            id = IdOf(node),
            name = node.GetLabel(CultureInfo.CurrentUICulture),
            path = string.Join(" › ", node.ToBreadcrumb().Select(step => step.Label)),
            description = node.Description,
        };

    // A string, because JavaScript would round a key above 2^53.
    private static string IdOf<TId>(TaxonomyNode<TId> node)
        where TId : struct => Convert.ToInt64(node.Id, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
}
