using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <param name="Email">That of a user.</param>
internal sealed record TestMailRequest(string? Email);

/// <summary>Proves that mail goes, which ends its failure and lets the mail that was kept go at once.</summary>
internal sealed class TestMail(AppDb db, Mailer mailer, PublicAddress address, JobStarter jobs, TimeProvider clock)
{
    /// <exception cref="InputException">With the cause, when it did not go.</exception>
    public async Task SendAsync(string? email, CancellationToken cancel)
    {
        if (!mailer.IsSetUp)
            throw new InputException("", Mailer.NotSetUp);
        if (await db.Users.FindByEmailAsync(email ?? "", cancel) is not { IsDisabled: false } user)
            throw new InputException("email", Message.Of($"Give the address of a user who is not disabled."));

        try
        {
            await mailer.SendAsync(user, Guid.NewGuid(), Compose, cancel);
        }
        catch (MailException failure)
        {
            throw new InputException("", failure.Cause);
        }

        await HastenWaitingMailAsync(cancel);
    }

    private Mail Compose(Text t) =>
        new(
            t[$"A test mail from AssetMonitor"],
            [new("AssetMonitor", address.Root, t[$"An administrator sent this to check that mail works."])]
        );

    private async Task HastenWaitingMailAsync(CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        await QueueSender.HastenAsync(
            db.Deliveries.Where(each => DeliveryQueue.MailChannels.Contains(each.Subscription.Channel)),
            clock.UtcNow(),
            cancel
        );
        await write.CommitAsync(cancel);
        jobs.Start<DeliveryJob>();
    }
}
