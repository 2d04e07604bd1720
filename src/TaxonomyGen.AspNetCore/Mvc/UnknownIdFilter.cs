using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace TaxonomyGen.AspNetCore.Mvc;

/// <summary>
/// Answers a request whose id names no node with 400, as <c>[ApiController]</c> does. Any other handler would be run with the id 0.
/// </summary>
internal sealed class UnknownIdFilter : IAsyncResourceFilter, IActionFilter, IPageFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        RequestFaults.Begin();
        await next().ConfigureAwait(false);
    }

    public void OnActionExecuting(ActionExecutingContext context) => context.Result ??= BadRequestFor(context);

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context) => context.Result ??= BadRequestFor(context);

    public void OnActionExecuted(ActionExecutedContext context) { }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }

    private static BadRequestObjectResult? BadRequestFor(ActionContext context)
    {
        var hasUnknownId = RequestFaults.Current is { InBinding: true } or { InJson: not null };
        if (!hasUnknownId)
        {
            return null;
        }

        var factory = context.HttpContext.RequestServices.GetRequiredService<ProblemDetailsFactory>();
        var problem = factory.CreateValidationProblemDetails(context.HttpContext, context.ModelState, StatusCodes.Status400BadRequest);
        return new BadRequestObjectResult(problem) { ContentTypes = { "application/problem+json" } };
    }
}
