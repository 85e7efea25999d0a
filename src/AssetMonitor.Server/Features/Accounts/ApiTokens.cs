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

/// <summary>A token that can do nothing but send samples to these gauges.</summary>
internal sealed record NewGaugeToken(string Name, IReadOnlyList<int> GaugeIds, int? ValidDays = null);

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

    public Task<CreatedToken> CreateAsync(NewToken wanted, CancellationToken cancel) => AddAsync(wanted, null, cancel);

    public async Task<CreatedToken> CreateForGaugesAsync(NewGaugeToken wanted, CancellationToken cancel) =>
        await AddAsync(
            new(wanted.Name, Role.Inspector, ValidDays: wanted.ValidDays),
            await CheckedAsync(wanted.GaugeIds, cancel),
            cancel
        );

    public async Task RevokeAsync(int id, CancellationToken cancel)
    {
        (await db.ApiTokens.OneAsync(token => token.Id == id, cancel)).RevokedUtc ??= clock.UtcNow();
        await db.SaveChangesAsync(cancel);
    }

    private async Task<CreatedToken> AddAsync(NewToken wanted, int[]? gaugeIds, CancellationToken cancel)
    {
        InputGuard.Require(
            wanted.ValidDays is null or (>= 1 and <= 3650),
            "validDays",
            $"A token is valid for 1 to 3650 days, or for ever."
        );
        InputGuard.Require(
            wanted.SiteId is null || wanted.Role != Role.Admin,
            "role",
            $"An administrator's role applies to every site."
        );
        var secret = "am_" + Secrets.Create();
        var token = db
            .ApiTokens.Add(
                new()
                {
                    Name = NameGuard.Checked(wanted.Name),
                    Hash = Secrets.Hash(secret),
                    Role = wanted.Role,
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

    private async Task<int[]> CheckedAsync(IReadOnlyList<int> gaugeIds, CancellationToken cancel)
    {
        int[] ids = [.. gaugeIds.Distinct().Order()];
        InputGuard.Require(ids.Length > 0, "gaugeIds", $"Choose at least one gauge.");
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
