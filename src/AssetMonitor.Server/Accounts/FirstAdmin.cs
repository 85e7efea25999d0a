namespace AssetMonitor.Server.Accounts;

/// <summary>The one-time code that creates the first administrator. It lives in this process alone, and only while there is no user.</summary>
public sealed class FirstAdmin
{
    private string? codeHash;

    public async Task<string?> OfferAsync(AppDb db, CancellationToken cancel)
    {
        if (await db.Users.AnyAsync(cancel))
            return null;

        var code = Secrets.Create();
        codeHash = Secrets.Hash(code);
        return code;
    }

    public async Task<bool> AcceptsAsync(AppDb db, string? code, CancellationToken cancel) =>
        code is not null && Secrets.Hash(code) == codeHash && !await db.Users.AnyAsync(cancel);
}
