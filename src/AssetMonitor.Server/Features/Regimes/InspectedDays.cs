using System.Diagnostics;

namespace AssetMonitor.Server.Features.Regimes;

/// <summary>The one place that decides which readings count as which kind of inspection.</summary>
internal sealed class InspectedDays
{
    /// <summary>Readings this close in time belong to one visit. It is no setting, which would rewrite the past.</summary>
    public const int VisitDays = 90;

    // Each speaks of the whole element. One crack or one defect does not.
    private static readonly Quantity[] ByEye = [Quantity.Damage, Quantity.Condition];

    private static readonly Quantity[] TestsOfDecay =
    [
        .. Enum.GetValues<Quantity>().Where(quantity => quantity.Info.ShowsDecay).Except(ByEye),
    ];

    private readonly ILookup<int, Day> byElement;
    private readonly ILookup<string?, DateOnly> testedByFamily;
    private readonly ILookup<string?, DateOnly> surveyedByFamily;

    private InspectedDays(List<Day> days)
    {
        byElement = days.ToLookup(day => day.ElementId);
        testedByFamily = ByFamily(days.Where(day => day.IsTested));
        surveyedByFamily = ByFamily(days.Where(day => day.IsTested || day.IsSeen));
    }

    /// <summary>The readings that stand, of archived elements too: what was done stays done.</summary>
    public static async Task<InspectedDays> LoadAsync(
        AppDb db,
        int[] structureIds,
        DateOnly? from,
        CancellationToken cancel
    )
    {
        var inspections = db
            .Inspections.WithArchived()
            .Where(each => each.ArchivedUtc == null && structureIds.Contains(each.Element.StructureId));
        if (from is not null)
            inspections = inspections.Where(each => each.Date >= from);

        return new(
            await inspections
                .Where(each => each.Readings.Any(row => row.ExcludedReason == null))
                .Select(each => new Day(
                    each.ElementId,
                    each.Element.FamilyKey,
                    each.Date,
                    each.Readings.Any(row => row.ExcludedReason == null && ByEye.Contains(row.Quantity)),
                    each.Readings.Any(row => row.ExcludedReason == null && TestsOfDecay.Contains(row.Quantity))
                ))
                .ToListAsync(cancel)
        );
    }

    /// <summary>The days on which an element had an inspection of a kind, the earliest first.</summary>
    /// <param name="from">Earlier readings are left out.</param>
    public DateOnly[] Of(int elementId, string? familyKey, InspectionKind kind, DateOnly from = default)
    {
        var own = byElement[elementId].Where(day => day.Date >= from);
        var days = kind switch
        {
            InspectionKind.Routine => own.Select(day => day.Date)
                .Concat(surveyedByFamily[familyKey].Where(date => date >= from)),
            InspectionKind.General => own.Where(day => day.IsSeen || day.IsTested).Select(day => day.Date),
            InspectionKind.Principal => own.Select(day => PrincipalOn(day, from)).OfType<DateOnly>(),
            _ => throw new UnreachableException(),
        };
        return [.. days.Distinct().Order()];
    }

    public bool HasReadings(int elementId, DateOnly from, DateOnly to) =>
        byElement[elementId].Any(day => day.Date >= from && day.Date <= to);

    private static ILookup<string?, DateOnly> ByFamily(IEnumerable<Day> days) =>
        days.Where(day => day.FamilyKey is not null)
            .DistinctBy(day => (day.FamilyKey, day.Date))
            .ToLookup(day => day.FamilyKey, day => day.Date);

    // Every element is looked at, and a sample of each family is tested. It is done once both are.
    private DateOnly? PrincipalOn(Day day, DateOnly from)
    {
        if (day.IsTested)
            return day.Date;
        if (!day.IsSeen)
            return null;

        return testedByFamily[day.FamilyKey]
            .Where(tested => tested >= from && Math.Abs(tested.DayNumber - day.Date.DayNumber) <= VisitDays)
            .Min(tested => (DateOnly?)(tested > day.Date ? tested : day.Date));
    }

    private sealed record Day(int ElementId, string? FamilyKey, DateOnly Date, bool IsSeen, bool IsTested);
}
