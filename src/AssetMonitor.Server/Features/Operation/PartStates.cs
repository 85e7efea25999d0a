using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Mailing;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Operation;

internal enum PartCondition
{
    [Label("Working")]
    Working,

    [Label("Failing")]
    Failing,

    [Label("Not set up")]
    NotSetUp,
}

/// <param name="Name">Of a receiver: its channel, and its user or its address.</param>
/// <param name="SinceUtc">When it began to fail.</param>
internal sealed record PartState(
    Part Part,
    PartCondition State,
    Message? Name = null,
    Message? Cause = null,
    DateTime? SinceUtc = null
);

/// <summary>How the parts fare that the server can work without. Their causes are for administrators alone.</summary>
internal sealed class PartStates(
    AppDb db,
    Mailer mailer,
    BackupSettings backups,
    MqttSettings broker,
    TimeProvider clock,
    RedisWatch? redis = null
)
{
    private const int MaxReceivers = 100;

    /// <returns>One for each part, but one for each receiver that fails, if any does.</returns>
    public async Task<IReadOnlyList<PartState>> AllAsync(CancellationToken cancel)
    {
        var renewedAfter = clock.UtcNow() - RedisWatch.FailureLasts;
        var failures = await db
            .PartFailures.AsNoTracking()
            .Where(each => (each.Part != Part.Redis && each.Part != Part.Mqtt) || each.LatestUtc > renewedAfter)
            .ToDictionaryAsync(each => each.Part, cancel);

        if (failures.TryGetValue(Part.MailSending, out var refusal))
            failures.TryAdd(Part.Mail, refusal);

        // A web node may lack the settings of the worker that has noted a failure.
        PartState StateOf(Part part, bool isSetUp) =>
            failures.TryGetValue(part, out var failure)
                ? new(part, PartCondition.Failing, null, failure.Cause, failure.SinceUtc)
                : new(part, isSetUp ? PartCondition.Working : PartCondition.NotSetUp);

        return
        [
            StateOf(Part.Mail, mailer.IsSetUp),
            StateOf(Part.Backup, backups.EveryHours > 0),
            StateOf(Part.Redis, redis is not null),
            StateOf(Part.Mqtt, broker.IsSetUp),
            .. await ReceiversAsync(cancel),
        ];
    }

    public async Task<IReadOnlyList<PartState>> FailingAsync(CancellationToken cancel) =>
        [.. (await AllAsync(cancel)).Where(part => part.State == PartCondition.Failing)];

    private async Task<IEnumerable<PartState>> ReceiversAsync(CancellationToken cancel)
    {
        var failing = await db
            .Subscriptions.Where(each => each.Failure != null && (each.User == null || !each.User.IsDisabled))
            .OrderBy(each => each.FailingSinceUtc)
            .Take(MaxReceivers)
            .Select(each => new
            {
                each.Channel,
                Who = each.User!.Email ?? each.Url,
                each.Failure,
                each.FailingSinceUtc,
            })
            .ToListAsync(cancel);
        if (failing.Count > 0)
            return failing.Select(each => new PartState(
                Part.Receiver,
                PartCondition.Failing,
                Message.Of($"{Labels.Of(each.Channel)}, {each.Who}"),
                each.Failure,
                each.FailingSinceUtc
            ));

        var hasAny = await db.Subscriptions.AnyAsync(
            each => each.IsOn && (each.UserId == null || (mailer.IsSetUp && each.Channel == Channel.Mail)),
            cancel
        );
        return [new(Part.Receiver, hasAny ? PartCondition.Working : PartCondition.NotSetUp)];
    }
}
