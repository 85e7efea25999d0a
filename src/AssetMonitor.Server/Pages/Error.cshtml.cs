using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>Stands in for a page that could not be shown. It tells nothing but why, so it needs no sign-in.</summary>
[AllowAnonymous]
[IgnoreAntiforgeryToken]
internal sealed class ErrorModel : PageModel
{
    public Message Explanation { get; private set; } = null!;

    public ErrorCause? Cause { get; private set; }

    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        var failure = HttpContext.Features.Get<IExceptionHandlerFeature>()?.Error;
        var refused = failure as InputException;
        Response.StatusCode =
            refused is not null ? 400
            : Response.StatusCode == 200 ? 404
            : Response.StatusCode;
        Cause = ErrorCause.Of(HttpContext);
        Explanation = refused?.Problems[0].Message
            ?? Cause?.Why
            ?? Failures.OfStorage(failure)
            ?? Message.Of(
                Response.StatusCode switch
                {
                    400 or 413 => (FormattableString)
                        $"The form could not be accepted. It may have expired, or its file may be too large. Go back, reload the page and try again.",
                    401 or 403 => $"Your role does not allow this. An administrator can change it.",
                    429 => $"{Failures.TooManyRequests}",
                    404 or 405 => $"There is no such page.",
                    _ => $"Something went wrong on the server. The server's log has the details.",
                }
            );
        context.Result = Page();
    }
}
