using AssetMonitor.Server.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
public sealed class UsersModel(AppDb db, UserAccounts accounts) : FormPage
{
    public IReadOnlyList<User> Users { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Users = await db.Users.AsNoTracking().OrderBy(user => user.NormalizedEmail).ToListAsync(cancel);
        return Page();
    }

    public Task<IActionResult> OnPostAsync(string? email, string? password, Role role, CancellationToken cancel) => AttemptAsync(
        async () =>
        {
            await accounts.CreateAsync(email, password, role);
            return RedirectToPage();
        },
        () => OnGetAsync(cancel));
}
