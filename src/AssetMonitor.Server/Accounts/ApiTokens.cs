using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Accounts;

public static class ApiTokens
{
    /// <returns>The token, of which only a hash is kept.</returns>
    public static async Task<string> CreateAsync(AppDb db, string name, Role role, TimeProvider clock, CancellationToken cancel)
    {
        InputGuard.Require(name.Trim().Length is > 0 and <= NamedAsset.MaxNameLength, "name", $"Give a name of 1 to {NamedAsset.MaxNameLength} characters.");
        var token = "am_" + Secrets.Create();
        db.ApiTokens.Add(new() { Name = name.Trim(), Hash = Secrets.Hash(token), Role = role, CreatedUtc = clock.UtcNow() });
        await db.SaveChangesAsync(cancel);
        return token;
    }
}
