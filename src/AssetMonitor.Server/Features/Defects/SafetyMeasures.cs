using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Defects;

/// <param name="Restriction">What may not be done while it stands.</param>
internal sealed record NewSafetyMeasure(DateOnly Date, SafetyMeasureKind Kind, string Restriction, DateOnly ReviewOn);

/// <param name="IsStanding">It is the latest, and has not been ended.</param>
internal sealed record SafetyMeasureView(
    int Id,
    SafetyMeasure Measure,
    string By,
    bool IsStanding,
    DateOnly? EndedOn,
    string? EndedBy,
    string? EndedReason
);

/// <summary>Records how unsafe elements were made safe until their repair.</summary>
internal sealed class SafetyMeasures(AppDb db, ForecastInvalidator invalidator, TimeProvider clock)
{
    public const int MostReviewYears = 2;

    public static string CheckedRestriction(string? restriction) =>
        DefectChecks.Note(restriction, "restriction")
        ?? throw new InputException(
            "restriction",
            Message.Of($"Say what may not be done while the safety measure is in place.")
        );

    /// <summary>The latest first.</summary>
    public async Task<IReadOnlyList<SafetyMeasureView>> ListAsync(int elementId, CancellationToken cancel)
    {
        var rows = await db
            .SafetyMeasures.AsNoTracking()
            .Where(row => row.ElementId == elementId)
            .OrderByDescending(row => row.Id)
            .ToListAsync(cancel);
        return
        [
            .. rows.Select(
                (row, index) =>
                    new SafetyMeasureView(
                        row.Id,
                        row.ToMeasure(),
                        row.By,
                        index == 0 && row.EndedOn is null,
                        row.EndedOn,
                        row.EndedBy,
                        row.EndedReason
                    )
            ),
        ];
    }

    /// <summary>A review is recorded in the same way. Sending the standing one again on its day adds nothing.</summary>
    public async Task<SafetyMeasureView> RecordAsync(
        int elementId,
        NewSafetyMeasure made,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var element = await FindAsync(elementId, cancel);

        // While its forecast is being calculated, a finding that was just entered does not show yet.
        InputGuard.Require(
            element.Condition == Condition.Unsafe || element.StaleSinceUtc is not null,
            "",
            $"This element is not unsafe, so there is nothing to make safe. First record the defect or the verdict that makes it unsafe."
        );
        var today = clock.TodayAt(element.Structure.Site);
        InspectionEditor.CheckDate(made.Date, element, clock);
        DefectChecks.CheckReviewDate(made.ReviewOn, today, MostReviewYears);
        var row = new StoredSafetyMeasure
        {
            Element = element,
            Date = made.Date,
            Kind = made.Kind,
            ReviewOn = made.ReviewOn,
            By = by,
            RecordedOn = today,
            Restriction = CheckedRestriction(made.Restriction),
        };
        if (
            await ListAsync(elementId, cancel) is [{ IsStanding: true } standing, ..]
            && standing.Measure == row.ToMeasure()
        )
            return standing;
        db.SafetyMeasures.Add(row);
        await CommitAsync(write, element, Message.Of($"The safety measure of {made.Date}"), cancel);
        return new(row.Id, row.ToMeasure(), by, IsStanding: true, null, null, null);
    }

    /// <summary>For a measure that was taken away or recorded by mistake. The earlier ones that it reviewed end with it.</summary>
    public async Task EndAsync(int elementId, Withdrawal ending, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtElementAsync(elementId, cancel);
        var (element, reason) = (await FindAsync(elementId, cancel), DefectChecks.Reason(ending.Reason));
        var rows = await db
            .SafetyMeasures.Where(row => row.ElementId == elementId && row.EndedOn == null)
            .ToListAsync(cancel);
        if (rows.Count == 0)
            return;
        foreach (var row in rows)
            (row.EndedOn, row.EndedBy, row.EndedReason) = (clock.TodayAt(element.Structure.Site), by, reason);
        await CommitAsync(write, element, Message.Of($"The end of a safety measure"), cancel);
    }

    private async Task<Element> FindAsync(int elementId, CancellationToken cancel)
    {
        var element = await db
            .Elements.Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        Engineers.RequireOrManager(db, element.Structure.SiteId);
        return element;
    }

    private async Task CommitAsync(WriteTransaction write, Element element, Message reason, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(db.Elements.Where(each => each.Id == element.Id), new(reason), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([element.Structure.SiteId]);
    }
}
