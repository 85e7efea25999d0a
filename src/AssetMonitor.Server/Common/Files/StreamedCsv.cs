using System.Text;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Common;

/// <summary>A table that is too large for memory, as a route's or a page's answer.</summary>
internal sealed record StreamedCsv(string Name, Func<TextWriter, Task> WriteAsync) : IResult, IActionResult
{
    private const int BufferChars = 32 * 1024;

    public Task ExecuteAsync(HttpContext httpContext) =>
        Results
            .Stream(
                async body =>
                {
                    await using var writer = new StreamWriter(body, Encoding.UTF8, BufferChars, leaveOpen: true);
                    await WriteAsync(writer);
                },
                "text/csv; charset=utf-8",
                Download.SafeName($"{Name}.csv")
            )
            .ExecuteAsync(httpContext);

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
