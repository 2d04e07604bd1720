using System.Net;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TaxonomyGen.Tests;

/// <summary>A real server on a free loopback port, with the taxonomy Gear and this project's controllers.</summary>
internal sealed class Server(WebApplication app) : IAsyncDisposable
{
    public HttpClient Client { get; } = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.First()) };

    public static async Task<Server> StartAsync(TaxonomyIdFormat format, Action<WebApplication> map, string environment = "Production")
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = environment });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new JsonStringEnumConverter()));
        builder.Services.AddTaxonomy(Gear.Taxonomy, format).AddTaxonomy(Goods.Taxonomy).AddOpenApi();
        builder.Services.AddControllers().AddApplicationPart(typeof(Server).Assembly);
        var app = builder.Build();
        app.UseRequestLocalization("en", "de");
        app.MapControllers();
        map(app);
        await app.StartAsync();
        return new Server(app);
    }

    /// <summary>Sends a GET, or a POST of JSON or a form. It gives the answer's text, or "400" with each field and its problem.</summary>
    public async Task<string> AskAsync(string address, string? body = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, address);
        request.Content = body is null ? null : new StringContent(body, null, body[0] is '{' or '[' ? "application/json" : "application/x-www-form-urlencoded");
        using var response = await Client.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        if (response.StatusCode != HttpStatusCode.BadRequest || response.Content.Headers.ContentType?.MediaType != "application/problem+json")
        {
            return response.IsSuccessStatusCode ? text : $"{(int)response.StatusCode} without a problem";
        }

        return "400 " + string.Join("; ", JsonNode.Parse(text)!["errors"]!.AsObject().Select(field => $"{field.Key}: {string.Join(" ", field.Value!.AsArray())}"));
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }
}
