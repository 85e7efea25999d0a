using System.Globalization;
using System.Security.Claims;

namespace AssetMonitor.Server.Features.Accounts;

/// <summary>
/// A gauge's token is an inspector's while it sends samples to one of its gauges. Everywhere else it is nobody's, so no
/// endpoint can forget to refuse it.
/// </summary>
internal static class GaugeTokens
{
    private const string GaugeClaim = "gauge";

    /// <summary>The metadata of the one endpoint that takes such a token.</summary>
    public static object Admitted { get; } = new();

    public static bool IsOne(ClaimsPrincipal user) => user.HasClaim(claim => claim.Type == GaugeClaim);

    /// <returns>Null for a request that the token may not make.</returns>
    public static IEnumerable<Claim>? ClaimsFor(HttpContext context, IReadOnlyList<int> gaugeIds) =>
        context.GetEndpoint()?.Metadata.Contains(Admitted) == true
        && context.GetRouteValue("gaugeId") is string named
        && int.TryParse(named, CultureInfo.InvariantCulture, out var gaugeId)
        && gaugeIds.Contains(gaugeId)
            ? Policies
                .ClaimsOf(AccessScope.Nowhere with { AtEverySite = Role.Inspector })
                .Append(new(GaugeClaim, named))
            : null;
}
