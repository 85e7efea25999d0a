using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Common;

/// <summary>A file on disk, as a route's or a page's answer. Sending it closes it.</summary>
internal sealed record FileDownload(string FileName, string ContentType, Stream Content) : IResult, IActionResult
{
    public Task ExecuteAsync(HttpContext httpContext) =>
        Results.File(Content, ContentType, Download.SafeName(FileName)).ExecuteAsync(httpContext);

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
