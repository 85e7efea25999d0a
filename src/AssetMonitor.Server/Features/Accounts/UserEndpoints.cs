namespace AssetMonitor.Server.Features.Accounts;

internal sealed record UserView(
    string Id,
    string Email,
    Role? Role,
    IReadOnlyList<SiteRole> Sites,
    bool IsDisabled,
    bool HasPassword,
    bool HasTwoFactor,
    bool IsLockedOut,
    EngineerPermission Engineer
)
{
    // Identity ends a lockout by the system's clock.
    public static UserView Of(User user) =>
        new(
            user.Id,
            user.Email!,
            user.Role,
            [.. user.Grants.Select(grant => new SiteRole(grant.SiteId, grant.Role))],
            user.IsDisabled,
            user.PasswordHash is not null,
            user.TwoFactorEnabled,
            user.LockoutEnd > DateTimeOffset.UtcNow,
            EngineerPermissions.Of(user.IsEngineer)
        );

    public UserAccess Access() => new(Role, Sites, IsDisabled) { Engineer = Engineer };

    public static async Task<Paged<UserView>> PageAsync(int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
        (await db.Users.AsNoTracking().OrderBy(user => user.NormalizedEmail).PageAsync(page, pageSize, cancel)).Select(
            Of
        );
}

/// <param name="Role">Their role at every site, or null for none.</param>
internal sealed record Invitation(
    string Email,
    Role? Role,
    IReadOnlyList<SiteRole>? Sites = null,
    EngineerPermission? Engineer = null
);

internal static class UserEndpoints
{
    public static void MapUsers(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("").WithTags("Access").RequireAuthorization(Policies.Admin);
        all.MapGet("/users", UserView.PageAsync).WithSummary("List the users");
        all.MapPost(
                "/users",
                async (Invitation invited, UserAccounts accounts, PasswordLinks links, CancellationToken cancel) =>
                    await links.SendAsync(
                        await accounts.CreateAsync(
                            invited.Email,
                            null,
                            new(invited.Role, invited.Sites) { Engineer = invited.Engineer },
                            cancel
                        ),
                        cancel
                    )
            )
            .WithSummary("Invite a user");
        all.MapPut(
                "/users/{userId}",
                async (string userId, UserAccess access, UserAccounts accounts, CancellationToken cancel) =>
                    UserView.Of(await accounts.SetAccessAsync(userId, access, cancel))
            )
            .WithSummary("Set a user's roles, or disable them");
        all.MapPost(
                "/users/{userId}/link",
                async (string userId, AppDb db, PasswordLinks links, CancellationToken cancel) =>
                    await links.SendAsync(await db.Users.OneAsync(user => user.Id == userId, cancel), cancel)
            )
            .WithSummary("Send a link that sets a new password");
        all.MapPost(
                "/users/{userId}/unlock",
                (string userId, bool? twoFactor, UserAccounts accounts, CancellationToken cancel) =>
                    accounts.UnlockAsync(userId, twoFactor == true, cancel)
            )
            .WithSummary("End a lockout, and switch the second factor off if asked");

        all.MapGet("/tokens", (int? page, int? pageSize, ApiTokens tokens, CancellationToken cancel) =>
                tokens.PageAsync(page, pageSize, cancel)
            )
            .WithSummary("List the tokens");
        all.MapPost("/tokens", (NewToken wanted, ApiTokens tokens, CancellationToken cancel) =>
                tokens.CreateAsync(wanted, cancel)
            )
            .WithSummary("Create a token");
        all.MapPost("/tokens/for-gauges", (NewGaugeToken wanted, ApiTokens tokens, CancellationToken cancel) =>
                tokens.CreateForGaugesAsync(wanted, cancel)
            )
            .WithSummary("Create a token that can only send samples to some gauges");
        all.MapDelete("/tokens/{tokenId:int}", (int tokenId, ApiTokens tokens, CancellationToken cancel) =>
                tokens.RevokeAsync(tokenId, cancel)
            )
            .WithSummary("Revoke a token");

        all.MapGet("/audit", AuditTrail.PageAsync).WithSummary("Who changed what, the latest first");
    }
}
