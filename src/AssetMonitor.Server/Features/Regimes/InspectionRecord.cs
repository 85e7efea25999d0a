namespace AssetMonitor.Server.Features.Regimes;

/// <summary>One inspection that one element was to have.</summary>
/// <param name="IsOpen">It is not done, and still can be. One that is neither done nor open was missed.</param>
internal readonly record struct RequiredInspection(DateOnly DueOn, DateOnly? DoneOn, bool IsOpen);

/// <summary>
/// Follows one element's inspections of one kind through its regimes. Nothing of this is stored but the next date, so
/// a reading that is undone or redated leaves no trace.
/// </summary>
internal sealed class InspectionRecord
{
    private const int LeastMonthsToCatchUp = 6;

    private readonly List<RequiredInspection> closed = [];
    private readonly DateOnly commissioned;
    private readonly double firstWithinYears;
    private double? intervalYears;
    private DateOnly? visitBegan;
    private DateOnly? dueOn;

    // The day on which the following one falls due, and the open one is missed for good.
    private DateOnly missedOn;

    /// <param name="periods">From each day on, the interval in years, or null where this kind is not required.</param>
    /// <param name="days">On which it was inspected, the earliest first.</param>
    /// <param name="firstWithinYears">Of commissioning, where that is sooner than an interval.</param>
    public InspectionRecord(
        IEnumerable<(DateOnly From, double? IntervalYears)> periods,
        IEnumerable<DateOnly> days,
        DateOnly commissioned,
        double firstWithinYears = double.PositiveInfinity
    )
    {
        (this.commissioned, this.firstWithinYears) = (commissioned, firstWithinYears);
        var toCome = new Queue<DateOnly>(days);
        foreach (var (from, years) in periods)
        {
            while (toCome.TryPeek(out var day) && day < from)
                Inspect(toCome.Dequeue());
            Require(from, years);
        }

        while (toCome.TryDequeue(out var day))
            Inspect(day);
    }

    public DateOnly? LastDoneOn { get; private set; }

    /// <summary>When the next one is due or, after some were missed, when the first of those was.</summary>
    public DateOnly? NextDueOn { get; private set; }

    /// <summary>All that were required until a day, and the one that was open then.</summary>
    public IEnumerable<RequiredInspection> Until(DateOnly day)
    {
        MissUntil(day);
        return dueOn is { } open ? closed.Append(new(open, null, IsOpen: true)) : closed;
    }

    // What was behind before anyone required it is due by the end of the year, and is not late from the first day.
    private static DateOnly CatchUpBy(DateOnly from, double years) =>
        Earlier(new(from.AddMonths(LeastMonthsToCatchUp).Year, 12, 31), Intervals.After(from, years));

    private static DateOnly Earlier(DateOnly one, DateOnly? other) => other < one ? other.Value : one;

    private void Require(DateOnly from, double? years)
    {
        if (years == intervalYears)
            return;

        MissUntil(from);
        intervalYears = years;
        var byInterval = years is { } interval ? OneIntervalOn(interval) : (DateOnly?)null;
        if (dueOn < from && byInterval < from)
        {
            // It was overdue, and would be under the new interval too.
            missedOn = CatchUpBy(from, years!.Value);
            return;
        }

        if (dueOn < from)
            closed.Add(new(dueOn.Value, null, IsOpen: false));
        Open(byInterval < from ? Earlier(CatchUpBy(from, years!.Value), dueOn) : byInterval);
    }

    private DateOnly OneIntervalOn(double years) =>
        LastDoneOn is { } last
            ? Intervals.After(last, years)
            : Intervals.After(commissioned, Math.Min(years, firstWithinYears));

    private void Inspect(DateOnly day)
    {
        MissUntil(day);
        var longestVisitDays = Math.Min(InspectedDays.VisitDays, (intervalYears ?? 1) * 365 / 2);
        var isSameVisit = day.DayNumber - visitBegan?.DayNumber <= longestVisitDays;
        if (!isSameVisit)
        {
            visitBegan = day;
            if (dueOn is { } due)
                closed.Add(new(due, day, IsOpen: false));
        }

        LastDoneOn = day;
        Open(intervalYears is { } years ? Intervals.After(day, years) : null);
    }

    private void Open(DateOnly? day)
    {
        NextDueOn = dueOn = day;
        if (day is { } due)
            missedOn = Intervals.After(due, intervalYears!.Value);
    }

    private void MissUntil(DateOnly day)
    {
        while (dueOn is { } due && missedOn <= day)
        {
            closed.Add(new(due, null, IsOpen: false));
            (dueOn, missedOn) = (missedOn, Intervals.After(missedOn, intervalYears!.Value));
        }
    }
}
