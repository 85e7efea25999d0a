namespace AssetMonitor.Server.Features.Accounts;

/// <param name="Role">Needed unless it is for gauges.</param>
/// <param name="SiteId">Null for every site.</param>
/// <param name="ValidDays">Null for a token that never expires.</param>
internal sealed record NewToken(
    string Name,
    Role? Role = null,
    int? SiteId = null,
    int? ValidDays = null,
    EngineerPermission Engineer = EngineerPermission.ByRole
)
{
    /// <summary>Makes a token that can do nothing but send samples to these gauges.</summary>
    public IReadOnlyList<int>? GaugeIds { get; init; }
}

internal sealed record TokenView(
    int Id,
    string Name,
    Role Role,
    int? SiteId,
    DateTime CreatedUtc,
    DateTime? ExpiresUtc,
    DateTime? RevokedUtc,
    EngineerPermission Engineer,
    IReadOnlyList<int>? GaugeIds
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
                EngineerPermissions.Of(token.IsEngineer),
                token.GaugeIds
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
        InputGuard.Require(
            wanted.Role is not null || wanted.GaugeIds is not null,
            "role",
            $"Give the token a role, or the gauges that it sends samples to."
        );
        var gaugeIds = await GaugeIdsOfAsync(wanted, cancel);
        var secret = "am_" + Secrets.Create();
        var token = db
            .ApiTokens.Add(
                new()
                {
                    Name = NameGuard.Checked(wanted.Name),
                    Hash = Secrets.Hash(secret),
                    Role = wanted.Role ?? Role.Inspector,
                    GaugeIds = gaugeIds,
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

    private async Task<int[]?> GaugeIdsOfAsync(NewToken wanted, CancellationToken cancel)
    {
        if (wanted.GaugeIds is null)
            return null;

        int[] ids = [.. wanted.GaugeIds.Distinct().Order()];
        InputGuard.Require(ids.Length > 0, "gaugeIds", $"Choose at least one gauge.");
        InputGuard.Require(
            wanted is { Role: null, SiteId: null, Engineer: EngineerPermission.ByRole },
            "gaugeIds",
            $"A token for gauges can only send samples to them, so it takes no role, site or permission."
        );
        var found = await db
            .Gauges.Where(gauge => ids.Contains(gauge.Id) && gauge.Element.Structure.Site.ArchivedUtc == null)
            .Select(gauge => gauge.Id)
            .ToListAsync(cancel);
        InputGuard.Require(
            found.Count == ids.Length,
            "gaugeIds",
            $"There is no such gauge, or it is archived: {string.Join(", ", ids.Except(found))}."
        );
        return ids;
    }
}
