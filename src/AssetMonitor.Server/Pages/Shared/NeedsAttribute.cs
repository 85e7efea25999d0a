using System.Reflection;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace AssetMonitor.Server.Pages;

/// <summary>
/// The role that one handler needs, where it is more than its page's. Razor Pages ignores [Authorize] on a handler.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NeedsAttribute(Role role) : Attribute
{
    public Role Role => role;
}

internal sealed class HandlerRoles : IAsyncPageFilter
{
    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var handler = context.HandlerMethod?.MethodInfo;
        var (user, needs) = (context.HttpContext.User, handler?.GetCustomAttribute<NeedsAttribute>());
        if (needs is not null)
            context.HttpContext.RequestServices.GetRequiredService<AppDb>().Limit(user.AccessScope(), needs.Role);

        if (
            handler is null
            && context.ActionDescriptor.HandlerMethods.Any(each => each.Name is null && each.HttpMethod == "Get")
            && context.HandlerInstance is not ErrorModel
        )
            context.Result = new StatusCodeResult(StatusCodes.Status405MethodNotAllowed);
        else if (needs is not null && !user.Is(needs.Role))
            context.Result = new ForbidResult();
        else if (HttpMethods.IsPost(context.HttpContext.Request.Method))
            await SiteAccess.RequireRecordsAsync(context.HttpContext);

        if (context.Result is null)
            await next();
    }
}
