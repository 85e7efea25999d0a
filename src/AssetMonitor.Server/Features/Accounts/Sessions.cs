using System.Security.Claims;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Features.Accounts;

internal static class Sessions
{
    /// <summary>
    /// The cookie says only who someone is. Their roles are read for each request, so that a change holds at once.
    /// </summary>
    public static async Task ValidateAsync(CookieValidatePrincipalContext session)
    {
        var (db, id) = (session.HttpContext.RequestServices.GetRequiredService<AppDb>(), session.Principal!.Id());
        var user = await db
            .Users.AsNoTracking()
            .SingleOrDefaultAsync(each => each.Id == id, session.HttpContext.RequestAborted);
        if (
            user is null or { IsDisabled: true }
            || user.SecurityStamp
                != session.Principal!.FindFirstValue(new ClaimsIdentityOptions().SecurityStampClaimType)
        )
        {
            DeviceUser.Clear(session.HttpContext);
            session.RejectPrincipal();
            return;
        }

        DeviceUser.SetIfOther(session.HttpContext, user.Id);
        var identity = session.Principal!.Identities.First();
        var kept = identity.Claims.Where(claim =>
            claim.Type is not (ClaimTypes.Role or nameof(SiteGrant) or Policies.LanguageClaim)
        );
        session.ReplacePrincipal(
            new(
                new ClaimsIdentity(
                    [.. kept, .. Policies.ClaimsOf(user.AccessScope), new(Policies.LanguageClaim, user.Language)],
                    identity.AuthenticationType
                )
            )
        );
    }
}

/// <summary>Keeps a disabled user from signing in, in whichever way they try.</summary>
internal sealed class EnabledUsers : IUserConfirmation<User>
{
    public Task<bool> IsConfirmedAsync(UserManager<User> manager, User user) => Task.FromResult(!user.IsDisabled);
}
