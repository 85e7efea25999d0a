using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Account;

[AllowAnonymous]
public sealed class SignInModel(SignInManager<User> signIn, AppDb db) : FormPage
{
    [BindProperty]
    public string? Email { get; set; }

    public bool HasNoUsers { get; private set; }

    public async Task OnGetAsync(CancellationToken cancel) => HasNoUsers = !await db.Users.AnyAsync(cancel);

    public Task<IActionResult> OnPostAsync(string? password, string? returnUrl) => AttemptAsync(async () =>
    {
        var result = await signIn.PasswordSignInAsync(Email?.Trim() ?? "", password ?? "", isPersistent: true, lockoutOnFailure: true);
        InputGuard.Require(!result.IsLockedOut, "", $"Too many attempts failed. Try again in five minutes.");
        InputGuard.Require(result.Succeeded, "", $"The email address or the password is wrong.");
        return LocalRedirect(Url.IsLocalUrl(returnUrl) ? returnUrl : "~/");
    });
}
