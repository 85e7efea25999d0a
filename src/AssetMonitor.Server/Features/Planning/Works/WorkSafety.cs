using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Records the safety measures that a work of making safe ends in.</summary>
internal sealed class WorkSafety(AppDb db, Text t, TimeProvider clock)
{
    public const int UsualReviewMonths = 3;

    /// <returns>What it assumed, or left out.</returns>
    public async Task<List<Message>> RecordAsync(
        PlannedWork work,
        WorkMeasure? given,
        string by,
        CancellationToken cancel
    )
    {
        var today = clock.TodayAt(work.Structure.Site);
        var made = given ?? Assumed(work, today);
        DefectChecks.CheckReviewDate(made.ReviewOn, today, SafetyMeasures.MostReviewYears);
        var restriction = SafetyMeasures.CheckedRestriction(made.Restriction);
        var latest = await LatestAsync(work, cancel);
        var notes = new List<Message>();
        foreach (var row in work.Elements)
        {
            var element = row.Element;
            InspectionEditor.CheckDate(work.Date, element, clock);
            if (
                given is null
                && latest.GetValueOrDefault(element.Id) is { } standing
                && Stands(standing, element, today)
            )
                (row.SafetyMeasure, row.WasRecordedApart) = (standing, true);
            else if (element is { Condition: not Condition.Unsafe, StaleSinceUtc: null })
                notes.Add(Message.Of($"{element.Name} is not unsafe, so no safety measure was recorded on it."));
            else
                row.SafetyMeasure = new()
                {
                    Element = element,
                    Date = work.Date,
                    Kind = made.Kind,
                    Restriction = restriction,
                    ReviewOn = made.ReviewOn,
                    By = by,
                    RecordedOn = today,
                };
        }

        if (given is null && work.Elements.Exists(row => row is { SafetyMeasure: not null, WasRecordedApart: false }))
            notes.Add(
                Message.Of(
                    $"No safety measure was given, so the element is assumed to be propped, with a review on {made.ReviewOn}. Record the real measure and its restriction on the element's page."
                )
            );
        return notes;
    }

    // One that was recorded today may not have reached the forecast yet.
    private static bool Stands(StoredSafetyMeasure measure, Element element, DateOnly today) =>
        measure.EndedOn is null
        && (element.MadeSafe is not null || (measure.RecordedOn == today && element.StaleSinceUtc is not null));

    private WorkMeasure Assumed(PlannedWork work, DateOnly today) =>
        new(
            SafetyMeasureKind.Propped,
            t[$"Not stated when {WorkView.ReferenceOf(work.Id)} was closed, and the props are assumed"],
            today.AddMonths(UsualReviewMonths)
        );

    private async Task<Dictionary<int, StoredSafetyMeasure>> LatestAsync(PlannedWork work, CancellationToken cancel)
    {
        var measures = await db
            .SafetyMeasures.Where(measure => measure.Element.StructureId == work.StructureId)
            .OrderByDescending(measure => measure.Id)
            .ToListAsync(cancel);
        return measures.DistinctBy(measure => measure.ElementId).ToDictionary(measure => measure.ElementId);
    }
}
