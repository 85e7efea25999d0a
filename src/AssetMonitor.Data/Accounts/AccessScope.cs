namespace AssetMonitor.Data;

/// <summary>What someone may do, and where.</summary>
internal sealed record AccessScope(Role? AtEverySite, IReadOnlyDictionary<int, Role> BySite)
{
    public static AccessScope Nowhere { get; } = new(null, new Dictionary<int, Role>());

    /// <summary>That of the server's own jobs and of commands.</summary>
    public static AccessScope Everywhere { get; } = Nowhere with { AtEverySite = Role.Admin };

    public bool Allows(Role least, int siteId) =>
        AtEverySite >= least || (BySite.TryGetValue(siteId, out var role) && role >= least);

    public bool AllowsSomewhere(Role least) => AtEverySite >= least || BySite.Values.Any(role => role >= least);
}
