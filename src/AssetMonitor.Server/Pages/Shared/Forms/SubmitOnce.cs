using System.Diagnostics;
using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>A handler that does no harm when it runs twice, and so need not wait for the database to note it.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RepeatableAttribute : Attribute;

/// <summary>Carries out each form once. A double click or a reload gets the first answer again.</summary>
internal sealed class SubmitOnce(IServiceScopeFactory scopes, IHostApplicationLifetime host) : IAsyncResourceFilter
{
    // Proxies tend to give up after a minute.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(45);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var http = context.HttpContext;
        if (IsRepeatable(context) || await Submission.OfAsync(http.Request, http.RequestAborted) is not { } submission)
        {
            await next();
            return;
        }

        // A browser drops its first request when it sends the second, and that must not stop the work halfway.
        var browserLeft = http.RequestAborted;
        http.RequestAborted = host.ApplicationStopping;

        // Apart from the handler's own, so that neither saves the other's changes.
        await using var scope = scopes.CreateAsyncScope();
        var log = ActivatorUtilities.CreateInstance<SubmissionLog>(scope.ServiceProvider);
        while (!await log.TryStartAsync(submission.Key, http.RequestAborted))
        {
            context.Result = await FirstAnswerAsync(http, submission, log, browserLeft);
            if (context.Result is not null)
                return;
        }

        await CarryOutAsync(http, submission, log, next);
    }

    private static bool IsRepeatable(ResourceExecutingContext context)
    {
        if (
            context.ActionDescriptor is not CompiledPageActionDescriptor page
            || page.HandlerTypeInfo == typeof(ErrorModel)
        )
            return true;

        var name = $"{context.HttpContext.Request.Query["handler"]}";
        return page.HandlerMethods.Any(handler =>
            string.Equals(handler.Name ?? "", name, StringComparison.OrdinalIgnoreCase)
            && handler.MethodInfo.GetCustomAttribute<RepeatableAttribute>() is not null
        );
    }

    private static async Task CarryOutAsync(
        HttpContext http,
        Submission submission,
        SubmissionLog log,
        ResourceExecutionDelegate next
    )
    {
        var (response, browser) = (http.Response, http.Response.Body);
        using var page = new MemoryStream();
        ResourceExecutedContext executed;
        try
        {
            response.Body = page;
            executed = await next();
        }
        finally
        {
            response.Body = browser;
        }

        if (
            executed.Exception is not null
            || response.StatusCode >= StatusCodes.Status400BadRequest
            || FormRefusal.Of(http) is not null
        )
        {
            await log.ForgetAsync(submission.Key, CancellationToken.None);
        }
        else
        {
            var answer = new FormAnswer(response.Headers.Location, Encoding.UTF8.GetString(page.ToArray()));
            await log.FinishAsync(submission.Key, submission.Encrypt(answer), CancellationToken.None);
        }

        if (executed.Exception is null && page.Length > 0)
            await browser.WriteAsync(page.ToArray(), http.RequestAborted);
    }

    /// <returns>Null when the first one changed nothing, so that this one is to be carried out.</returns>
    private static async Task<IActionResult?> FirstAnswerAsync(
        HttpContext http,
        Submission submission,
        SubmissionLog log,
        CancellationToken cancel
    )
    {
        for (var waiting = Stopwatch.StartNew(); waiting.Elapsed < LongestWait; await Task.Delay(Pause, cancel))
        {
            switch (await log.FindAsync(submission.Key, cancel))
            {
                case null:
                    return null;
                case { IsDone: true, Answer: { } stored }:
                    http.Response.Headers.CacheControl = "no-cache, no-store";
                    return ResultOf(submission.Decrypt(stored));
                case { IsDone: true }:
                    return Conflict(
                        http,
                        Message.Of($"This form was sent and carried out already, so nothing was done again.")
                    );
            }
        }

        return Conflict(
            http,
            Message.Of(
                $"This form was sent already, and has not finished. Wait a little, and check what is stored before you fill it in again."
            )
        );
    }

    private static IActionResult ResultOf(FormAnswer answer) =>
        answer.Location is { } location
            ? new RedirectResult(location)
            : new ContentResult { Content = answer.Html, ContentType = "text/html; charset=utf-8" };

    private static StatusCodeResult Conflict(HttpContext http, Message why)
    {
        new ErrorCause(why).NoteIn(http);
        return new(StatusCodes.Status409Conflict);
    }
}
