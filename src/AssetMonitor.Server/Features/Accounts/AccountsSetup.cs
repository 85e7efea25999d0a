using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Features.Accounts;

internal static class AccountsSetup
{
    public const int LeastPasswordLength = 12;

    private const string CookieOrToken = "CookieOrToken";

    public static void AddAccounts(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddDataProtection().SetApplicationName("AssetMonitor").PersistKeysToDbContext<AppDb>();
        services
            .AddScoped<FirstAdmin>()
            .AddScoped<UserAccounts>()
            .AddScoped<PasswordLinks>()
            .AddScoped<LapsedAssignments>()
            .AddScoped<ApiTokens>()
            .AddScoped<IUserConfirmation<User>, EnabledUsers>();
        services
            .AddIdentityCore<User>(identity =>
            {
                // Length, and no rules of composition (NIST SP 800-63B).
                identity.Password = new()
                {
                    RequiredLength = LeastPasswordLength,
                    RequiredUniqueChars = 4,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
                identity.User.AllowedUserNameCharacters = "";
                identity.SignIn.RequireConfirmedAccount = true;
            })
            .AddEntityFrameworkStores<AppDb>()
            .AddSignInManager()
            .AddDefaultTokenProviders()
            .AddTokenProvider<OneTimeCodes>(TokenOptions.DefaultAuthenticatorProvider);

        // Routes take tokens only, so another site cannot ride a signed-in browser's cookie into them.
        services
            .AddAuthentication(CookieOrToken)
            .AddPolicyScheme(CookieOrToken, null, scheme =>
                scheme.ForwardDefaultSelector = context =>
                    Requests.IsApi(context) || TokenAuthentication.TokenOf(context.Request) is not null
                        ? TokenAuthentication.Name
                        : IdentityConstants.ApplicationScheme
            )
            .AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null)
            .AddIdentityCookies();
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.Cookie.Name = "assetmonitor";
            cookie.LoginPath = "/account/sign-in";
            UnsentForms.TellAtSignIn(cookie.Events);
            cookie.Events.OnSigningIn = Sessions.GiveIdAsync;
            cookie.Events.OnValidatePrincipal = Sessions.ValidateAsync;
            cookie.Events.OnSignedIn = signedIn =>
            {
                DeviceUser.Set(signedIn.HttpContext, signedIn.Principal!.Id());
                return Task.CompletedTask;
            };
            cookie.Events.OnSigningOut = leaving =>
            {
                DeviceUser.Clear(leaving.HttpContext);
                return Task.CompletedTask;
            };
            cookie.Events.OnRedirectToAccessDenied = denied =>
            {
                denied.Response.StatusCode = StatusCodes.Status403Forbidden;
                return Task.CompletedTask;
            };
        });

        var authorization = services
            .AddAuthorizationBuilder()
            .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        foreach (var role in Enum.GetValues<Role>())
            authorization.AddPolicy(role.ToString(), policy =>
                policy.RequireAuthenticatedUser().RequireAssertion(request => request.User.Is(role))
            );
    }
}
