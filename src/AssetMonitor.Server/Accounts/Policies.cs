using System.Security.Claims;

namespace AssetMonitor.Server.Accounts;

/// <summary>Each policy admits its role and those above it.</summary>
public static class Policies
{
    public const string Viewer = nameof(Role.Viewer);
    public const string Inspector = nameof(Role.Inspector);
    public const string Manager = nameof(Role.Manager);
    public const string Admin = nameof(Role.Admin);

    public static bool Is(this ClaimsPrincipal user, Role least) => Enum.TryParse<Role>(user.FindFirstValue(ClaimTypes.Role), out var role) && role >= least;

    public static string Name(this ClaimsPrincipal user) => user.Identity?.Name ?? "";

    /// <summary>Empty for a token, which is no user.</summary>
    public static string Id(this ClaimsPrincipal user) => user.FindFirstValue(ClaimTypes.NameIdentifier) ?? "";

    internal static Claim ClaimOf(Role role) => new(ClaimTypes.Role, role.ToString());
}
