namespace AssetMonitor.Data;

/// <summary>When an element's regime next requires each kind of inspection. All are null while it has no regime.</summary>
internal readonly record struct RegimeDates(DateOnly? General, DateOnly? Principal, DateOnly? LastInspected)
{
    private const int YearsBetweenLooksAtOverdueRepair = 1;

    /// <summary>The earlier of the two.</summary>
    public DateOnly? RequiredBy => General is null || Principal < General ? Principal : General;

    /// <summary>The next inspection, which the forecast may bring forward and never puts back.</summary>
    /// <param name="inspectBy">The day that the forecast calls for.</param>
    public DateOnly? Next(DateOnly? inspectBy, DateOnly? repairDeadline)
    {
        // Halfway to a deadline that has passed is the day of the last inspection, so no visit could ever satisfy it.
        if (repairDeadline <= inspectBy && LastInspected?.AddYears(YearsBetweenLooksAtOverdueRepair) is { } again)
            inspectBy = again > inspectBy ? again : inspectBy;
        return inspectBy < RequiredBy ? inspectBy : RequiredBy;
    }
}
