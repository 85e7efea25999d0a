namespace AssetMonitor.Server.Features.Accounts;

/// <summary>
/// A cookie that tells the field app whose work to show while there is no connection. It grants nothing, outlasts an
/// expired sign-in, and changes in the same answer as the sign-in does.
/// </summary>
internal static class DeviceUser
{
    private const string CookieName = "assetmonitor-user";

    public static void Set(HttpContext context, string userId) =>
        context.Response.Cookies.Append(CookieName, userId, OptionsFor(context.Request));

    public static void SetIfOther(HttpContext context, string userId)
    {
        if (context.Request.Cookies[CookieName] != userId)
            Set(context, userId);
    }

    public static void Clear(HttpContext context) =>
        context.Response.Cookies.Delete(CookieName, OptionsFor(context.Request));

    private static CookieOptions OptionsFor(HttpRequest request) =>
        new()
        {
            Path = request.PathBase.HasValue ? request.PathBase : "/",
            MaxAge = TimeSpan.FromDays(400),
            SameSite = SameSiteMode.Lax,
            Secure = request.IsHttps,
        };
}
