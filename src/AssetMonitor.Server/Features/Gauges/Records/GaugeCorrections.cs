using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Changes how a gauge's samples are read: its zeros and its excluded periods. No sample is ever changed.</summary>
internal sealed class GaugeCorrections(AppDb db, GaugeChanges changes, TimeProvider clock)
{
    /// <summary>Corrects the first zero. Once there are samples, that can silence an alarm.</summary>
    public async Task<Saved> CorrectFittingAsync(int gaugeId, GaugeFitting fitting, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        if (gauge.SampleCount > 0)
            Engineers.RequireOrManager(db, gauge.Element.Structure.SiteId);
        fitting.CheckIsOf(gauge.Revision++);
        ApplyFitting(gauge, fitting, by);
        await changes.CommitAsync(write, gauge, cancel);
        return new(gauge.Id, gauge.Revision);
    }

    /// <summary>Fills the gauge's first zero, as a part of the caller's write.</summary>
    public void ApplyFitting(Gauge gauge, GaugeFitting fitting, string by)
    {
        var first = gauge.Zeros.MinBy(zero => zero.FromUtc)!;
        first.Unit = fitting.Unit ?? GaugeChecks.UnitsOf(gauge.Quantity)[0];
        GaugeChecks.CheckZero(gauge.Quantity, first.Unit, fitting.Zero, fitting.ZeroReading);
        first.FromUtc = fitting.FittedAt is null
            ? GaugeChecks.UnknownFittingUtc
            : GaugeChecks.PastTime(fitting.FittedAt, "fittedAt", clock);
        InputGuard.Require(
            gauge.Zeros.TrueForAll(zero => zero == first || zero.FromUtc > first.FromUtc),
            "fittedAt",
            $"A gauge must have been fitted before its first reset."
        );
        first.Value = fitting.Zero;
        first.Reading = fitting.ZeroReading ?? (fitting.Zero is null ? 0 : null);
        first.IsReversed = GaugeChecks.IsReversed(fitting.Sign) ?? false;
        (first.RecordedBy, first.RecordedUtc) = (by, clock.UtcNow());
    }

    public async Task<SavedGaugePart> ResetAsync(int gaugeId, GaugeReset reset, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        RequireRightToReset(gauge);
        var atUtc = GaugeChecks.PastTime(reset.At ?? clock.GetUtcNow(), "at", clock);
        var before = gauge.Zeros.Where(zero => zero.FromUtc <= atUtc).MaxBy(zero => zero.FromUtc)
            ?? throw new InputException("at", Message.Of($"A gauge must have been fitted before its first reset."));
        InputGuard.Require(
            before.FromUtc < atUtc,
            "at",
            $"This gauge has a zero at that time already. If it is wrong, withdraw or correct it."
        );
        var added = new GaugeZero
        {
            Gauge = gauge,
            FromUtc = atUtc,
            Value = reset.Zero,
            Reading = reset.ZeroReading,
            Unit = reset.Unit ?? before.Unit,
            IsReversed = GaugeChecks.IsReversed(reset.Sign) ?? before.IsReversed,
            Reason = DefectChecks.Note(reset.Reason, "reason"),
            RecordedBy = by,
            RecordedUtc = clock.UtcNow(),
        };
        GaugeChecks.CheckZero(gauge.Quantity, added.Unit, added.Value, added.Reading);
        gauge.Zeros.Add(added);
        await changes.CommitAsync(write, gauge, cancel);
        return new(added.Id);
    }

    /// <summary>For one that was entered by mistake. The audit trail keeps it.</summary>
    public async Task WithdrawResetAsync(int gaugeId, int resetId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        RequireRightToReset(gauge);
        var reset = gauge.Zeros.Find(zero => zero.Id == resetId) ?? throw new NotFoundException("reset");
        InputGuard.Require(
            reset != gauge.Zeros.MinBy(zero => zero.FromUtc),
            "",
            $"A gauge's first zero cannot be withdrawn. Correct it instead."
        );
        db.GaugeZeros.Remove(reset);
        await changes.CommitAsync(write, gauge, cancel);
    }

    /// <summary>Sending the same period again adds nothing.</summary>
    public async Task<SavedGaugePart> ExcludeAsync(int gaugeId, NewExclusion given, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        Engineers.RequireOrManager(db, gauge.Element.Structure.SiteId);

        // A period that reached into the future would be a mute that nobody sees.
        var added = new GaugeExclusion
        {
            Gauge = gauge,
            FromUtc = GaugeChecks.PastTime(given.From, "from", clock),
            UntilUtc = GaugeChecks.PastTime(given.Until, "until", clock),
            Reason = DefectChecks.Reason(given.Reason),
            RecordedBy = by,
        };
        InputGuard.Require(added.FromUtc <= added.UntilUtc, "until", $"The period ends before it begins.");
        var same = gauge.Exclusions.Find(each =>
            (each.FromUtc, each.UntilUtc, each.Reason) == (added.FromUtc, added.UntilUtc, added.Reason)
        );
        if (same is not null)
            return new(same.Id);

        gauge.Exclusions.Add(added);
        await changes.CommitAsync(write, gauge, cancel);
        return new(added.Id);
    }

    public async Task WithdrawExclusionAsync(int gaugeId, int exclusionId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(gaugeId, cancel);
        var gauge = await changes.FindAsync(gaugeId, cancel);
        Engineers.RequireOrManager(db, gauge.Element.Structure.SiteId);
        db.GaugeExclusions.Remove(
            gauge.Exclusions.Find(each => each.Id == exclusionId) ?? throw new NotFoundException("excluded period")
        );
        await changes.CommitAsync(write, gauge, cancel);
    }

    // Another zero could end the alarm.
    private void RequireRightToReset(Gauge gauge) =>
        InputGuard.Require(
            gauge.Level == GaugeLevel.Within || db.AccessScope.IsManagerOrEngineerAt(gauge.Element.Structure.SiteId),
            "",
            $"While a gauge is past a level, only a manager or an engineer may change its zero."
        );
}
