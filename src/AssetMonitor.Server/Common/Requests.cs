namespace AssetMonitor.Server.Common;

internal static class Requests
{
    public static bool IsApi(HttpContext context) => context.Request.Path.StartsWithSegments("/api");

    /// <summary>The address that shows the same page afresh.</summary>
    public static string AddressWithoutHandler(this HttpRequest request) =>
        request.PathBase + request.Path + QueryString.Create(request.Query.Where(pair => pair.Key != "handler"));
}
