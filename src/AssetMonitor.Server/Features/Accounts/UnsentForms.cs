using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace AssetMonitor.Server.Features.Accounts;

/// <summary>A form that is sent after its session has ended is not carried out, and its sender must be told so.</summary>
internal static class UnsentForms
{
    public const string Flag = "unsent";

    public static void TellAtSignIn(CookieAuthenticationEvents events)
    {
        var redirect = events.OnRedirectToLogin;
        events.OnRedirectToLogin = challenge =>
        {
            if (HttpMethods.IsPost(challenge.Request.Method) && challenge.Request.HasFormContentType)
                challenge.RedirectUri = SignInAddress(challenge);
            return redirect(challenge);
        };
    }

    // It leads back to the page that showed the form, which need not be the one that the form was sent to.
    private static string SignInAddress(RedirectContext<CookieAuthenticationOptions> challenge)
    {
        var request = challenge.Request;
        var shownOn = request.GetTypedHeaders().Referer is { IsAbsoluteUri: true } page
            ? page.PathAndQuery
            : request.AddressWithoutHandler();
        var query = QueryString.Create(challenge.Options.ReturnUrlParameter, shownOn).Add(Flag, "true");
        return request.PathBase + challenge.Options.LoginPath + query;
    }
}
