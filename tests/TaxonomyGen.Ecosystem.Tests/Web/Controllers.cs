using Microsoft.AspNetCore.Mvc;

namespace TaxonomyGen.Tests;

public sealed record Listing([TaxonomyId(LeavesOnly = true)] GearId Category, List<ListingLine>? Lines = null, [TaxonomyId(Under = Gear.Boats.Id)] GearId[]? Boats = null)
{
    public override string ToString() => string.Join(" ", (Lines ?? []).Select(line => line.Item).Prepend(Category));
}

public sealed class ListingLine
{
    public GearId Item { get; set; }
}

public sealed class ListingForm
{
    [TaxonomyId(LeavesOnly = true, ErrorMessage = "Be precise.")]
    public GearId Category { get; set; }

    public List<ListingLine> Lines { get; set; } = [];

    public override string ToString() => new Listing(Category, Lines).ToString();
}

/// <summary>Each action answers as the minimal API with the same address in <see cref="RequestTests"/> does.</summary>
[ApiController]
[Route("api")]
public class GearApiController : ControllerBase
{
    [HttpGet("one")]
    public string One(GearId id) => Show(id);

    [HttpGet("at/{id}")]
    public string At(GearId id) => Show(id);

    [HttpGet("optional")]
    public string Either(GearId? id, GearId other = Gear.Camp.Id) => Show($"{id} {other}");

    [HttpGet("many")]
    public string Many([FromQuery(Name = "id")] GearId[] ids) => Show(string.Join(" ", ids));

    [HttpGet("leaf")]
    public string Leaf([TaxonomyId(LeavesOnly = true)] GearId id) => Show(id);

    [HttpPost("json")]
    public string Json(Listing listing) => Show(listing);

    [HttpPost("form")]
    public string Form([FromForm] ListingForm form) => Show(form);

    private string Show(object value) => ModelState.IsValid ? $"{value}" : "invalid";
}

/// <summary>Without [ApiController], a handler is left to look at the model state.</summary>
public class GearPagesController : Controller
{
    [HttpGet("plain/one")]
    public string One(GearId id) => ModelState.IsValid ? $"{id}" : "invalid";

    [HttpPost("plain/json")]
    public string Body([FromBody] ListingLine line) => ModelState.IsValid ? $"{line.Item}" : "invalid";

    [HttpPost("plain/form")]
    public string Form(ListingForm form) => ModelState.IsValid ? $"{form}" : "shown again: " + ModelState["Category"]!.Errors[0].ErrorMessage;
}
