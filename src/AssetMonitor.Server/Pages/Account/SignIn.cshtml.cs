using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using SignInResult = Microsoft.AspNetCore.Identity.SignInResult;

namespace AssetMonitor.Server.Pages.Account;

[AllowAnonymous]
internal sealed class SignInModel(SignInManager<User> signIn, SingleSignOn provider, OidcSettings oidc, AppDb db)
    : FormPage
{
    [BindProperty]
    public string? Email { get; set; }

    [BindProperty(SupportsGet = true)]
    public string? ReturnUrl { get; set; }
    public bool HasNoUsers { get; private set; }

    /// <summary>Null without single sign-on.</summary>
    public string? ProviderName => string.IsNullOrEmpty(oidc.Authority) ? null : oidc.Name;

    public bool AsksForCode { get; private set; }

    public async Task OnGetAsync(CancellationToken cancel) => HasNoUsers = !await db.Users.AnyAsync(cancel);

    [Repeatable]
    public Task<IActionResult> OnPostAsync(string? password) =>
        FinishAsync(
            () =>
                signIn.PasswordSignInAsync(
                    Email?.Trim() ?? "",
                    password ?? "",
                    isPersistent: true,
                    lockoutOnFailure: true
                ),
            Message.Of($"The email address or the password is wrong.")
        );

    [Repeatable]
    public async Task<IActionResult> OnPostCodeAsync(string? code)
    {
        code = OneTimeCodes.Tidy(code);
        AsksForCode = await signIn.GetTwoFactorAuthenticationUserAsync() is not null;
        return await FinishAsync(
            () =>
                OneTimeCodes.IsRecoveryCode(code)
                    ? signIn.TwoFactorRecoveryCodeSignInAsync(code)
                    : signIn.TwoFactorAuthenticatorSignInAsync(code, isPersistent: true, rememberClient: false),
            Message.Of($"The code is wrong, or has expired.")
        );
    }

    public IActionResult OnGetChallenge() =>
        string.IsNullOrEmpty(oidc.Authority)
            ? NotFound()
            : Challenge(
                signIn.ConfigureExternalAuthenticationProperties(
                    SingleSignOn.Scheme,
                    Url.Page("SignIn", "Provider", new { ReturnUrl })
                ),
                SingleSignOn.Scheme
            );

    public Task<IActionResult> OnGetProviderAsync(CancellationToken cancel) =>
        FinishAsync(
            () => provider.FinishAsync(cancel),
            Message.Of(
                $"The sign-on service did not confirm an email address that has been invited here. Ask an administrator."
            )
        );

    private Task<IActionResult> FinishAsync(Func<Task<SignInResult>> attempt, Message refusal) =>
        AttemptAsync(async () =>
        {
            var result = await attempt();
            InputGuard.Require(!result.IsLockedOut, "", $"Too many attempts failed. Try again in five minutes.");
            AsksForCode |= result.RequiresTwoFactor;
            return result.RequiresTwoFactor ? Page()
                : result.Succeeded ? LocalRedirect(Url.IsLocalUrl(ReturnUrl) ? ReturnUrl : "~/")
                : throw new InputException("", refusal);
        });
}
