using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Features.Accounts;

internal sealed record OidcSettings
{
    [Field("The OpenID Connect provider's address; with none, there is no single sign-on")]
    public string? Authority { get; init; }

    [Field("The client's id at the provider")]
    public string? ClientId { get; init; }

    [Field("Its secret")]
    public string? ClientSecret { get; init; }

    [Field("The provider's name, on the sign-in button")]
    public string Name { get; init; } = "OpenID Connect";

    [Field("Whether an email address counts without the claim email_verified")]
    public bool TrustsEmail { get; init; }
}

/// <summary>
/// The provider only says who someone is. They must have been invited here, which is also where their roles are.
/// </summary>
internal sealed class SingleSignOn(SignInManager<User> signIn, AppDb db, OidcSettings settings)
{
    public const string Scheme = "oidc";

    public async Task<SignInResult> FinishAsync(CancellationToken cancel)
    {
        var login = await signIn.GetExternalLoginInfoAsync()
            ?? throw new InputException(
                "",
                Message.Of($"Your organisation's sign-on service did not confirm the sign-in. Try again.")
            );
        await signIn.Context.SignOutAsync(IdentityConstants.ExternalScheme);

        // The address is believed only the first time. From then on, the provider's own id of the person counts.
        var (users, subject) = (signIn.UserManager, $"{settings.Authority} {login.ProviderKey}");
        if (await users.FindByLoginAsync(Scheme, subject) is null)
        {
            var isVerified =
                settings.TrustsEmail
                || string.Equals(
                    login.Principal.FindFirst("email_verified")?.Value,
                    "true",
                    StringComparison.OrdinalIgnoreCase
                );
            var user = isVerified
                ? await db.Users.FindByEmailAsync(login.Principal.FindFirst("email")?.Value ?? "", cancel)
                : null;
            var isFree =
                user is not null
                && (await users.GetLoginsAsync(user)).All(known =>
                    !known.ProviderKey.StartsWith(settings.Authority + " ", StringComparison.Ordinal)
                );
            InputGuard.Require(
                isFree,
                "",
                $"The sign-on service did not confirm an email address that has been invited here. Ask an administrator."
            );
            await users.AddLoginAsync(user!, new(Scheme, subject, settings.Name));
        }

        return await signIn.ExternalLoginSignInAsync(Scheme, subject, isPersistent: false, bypassTwoFactor: false);
    }
}

internal static class SingleSignOnSetup
{
    public static void AddSingleSignOn(this WebApplicationBuilder builder)
    {
        var settings = Settings.Section<OidcSettings>(builder.Configuration, "Oidc");
        builder.Services.AddSingleton(settings).AddScoped<SingleSignOn>();
        if (string.IsNullOrEmpty(settings.Authority))
            return;

        var isSafe =
            Uri.TryCreate(settings.Authority, UriKind.Absolute, out var authority)
            && (authority.Scheme == "https" || authority.IsLoopback);
        InputGuard.Require(
            isSafe && !string.IsNullOrEmpty(settings.ClientId),
            "Oidc",
            $"Single sign-on needs an https:// Authority and a ClientId."
        );
        builder
            .Services.AddAuthentication()
            .AddOpenIdConnect(SingleSignOn.Scheme, oidc =>
            {
                (oidc.Authority, oidc.ClientId, oidc.ClientSecret, oidc.RequireHttpsMetadata) = (
                    settings.Authority,
                    settings.ClientId,
                    settings.ClientSecret,
                    !authority!.IsLoopback
                );
                (
                    oidc.SignInScheme,
                    oidc.ResponseType,
                    oidc.ResponseMode,
                    oidc.MapInboundClaims,
                    oidc.GetClaimsFromUserInfoEndpoint
                ) = (IdentityConstants.ExternalScheme, "code", "query", false, true);
                oidc.Scope.Add("email");
                oidc.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");
                foreach (var cookie in new[] { oidc.CorrelationCookie, oidc.NonceCookie })
                    (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
                oidc.Events.OnRemoteFailure = failed =>
                {
                    failed.Response.Redirect($"{failed.Request.PathBase}/account/sign-in?handler=Provider");
                    failed.HandleResponse();
                    return Task.CompletedTask;
                };
            });
    }
}
