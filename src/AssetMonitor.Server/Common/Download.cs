using System.Security.Cryptography;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace AssetMonitor.Server.Common;

/// <summary>A file, as a route's or a page's answer.</summary>
/// <param name="FileName">Null shows it in the browser.</param>
internal sealed record Download(string? FileName, string ContentType, byte[] Content) : IResult, IActionResult
{
    /// <summary>A browser may keep it, but asks each time, so that access is checked each time.</summary>
    public bool IsReused { get; init; }

    public static string SafeName(string fileName) =>
        string.Concat(fileName.Select(letter => char.IsControl(letter) || "/\\:".Contains(letter) ? '_' : letter));

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var name = FileName is null ? null : SafeName(FileName);
        EntityTagHeaderValue? version = null;
        if (IsReused)
        {
            httpContext.Response.Headers.CacheControl = "private, no-cache";
            version = new('"' + Convert.ToHexString(SHA256.HashData(Content)) + '"');
        }

        return Results.File(Content, ContentType, name, entityTag: version).ExecuteAsync(httpContext);
    }

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
