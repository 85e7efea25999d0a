using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>When to look at an element again. The intervals are those of GOST 31937-2011.</summary>
internal sealed class InspectionDates(ForecastContext context, ElementModel model)
{
    private readonly Timeline timeline = context.Timeline;

    private double IntervalYears =>
        model.AttackIsUnknown || model.Agents.Any(agent => agent.Info.IsHarsh)
            ? context.Settings.HarshInspectionYears
            : context.Settings.InspectionYears;

    /// <summary>From then on, nothing known of its decay is recent enough to call it OK.</summary>
    public DateOnly StaleFrom()
    {
        var ofDecay = context.Input.Readings.Where(reading => reading.Quantity.Info.ShowsDecay);
        var lastKnown = ofDecay
            .Select(reading => timeline.CampaignOf(reading.Date))
            .Append(context.Input.DateAt(timeline.FrontsFromYears))
            .Append(context.Input.Family?.LastSurveyed ?? default)
            .Max();
        return StaleAfter(new[] { lastKnown, FrostClasses.LastNeededLook(context, model) }.Min()!.Value);
    }

    public DateOnly StaleAfter(DateOnly day) =>
        Years.After(day, context.Settings.Judgement.StaleIntervals * IntervalYears);

    /// <summary>One interval after the last inspection or repair, or sooner where a deadline calls for it.</summary>
    public DateOnly Next(Outlook outlook)
    {
        // A survey tests a sample of like elements, and stands for them all.
        var days = timeline.ReadingsSince(timeline.BuiltAtYears).Select(reading => (DateOnly?)reading.Date);
        DateOnly[] inspected = [.. days.Append(context.Input.Family?.LastSurveyed).OfType<DateOnly>()];
        var last = inspected.Append(context.Input.DateAt(timeline.WorkedOnAtYears)).Max();
        var isFirst = inspected.Length == 0 && timeline.WorkedOnAtYears == timeline.BuiltAtYears;
        DateOnly?[] latestDays =
        [
            Years.After(
                last,
                isFirst ? Math.Min(IntervalYears, context.Settings.Judgement.FirstInspectionYears) : IntervalYears
            ),
            outlook.RepairDeadline is { } repair
                ? Years.After(last, Math.Max(0, Years.Between(last, repair)) / 2)
                : null,
            outlook.ProtectDeadline > last ? outlook.ProtectDeadline : null,
            StaleFrom(),
        ];
        return latestDays.Min()!.Value;
    }
}
