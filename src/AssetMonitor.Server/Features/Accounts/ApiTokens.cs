namespace AssetMonitor.Server.Features.Accounts;

/// <param name="SiteId">Null for every site.</param>
/// <param name="ValidDays">Null for a token that never expires.</param>
internal sealed record NewToken(
    string Name,
    Role Role,
    int? SiteId = null,
    int? ValidDays = null,
    EngineerPermission Engineer = EngineerPermission.ByRole
);

internal sealed record TokenView(
    int Id,
    string Name,
    Role Role,
    int? SiteId,
    DateTime CreatedUtc,
    DateTime? ExpiresUtc,
    DateTime? RevokedUtc,
    EngineerPermission Engineer
);

/// <param name="Token">It cannot be shown again: only a hash of it is kept.</param>
internal sealed record CreatedToken(int Id, string Token);

internal sealed class ApiTokens(AppDb db, TimeProvider clock)
{
    public Task<Paged<TokenView>> PageAsync(int? page, int? pageSize, CancellationToken cancel) =>
        db
            .ApiTokens.OrderByDescending(token => token.Id)
            .Select(token => new TokenView(
                token.Id,
                token.Name,
                token.Role,
                token.SiteId,
                token.CreatedUtc,
                token.ExpiresUtc,
                token.RevokedUtc,
                EngineerPermissions.Of(token.IsEngineer)
            ))
            .PageAsync(page, pageSize, cancel);

    public async Task<CreatedToken> CreateAsync(NewToken wanted, CancellationToken cancel)
    {
        InputGuard.Require(
            wanted.ValidDays is null or (>= 1 and <= 3650),
            "validDays",
            $"A token is valid for 1 to 3650 days, or for ever."
        );
        InputGuard.Require(
            wanted.SiteId is null || wanted.Role != Role.Admin,
            "role",
            $"An administrator's role holds at every site."
        );
        var secret = "am_" + Secrets.Create();
        var token = db
            .ApiTokens.Add(
                new()
                {
                    Name = NameGuard.Checked(wanted.Name),
                    Hash = Secrets.Hash(secret),
                    Role = wanted.Role,
                    IsEngineer = wanted.Engineer.Stored,
                    Site = wanted.SiteId is null
                        ? null
                        : await db.Sites.OneAsync(site => site.Id == wanted.SiteId, cancel),
                    CreatedUtc = clock.UtcNow(),
                    ExpiresUtc = clock.UtcNow() + wanted.ValidDays * TimeSpan.FromDays(1),
                }
            )
            .Entity;
        await db.SaveChangesAsync(cancel);
        return new(token.Id, secret);
    }

    public async Task RevokeAsync(int id, CancellationToken cancel)
    {
        (await db.ApiTokens.OneAsync(token => token.Id == id, cancel)).RevokedUtc ??= clock.UtcNow();
        await db.SaveChangesAsync(cancel);
    }
}
