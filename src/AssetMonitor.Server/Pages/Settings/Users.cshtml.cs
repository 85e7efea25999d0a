using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
internal sealed class UsersModel(AppDb db, UserAccounts accounts, PasswordLinks links) : FormPage
{
    public Paged<UserView> Users { get; private set; } = null!;
    public Dictionary<int, string> Sites { get; private set; } = [];
    public IssuedLink? Issued { get; private set; }

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        Users = await UserView.PageAsync(p, 50, db, cancel);
        Sites = await db.Sites.WithArchived().NamesAsync(cancel);
        return Page();
    }

    public Task<IActionResult> OnPostInviteAsync(
        string? email,
        Role? role,
        [Bind(Prefix = "sites")] Dictionary<int, Role?> sites,
        EngineerPermission? engineer,
        CancellationToken cancel
    ) =>
        IssueAsync(
            () => accounts.CreateAsync(email, null, AccessOf(role, sites) with { Engineer = engineer }, cancel),
            cancel
        );

    public Task<IActionResult> OnPostLinkAsync(string userId, CancellationToken cancel) =>
        IssueAsync(() => db.Users.OneAsync(user => user.Id == userId, cancel), cancel);

    public Task<IActionResult> OnPostAccessAsync(
        string userId,
        Role? role,
        [Bind(Prefix = "sites")] Dictionary<int, Role?> sites,
        bool isDisabled,
        EngineerPermission? engineer,
        string? revision,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () =>
                accounts.SetAccessAsync(
                    userId,
                    AccessOf(role, sites) with
                    {
                        IsDisabled = isDisabled,
                        Engineer = engineer,
                    },
                    cancel,
                    revision
                ),
            () => OnGetAsync(null, cancel)
        );

    public Task<IActionResult> OnPostUnlockAsync(string userId, bool twoFactor, CancellationToken cancel) =>
        ChangeAsync(() => accounts.UnlockAsync(userId, twoFactor, cancel), () => OnGetAsync(null, cancel));

    private static UserAccess AccessOf(Role? role, Dictionary<int, Role?> sites) =>
        new(
            role,
            [.. sites.Where(site => site.Value is not null).Select(site => new SiteRole(site.Key, site.Value!.Value))]
        );

    private Task<IActionResult> IssueAsync(Func<Task<User>> find, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                Issued = await links.SendAsync(await find(), cancel);
                return await OnGetAsync(null, cancel);
            },
            () => OnGetAsync(null, cancel)
        );
}
