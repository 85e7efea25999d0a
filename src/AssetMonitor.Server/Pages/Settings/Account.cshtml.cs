using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Viewer)]
internal sealed class AccountModel(
    UserManager<User> users,
    IUserStore<User> store,
    SignInManager<User> signIn,
    UserAccounts accounts
) : FormPage
{
    public User Me { get; private set; } = null!;

    /// <summary>The authenticator's key, while the second factor is being set up.</summary>
    public string? Key { get; private set; }
    public IEnumerable<string> RecoveryCodes { get; private set; } = [];
    public Message? Done { get; private set; }

    public async Task OnGetAsync() => Me = await users.GetUserAsync(User) ?? throw new NotFoundException(nameof(User));

    [Repeatable]
    public async Task<IActionResult> OnPostLanguageAsync(string? language, string? returnUrl)
    {
        await OnGetAsync();
        Me.Language = (Languages.Find(language) ?? Languages.English).Code;
        await users.UpdateAsync(Me);
        return LocalRedirect(Url.IsLocalUrl(returnUrl) ? returnUrl : "~/");
    }

    public Task<IActionResult> OnPostPasswordAsync(string? present, string? password) =>
        ChangeAsync(async () =>
        {
            await ProveAsync(
                () => users.CheckPasswordAsync(Me, present ?? ""),
                Message.Of($"The present password is wrong.")
            );
            await accounts.SetPasswordAsync(Me, password);
            Done = Message.Of($"The password is changed, and your other sessions have ended.");
        });

    public Task<IActionResult> OnPostNewKeyAsync(CancellationToken cancel) =>
        ChangeAsync(async () =>
        {
            RequireOff();

            // Identity's own reset would end the user's other sessions, though nothing is switched on yet.
            (Key, Me.LastCodeStep) = (users.GenerateNewAuthenticatorKey(), null);
            await ((IUserAuthenticatorKeyStore<User>)store).SetAuthenticatorKeyAsync(Me, Key, cancel);
            await users.UpdateAsync(Me);
        });

    public Task<IActionResult> OnPostSwitchOnAsync(string? code) =>
        ChangeAsync(async () =>
        {
            RequireOff();
            Key = await users.GetAuthenticatorKeyAsync(Me);
            await SwitchAsync(OneTimeCodes.Tidy(code), isOn: true);
            (Key, RecoveryCodes) = (null, await users.GenerateNewTwoFactorRecoveryCodesAsync(Me, 8) ?? []);
            Done = Message.Of(
                $"Keep these recovery codes. Each signs you in once without your phone, and they cannot be shown again."
            );
        });

    public Task<IActionResult> OnPostSwitchOffAsync(string? code) =>
        ChangeAsync(async () =>
        {
            if (Me.TwoFactorEnabled)
                await SwitchAsync(OneTimeCodes.Tidy(code), isOn: false);
            Done = Message.Of($"The second factor is off.");
        });

    private void RequireOff() => InputGuard.Require(!Me.TwoFactorEnabled, "", $"The second factor is on already.");

    // Switching on takes the app's own code, which shows that the app has the key.
    private async Task SwitchAsync(string code, bool isOn)
    {
        await ProveAsync(
            async () =>
                !isOn && OneTimeCodes.IsRecoveryCode(code)
                    ? (await users.RedeemTwoFactorRecoveryCodeAsync(Me, code)).Succeeded
                    : await users.VerifyTwoFactorTokenAsync(Me, TokenOptions.DefaultAuthenticatorProvider, code),
            Message.Of($"The code is wrong, or has expired.")
        );
        await users.SetTwoFactorEnabledAsync(Me, isOn);
    }

    // Guesses here count towards a lockout, as they do at signing in.
    private async Task ProveAsync(Func<Task<bool>> isRight, Message refusal)
    {
        InputGuard.Require(
            !await users.IsLockedOutAsync(Me),
            "",
            $"Too many attempts failed. Try again in five minutes."
        );
        if (await isRight())
            return;
        await users.AccessFailedAsync(Me);
        throw new InputException("", refusal);
    }

    // A new password or second factor ends all of the user's sessions, so this one is signed in anew.
    private async Task<IActionResult> ChangeAsync(Func<Task> change)
    {
        await OnGetAsync();
        return await AttemptAsync(async () =>
        {
            await change();
            await signIn.RefreshSignInAsync(Me);
            return Page();
        });
    }
}
