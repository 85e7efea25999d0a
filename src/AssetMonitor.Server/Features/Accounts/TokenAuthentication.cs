using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace AssetMonitor.Server.Features.Accounts;

internal sealed class TokenAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    AppDb db,
    TimeProvider clock
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Bearer";

    // A handler serves one request.
    private bool isGaugeTokenElsewhere;

    public static string? TokenOf(HttpRequest request) =>
        request.Headers.Authorization.ToString() is var header
        && header.StartsWith(Name + " ", StringComparison.OrdinalIgnoreCase)
            ? header[Name.Length..].Trim()
            : null;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (TokenOf(Request) is not { } presented)
            return AuthenticateResult.NoResult();

        var (hash, now) = (Secrets.Hash(presented), clock.GetUtcNow().UtcDateTime);
        if (
            await db
                .ApiTokens.AsNoTracking()
                .SingleOrDefaultAsync(
                    each =>
                        each.Hash == hash
                        && each.RevokedUtc == null
                        && (each.ExpiresUtc == null || each.ExpiresUtc > now),
                    Context.RequestAborted
                )
            is not { } token
        )
            return AuthenticateResult.NoResult();

        var claims = token.GaugeIds is { } gaugeIds
            ? GaugeTokens.ClaimsFor(Context, gaugeIds)
            : Policies.ClaimsOf(token.AccessScope);
        isGaugeTokenElsewhere = claims is null;
        if (claims is null)
            return AuthenticateResult.NoResult();

        var identity = new ClaimsIdentity([new(ClaimTypes.Name, token.Name), .. claims], Name);
        return AuthenticateResult.Success(new(new(identity), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (isGaugeTokenElsewhere)
            return Results
                .Problem(
                    "This token can only send samples to its own gauges.",
                    statusCode: StatusCodes.Status403Forbidden
                )
                .ExecuteAsync(Context);

        Response.Headers.WWWAuthenticate = Name;
        return Results
            .Problem(
                "Send a token, neither expired nor revoked, as \"Authorization: Bearer TOKEN\".",
                statusCode: StatusCodes.Status401Unauthorized
            )
            .ExecuteAsync(Context);
    }
}
