using System.Globalization;
using System.Security.Claims;

namespace AssetMonitor.Server.Common;

/// <summary>
/// A policy admits whoever has its role, or a higher one, at some site. The database then shows them those sites alone.
/// </summary>
internal static class Policies
{
    public const string Viewer = nameof(Role.Viewer);
    public const string Inspector = nameof(Role.Inspector);
    public const string Manager = nameof(Role.Manager);
    public const string Admin = nameof(Role.Admin);
    internal const string LanguageClaim = "language";
    internal const string EngineerClaim = "engineer";

    /// <summary>Everyone who is signed in is a viewer, if only of their own account.</summary>
    public static bool Is(this ClaimsPrincipal user, Role least) =>
        user.Identity?.IsAuthenticated == true && (least == Role.Viewer || user.AccessScope().AllowsSomewhere(least));

    public static bool Is(this ClaimsPrincipal user, Role least, int siteId) =>
        user.AccessScope().Allows(least, siteId);

    public static AccessScope AccessScope(this ClaimsPrincipal user) =>
        new(
            Enum.TryParse<Role>(user.FindFirstValue(ClaimTypes.Role), out var role) ? role : null,
            user.FindAll(nameof(SiteGrant))
                .Select(claim => claim.Value.Split(' '))
                .ToDictionary(
                    grant => int.Parse(grant[0], CultureInfo.InvariantCulture),
                    grant => Enum.Parse<Role>(grant[1])
                )
        )
        {
            IsEngineer = bool.TryParse(user.FindFirstValue(EngineerClaim), out var isEngineer) ? isEngineer : null,
        };

    public static string Name(this ClaimsPrincipal user) => user.Identity?.Name ?? "";

    /// <summary>Empty for a token, which is no user.</summary>
    public static string Id(this ClaimsPrincipal user) => user.FindFirstValue(ClaimTypes.NameIdentifier) ?? "";

    internal static IEnumerable<Claim> ClaimsOf(AccessScope access) =>
        access
            .BySite.Select(grant => new Claim(nameof(SiteGrant), $"{grant.Key} {grant.Value}"))
            .Append(new(ClaimTypes.Role, $"{access.AtEverySite}"))
            .Append(new(EngineerClaim, $"{access.IsEngineer}"));
}
