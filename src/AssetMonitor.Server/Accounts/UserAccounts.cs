using System.Net.Mail;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Accounts;

public sealed class UserAccounts(UserManager<User> users, AppDb db)
{
    public async Task<User> CreateAsync(string? email, string? password, Role role)
    {
        email = email?.Trim() ?? "";
        InputGuard.Require(email.Length <= 254 && MailAddress.TryCreate(email, out var address) && address.Address == email, "email", $"\"{email}\" is no email address.");
        var user = new User { UserName = email, Email = email, Role = role };
        Require(await users.CreateAsync(user, password ?? ""));
        db.Subscriptions.AddRange(Alerts.Subscriptions.Defaults(user, getsMail: role >= Role.Manager));
        await db.SaveChangesAsync();
        return user;
    }

    public async Task SetPasswordAsync(User user, string password) =>
        Require(await users.ResetPasswordAsync(user, await users.GeneratePasswordResetTokenAsync(user), password));

    private static void Require(IdentityResult result)
    {
        if (!result.Succeeded)
            throw new InputException([.. result.Errors.Select(ProblemOf).Distinct()]);
    }

    private static InputProblem ProblemOf(IdentityError error) => error.Code switch
    {
        nameof(IdentityErrorDescriber.DuplicateUserName) => new("email", Message.Of($"There is a user with this address already.")),
        nameof(IdentityErrorDescriber.PasswordTooShort) or nameof(IdentityErrorDescriber.PasswordRequiresUniqueChars) =>
            new("password", Message.Of($"Choose a password of at least {AccountsSetup.LeastPasswordLength} characters, not all alike.")),
        _ => new("", new(error.Description)),
    };
}
