using System.Net.Mail;
using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Server.Features.Accounts;

internal sealed record SiteRole(int SiteId, Role Role);

/// <param name="Role">Their role at every site, or null for none.</param>
/// <param name="Sites">Their roles at single sites. Where both apply, the higher counts.</param>
internal sealed record UserAccess(Role? Role, IReadOnlyList<SiteRole>? Sites = null, bool IsDisabled = false)
{
    /// <summary>Null keeps what the user has, so a program that does not know of it changes nothing.</summary>
    public EngineerPermission? Engineer { get; init; }

    /// <summary>Equal for equal access. A form sends back the one that it showed, which is how a change in between is noticed.</summary>
    public string Revision() =>
        string.Join(
            ' ',
            (Sites ?? [])
                .OrderBy(site => site.SiteId)
                .Select(site => $"{site.SiteId}:{site.Role}")
                .Prepend($"{Role} {IsDisabled} {Engineer}")
        );
}

internal sealed class UserAccounts(UserManager<User> users, LapsedAssignments assignments, AppDb db)
{
    /// <param name="password">Null for one who is invited.</param>
    public async Task<User> CreateAsync(string? email, string? password, UserAccess access, CancellationToken cancel)
    {
        email = email?.Trim() ?? "";
        InputGuard.Require(
            email.Length <= 254 && MailAddress.TryCreate(email, out var address) && address.Address == email,
            "email",
            $"\"{email}\" is not an email address."
        );
        var user = new User
        {
            UserName = email,
            Email = email,
            Language = Languages.Current.Code,
        };
        await GrantAsync(user, access, cancel);
        Require(await (password is null ? users.CreateAsync(user) : users.CreateAsync(user, password)));
        db.Subscriptions.AddRange(
            Subscription.DefaultsFor(user, getsMail: user.AccessScope.AllowsSomewhere(Role.Manager))
        );
        await db.SaveChangesAsync(cancel);
        return user;
    }

    /// <summary>It holds from the user's next request.</summary>
    /// <param name="revision">That of the access that was shown, where a form was.</param>
    public async Task<User> SetAccessAsync(
        string userId,
        UserAccess access,
        CancellationToken cancel,
        string? revision = null
    )
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var user = await db.Users.OneAsync(each => each.Id == userId, cancel);
        if (revision is not null && revision != UserView.Of(user).Access().Revision())
            throw new EditConflictException();

        InputGuard.Require(
            access is { Role: Role.Admin, IsDisabled: false } || !await IsLastAdminAsync(user, cancel),
            "role",
            $"This is the last administrator who can sign in. Appoint another first, and wait until they have signed in."
        );

        // Or their sessions and their link would work again once they are enabled.
        if (user.IsDisabled != access.IsDisabled)
            (user.SecurityStamp, user.LinkHash, user.LinkExpiresUtc) = (Secrets.Create(), null, null);

        await GrantAsync(user, access, cancel);
        await db.SaveChangesAsync(cancel);
        await assignments.ReleaseAsync(cancel);
        await write.CommitAsync(cancel);
        return user;
    }

    /// <summary>Also ends their sessions, their link and any lockout.</summary>
    public async Task SetPasswordAsync(User user, string? password)
    {
        (user.LinkHash, user.LinkExpiresUtc, user.LockoutEnd, user.AccessFailedCount) = (null, null, null, 0);
        Require(
            await users.ResetPasswordAsync(user, await users.GeneratePasswordResetTokenAsync(user), password ?? "")
        );
    }

    /// <summary>For one who is locked out, or has lost their second factor.</summary>
    public async Task UnlockAsync(string userId, bool twoFactor, CancellationToken cancel)
    {
        var user = await db.Users.OneAsync(each => each.Id == userId, cancel);
        (user.LockoutEnd, user.AccessFailedCount, user.TwoFactorEnabled) = (
            null,
            0,
            user.TwoFactorEnabled && !twoFactor
        );
        await db.SaveChangesAsync(cancel);
    }

    private static void Require(IdentityResult result)
    {
        if (!result.Succeeded)
            throw new InputException([.. result.Errors.Select(ProblemOf).Distinct()]);
    }

    private static InputProblem ProblemOf(IdentityError error) =>
        error.Code switch
        {
            nameof(IdentityErrorDescriber.DuplicateUserName) => new(
                "email",
                Message.Of($"There is a user with this address already.")
            ),
            nameof(IdentityErrorDescriber.PasswordTooShort)
            or nameof(IdentityErrorDescriber.PasswordRequiresUniqueChars) => new(
                "password",
                Message.Of(
                    $"Choose a password of at least {AccountsSetup.LeastPasswordLength} characters, not all alike."
                )
            ),
            _ => new("", new(error.Description)),
        };

    // One who was only invited may never come, and so stands in for nobody who has.
    private async Task<bool> IsLastAdminAsync(User user, CancellationToken cancel)
    {
        var admins = await db
            .Users.Where(each => each.Role == Role.Admin && !each.IsDisabled)
            .Select(each => new
            {
                each.Id,
                CanSignIn = each.PasswordHash != null || db.UserLogins.Any(login => login.UserId == each.Id),
            })
            .ToListAsync(cancel);
        var working = admins.Exists(admin => admin.CanSignIn) ? admins.FindAll(admin => admin.CanSignIn) : admins;
        return working is [var only] && only.Id == user.Id;
    }

    private async Task GrantAsync(User user, UserAccess access, CancellationToken cancel)
    {
        var wanted = access.Sites ?? [];
        InputGuard.Require(
            wanted.All(grant => grant.Role != Role.Admin),
            "sites",
            $"An administrator's role applies to every site."
        );
        var sites =
            wanted.Count + user.Grants.Count == 0
                ? []
                : await db.Sites.WithArchived().ToDictionaryAsync(site => site.Id, cancel);
        (user.Role, user.IsDisabled) = (access.Role, access.IsDisabled);
        if (access.Engineer is { } permission)
            user.IsEngineer = permission.Stored;
        db.RemoveRange(user.Grants.Where(grant => wanted.All(each => each.SiteId != grant.SiteId)));
        foreach (var (siteId, role) in wanted)
        {
            if (user.Grants.Find(grant => grant.SiteId == siteId) is { } held)
                held.Role = role;
            else
                user.Grants.Add(
                    new()
                    {
                        User = user,
                        SiteId = siteId,
                        Site = sites.GetValueOrDefault(siteId) ?? throw new NotFoundException(nameof(Site)),
                        Role = role,
                    }
                );
        }
    }
}

internal static class UserLookups
{
    public static Task<User?> FindByEmailAsync(this IQueryable<User> users, string email, CancellationToken cancel)
    {
        var key = email.Trim().ToUpperInvariant();
        return users.SingleOrDefaultAsync(user => user.NormalizedEmail == key, cancel);
    }
}
