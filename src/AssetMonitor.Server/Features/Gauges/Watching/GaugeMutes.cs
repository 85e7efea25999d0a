namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Until">The last day, at the gauge's site, on which nobody is told.</param>
internal sealed record GaugeMute(DateOnly Until, string? Reason);

/// <summary>Keeps a gauge's alerts back while it is being worked on.</summary>
internal sealed class GaugeMutes(AppDb db, GaugeWatcher watcher, TimeProvider clock)
{
    public const int LongestDays = 90;
    private const int LongestReason = 500;

    public Task MuteAsync(int gaugeId, GaugeMute mute, CancellationToken cancel) =>
        ChangeAsync(
            gaugeId,
            gauge =>
            {
                var (today, reason) = (clock.TodayAt(gauge.Element.Structure.Site), mute.Reason?.Trim() ?? "");
                InputGuard.Require(
                    mute.Until >= today && mute.Until <= today.AddDays(LongestDays),
                    "until",
                    $"Choose a day from today to {today.AddDays(LongestDays)}."
                );
                InputGuard.Require(reason.Length > 0, "reason", $"Say why the gauge is muted.");
                InputGuard.Require(
                    reason.Length <= LongestReason,
                    "reason",
                    $"The text is longer than {LongestReason} characters."
                );
                (gauge.MutedUntil, gauge.MuteReason) = (mute.Until, reason);
            },
            cancel
        );

    /// <summary>People are then told of whatever still holds.</summary>
    public Task UnmuteAsync(int gaugeId, CancellationToken cancel) =>
        ChangeAsync(gaugeId, gauge => (gauge.MutedUntil, gauge.MuteReason) = (null, null), cancel);

    private async Task ChangeAsync(int gaugeId, Action<Gauge> change, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await db.Gauges.WithParts().OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        change(gauge);
        await watcher.CheckAsync(gauge, cancel);
        await write.CommitAsync(cancel);
        watcher.AfterCommit();
    }
}
