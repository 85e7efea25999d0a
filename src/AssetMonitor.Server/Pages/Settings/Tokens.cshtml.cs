using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

internal sealed record GaugeChoice(int Id, string Name, string Place, bool IsArchived);

[Authorize(Policies.Admin)]
internal sealed class TokensModel(AppDb db, ApiTokens tokens) : FormPage
{
    public Paged<TokenView> Tokens { get; private set; } = null!;
    public Dictionary<int, string> Sites { get; private set; } = [];
    public IReadOnlyList<GaugeChoice> Gauges { get; private set; } = [];
    public CreatedToken? Created { get; private set; }

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        (Tokens, Sites) = (await tokens.PageAsync(p, 50, cancel), await db.Sites.WithArchived().NamesAsync(cancel));
        Gauges = await db
            .Gauges.WithArchived()
            .OrderBy(gauge => gauge.Element.Structure.Name)
            .ThenBy(gauge => gauge.Element.Name)
            .ThenBy(gauge => gauge.Name)
            .Select(gauge => new GaugeChoice(
                gauge.Id,
                gauge.Name,
                gauge.Element.Structure.Name + ", " + gauge.Element.Name,
                gauge.ArchivedUtc != null || gauge.Element.ArchivedUtc != null
            ))
            .ToListAsync(cancel);
        return Page();
    }

    public Task<IActionResult> OnPostCreateAsync(
        string? name,
        Role role,
        int? site,
        int? validDays,
        EngineerPermission engineer,
        int[] gauge,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                Created =
                    gauge.Length > 0
                        ? await tokens.CreateForGaugesAsync(new(name ?? "", gauge, validDays), cancel)
                        : await tokens.CreateAsync(new(name ?? "", role, site, validDays, engineer), cancel);
                return await OnGetAsync(null, cancel);
            },
            () => OnGetAsync(null, cancel)
        );

    public Task<IActionResult> OnPostRevokeAsync(int id, CancellationToken cancel) =>
        ChangeAsync(() => tokens.RevokeAsync(id, cancel), () => OnGetAsync(null, cancel));
}
