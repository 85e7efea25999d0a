using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace AssetMonitor.Server.Features.Accounts;

internal static class Sessions
{
    private const string IdItem = "session";

    public static Task GiveIdAsync(CookieSigningInContext signingIn)
    {
        signingIn.Properties.Items.TryAdd(IdItem, Secrets.Create());
        return Task.CompletedTask;
    }

    /// <summary>Has every node refuse this request's cookie from now on, and any copy of it.</summary>
    public static async Task EndAsync(HttpContext context)
    {
        var scheme = IdentityConstants.ApplicationScheme;
        if (await context.AuthenticateAsync(scheme) is not { Succeeded: true } session)
            return;

        var db = context.RequestServices.GetRequiredService<AppDb>();
        var cookie = context
            .RequestServices.GetRequiredService<IOptionsMonitor<CookieAuthenticationOptions>>()
            .Get(scheme);
        var nowUtc = (cookie.TimeProvider ?? TimeProvider.System).UtcNow();
        var id = IdOf(session.Principal, session.Properties);

        // It goes on even if the browser leaves, since whoever clicked believes that they are signed out.
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, CancellationToken.None);
        await db.EndedSessions.Where(ended => ended.Id == id || ended.KeptUntilUtc < nowUtc).ExecuteDeleteAsync();
        db.EndedSessions.Add(new() { Id = id, KeptUntilUtc = nowUtc + cookie.ExpireTimeSpan });
        await write.CommitAsync(CancellationToken.None);
    }

    /// <summary>
    /// The cookie says only who someone is. Their roles are read for each request, so that a change holds at once.
    /// </summary>
    public static async Task ValidateAsync(CookieValidatePrincipalContext session)
    {
        var (db, id) = (session.HttpContext.RequestServices.GetRequiredService<AppDb>(), session.Principal!.Id());
        var sessionId = IdOf(session.Principal!, session.Properties);
        var user = await db
            .Users.AsNoTracking()
            .Where(_ => !db.EndedSessions.Any(ended => ended.Id == sessionId))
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
            claim.Type is not (ClaimTypes.Role or nameof(SiteGrant) or Policies.LanguageClaim or Policies.EngineerClaim)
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

    // The cookies of releases before 0.3 have no id, so all those of one user end together.
    private static string IdOf(ClaimsPrincipal user, AuthenticationProperties properties) =>
        properties.GetString(IdItem) ?? user.Id();
}

/// <summary>Keeps a disabled user from signing in, in whichever way they try.</summary>
internal sealed class EnabledUsers : IUserConfirmation<User>
{
    public Task<bool> IsConfirmedAsync(UserManager<User> manager, User user) => Task.FromResult(!user.IsDisabled);
}
