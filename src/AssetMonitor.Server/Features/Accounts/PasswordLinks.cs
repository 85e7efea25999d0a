using AssetMonitor.Server.Platform.Mailing;
using Hangfire;

namespace AssetMonitor.Server.Features.Accounts;

/// <param name="MailError">Why it was not mailed; null when it was.</param>
internal sealed record IssuedLink(string UserId, string Link, DateTime ExpiresUtc, Message? MailError);

/// <summary>
/// One-time links that set a password, for invitations and resets. A new link ends the one before it.
/// </summary>
internal sealed class PasswordLinks(AppDb db, Mailer mailer, PublicAddress address, TimeProvider clock)
{
    public static readonly TimeSpan ResetLife = TimeSpan.FromHours(2);
    public static readonly TimeSpan InvitationLife = TimeSpan.FromDays(7);

    /// <returns>The link's path. The caller saves the user.</returns>
    public static string Issue(User user, TimeSpan life, TimeProvider clock)
    {
        InputGuard.Require(
            !user.IsDisabled,
            "",
            $"{user.Email} is disabled, so a link would not work. Enable them first."
        );
        var code = Secrets.Create();
        (user.LinkHash, user.LinkExpiresUtc) = (Secrets.Hash(code), clock.UtcNow() + life);
        return $"/account/password?code={code}";
    }

    public Task<User?> HolderOfAsync(string? code, CancellationToken cancel)
    {
        var (hash, now) = (Secrets.Hash(code ?? ""), clock.UtcNow());
        return db.Users.SingleOrDefaultAsync(
            user => user.LinkHash == hash && user.LinkExpiresUtc > now && !user.IsDisabled,
            cancel
        );
    }

    /// <summary>An invitation for one who has never had a password, and else a reset.</summary>
    public async Task<IssuedLink> SendAsync(User user, CancellationToken cancel)
    {
        var invites = user.PasswordHash is null;
        var link = address.Root + Issue(user, invites ? InvitationLife : ResetLife, clock);
        await db.SaveChangesAsync(cancel);

        var error = mailer.IsSetUp ? null : Mailer.NotSetUp;
        try
        {
            if (error is null)
            {
                await mailer.SendAsync(
                    user,
                    Guid.NewGuid(),
                    t =>
                        new(
                            invites ? t[$"You are invited to AssetMonitor"] : t[$"Reset your AssetMonitor password"],
                            [
                                new(
                                    t[$"Set a password"],
                                    link,
                                    t[
                                        $"The link works once, until {t[user.LinkExpiresUtc!.Value]}. If you did not expect it, ignore this mail."
                                    ]
                                ),
                            ]
                        ),
                    cancel
                );
            }
        }
        catch (MailException failure)
        {
            error = failure.Cause;
        }

        return new(user.Id, link, user.LinkExpiresUtc!.Value, error);
    }

    /// <summary>A job, so that neither the page's answer nor its timing tells whether the address is known.</summary>
    [AutomaticRetry(Attempts = 3)]
    [Queue(Mailer.Queue)]
    public async Task AnswerRequestAsync(string email, CancellationToken cancel)
    {
        if (await db.Users.FindByEmailAsync(email, cancel) is not { IsDisabled: false } user)
            return;

        // One who uses single sign-on has no password, and must not get one unasked.
        if (user.PasswordHash is null && await db.UserLogins.AnyAsync(login => login.UserId == user.Id, cancel))
            await mailer.SendAsync(user, Guid.NewGuid(), NoPasswordMail, cancel);
        else if ((await SendAsync(user, cancel)).MailError is { } error)
            throw new IOException($"A link to reset a password could not be mailed. {error}");
    }

    private Mail NoPasswordMail(Text t) =>
        new(
            t[$"Your AssetMonitor account has no password"],
            [
                new(
                    t[$"Sign in"],
                    $"{address.Root}/account/sign-in",
                    t[
                        $"You sign in through your organisation's single sign-on. If you need a password too, ask an administrator."
                    ]
                ),
            ]
        );
}
