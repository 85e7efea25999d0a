namespace AssetMonitor.Data;

/// <summary>What someone may do, and where.</summary>
internal sealed record AccessScope(Role? AtEverySite, IReadOnlyDictionary<int, Role> BySite)
{
    public static AccessScope Nowhere { get; } = new(null, new Dictionary<int, Role>());

    /// <summary>That of the server's own jobs and of commands.</summary>
    public static AccessScope Everywhere { get; } = Nowhere with { AtEverySite = Role.Admin };

    /// <inheritdoc cref="User.IsEngineer"/>
    public bool? IsEngineer { get; init; }

    /// <summary>Managers have the permission unless it is taken away, and inspectors once it is given.</summary>
    public bool IsEngineerAt(int siteId) =>
        IsEngineer != false && Allows(IsEngineer == true ? Role.Inspector : Role.Manager, siteId);

    public bool IsManagerOrEngineerAt(int siteId) => Allows(Role.Manager, siteId) || IsEngineerAt(siteId);

    public bool Allows(Role least, int siteId) =>
        AtEverySite >= least || (BySite.TryGetValue(siteId, out var role) && role >= least);

    public bool AllowsSomewhere(Role least) => AtEverySite >= least || BySite.Values.Any(role => role >= least);
}
