using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>When to inspect an element again. The intervals are those of GOST 31937-2011.</summary>
internal sealed class InspectionDates(ElementFacts facts, ElementModel model)
{
    private readonly Timeline timeline = facts.Timeline;

    public double IntervalYears =>
        model.AttackIsUnknown || model.Agents.Any(agent => agent.Info.IsHarsh)
            ? facts.Settings.HarshInspectionYears
            : facts.Settings.InspectionYears;

    /// <summary>From then on, nothing known of its decay is recent enough to call it OK.</summary>
    public DateOnly OutOfDateFrom()
    {
        var ofDecay = facts.Input.Readings.Where(reading => reading.Quantity.Info.ShowsDecay);
        var lastKnown = ofDecay
            .Select(reading => timeline.CampaignOf(reading.Date))
            .Append(facts.Input.DateAt(timeline.FrontsFromYears))
            .Append(facts.Input.Family?.LastSurveyed ?? default)
            .Max();
        return OutOfDateAfter(new[] { lastKnown, FrostClasses.LastNeededVisualInspection(facts, model) }.Min()!.Value);
    }

    public DateOnly OutOfDateAfter(DateOnly day) =>
        Years.After(day, facts.Settings.Judgement.StaleIntervals * IntervalYears);

    /// <summary>One interval after the last inspection or repair, or sooner where a deadline calls for it.</summary>
    public DateOnly Next(Outlook outlook)
    {
        var isFirst = !InspectedDays().Any() && timeline.WorkedOnAtYears == timeline.BuiltAtYears;
        var years = isFirst ? Math.Min(IntervalYears, facts.Settings.Judgement.FirstInspectionYears) : IntervalYears;
        return new[] { Years.After(LastInspectedOrRepaired(), years), CalledForBy(outlook) }.Min();
    }

    /// <summary>Halfway to the repair, at the start of corrosion, or when the evidence goes out of date.</summary>
    public DateOnly CalledForBy(Outlook outlook)
    {
        var last = LastInspectedOrRepaired();

        // Seeing a defect is no whole inspection, but it does tell how near that defect's repair is.
        var lastSeen =
            outlook.Cause == Cause.RecordedDefect
                ? facts.Defects.Select(history => history.Now.LastSeenOn).Append(last).Max()
                : last;
        DateOnly?[] latestDays =
        [
            outlook.RepairDeadline is { } repair
                ? Years.After(lastSeen, Math.Max(0, Years.Between(lastSeen, repair)) / 2)
                : null,
            outlook.ProtectDeadline > last ? outlook.ProtectDeadline : null,
            OutOfDateFrom(),
        ];
        return latestDays.Min()!.Value;
    }

    private DateOnly LastInspectedOrRepaired() =>
        InspectedDays().Append(facts.Input.DateAt(timeline.WorkedOnAtYears)).Max();

    // A survey tests a sample of like elements, and stands for them all.
    private IEnumerable<DateOnly> InspectedDays() =>
        timeline
            .ReadingsSince(timeline.BuiltAtYears)
            .Select(reading => (DateOnly?)reading.Date)
            .Append(facts.Input.Family?.LastSurveyed)
            .OfType<DateOnly>();
}
