using System.Security.Cryptography;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Gives the demo its user, and its plant the first time.</summary>
internal sealed class DemoSeeder(
    AppDb db,
    UserManager<User> users,
    UserAccounts accounts,
    IServiceScopeFactory scopes,
    DemoClock clock
)
{
    public const string Email = "demo@example.com";

    /// <returns>A new password for the demo's user.</returns>
    public async Task<string> SeedAsync(CancellationToken cancel)
    {
        var password = string.Join(
            '-',
            Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 4))
        );
        if (await users.FindByNameAsync(Email) is { } user)
        {
            await accounts.SetPasswordAsync(user, password);
        }
        else
        {
            var inUse = await db.Users.AnyAsync(cancel) || await db.Sites.AnyAsync(cancel);
            InputGuard.Require(
                !inUse,
                "--demo",
                $"This data folder holds real records. The demo needs a folder of its own."
            );
            await accounts.CreateAsync(Email, password, new(Role.Admin), cancel);
        }

        if (!await db.Sites.AnyAsync(cancel))
            await new DemoHistory(scopes, clock).PlayAsync(cancel);

        // Before the first sweep, which would find the gauges silent since the demo last ran.
        await DemoLogger.LogAsync(scopes, cancel);
        return password;
    }
}
