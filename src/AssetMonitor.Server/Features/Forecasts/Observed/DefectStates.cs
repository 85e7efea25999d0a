namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A stored defect beside its history. That is null when all its entries were withdrawn.</summary>
internal sealed record FollowedDefect(StoredDefect Row, DefectHistory? History, ElementFacts Facts);

/// <summary>Keeps each recorded defect's row in line with its entries and its element's repairs.</summary>
internal static class DefectStates
{
    /// <summary>Call in the transaction that changed any of those, once that change is saved. The caller saves again.</summary>
    public static async Task RenewAsync(AppDb db, int[] elementIds, ForecastSettings settings, CancellationToken cancel)
    {
        var rows = await db.Defects.RecordedOf(elementIds).ToListAsync(cancel);
        await FillAsync(db, rows, settings, cancel);
    }

    /// <summary>The same for defects that are in hand with their entries, and need not be stored yet.</summary>
    public static async Task FillAsync(
        AppDb db,
        IReadOnlyList<StoredDefect> rows,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        foreach (var (row, history, facts) in await FollowAsync(db, rows, settings, cancel))
        {
            if (history is null)
                Withdraw(row);
            else
                Copy(history.Now, DefectWork.Of(history.Now, facts), row);
            row.SearchKey = SearchKeyOf(row);
        }
    }

    /// <param name="rows">Recorded defects with their entries.</param>
    public static async Task<IReadOnlyList<FollowedDefect>> FollowAsync(
        AppDb db,
        IReadOnlyList<StoredDefect> rows,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        if (rows.Count == 0)
            return [];
        int[] ids = [.. rows.Select(row => row.ElementId).Distinct()];
        var elements = await db
            .Elements.WithArchived()
            .AsNoTracking()
            .ForForecast()
            .Where(element => ids.Contains(element.Id))
            .ToListAsync(cancel);
        var repairs = (
            await db.Repairs.AsNoTracking().Where(repair => ids.Contains(repair.ElementId)).ToListAsync(cancel)
        ).ToLookup(repair => repair.ElementId);

        // Only these can count as the check of a repair.
        var looks = await ForecastInputs.ReadingsAsync(
            db.Readings.Where(row =>
                ids.Contains(row.Inspection.ElementId)
                && (row.Quantity == Quantity.Condition || row.Quantity == Quantity.Damage)
            ),
            cancel
        );
        var factsById = elements.ToDictionary(
            element => element.Id,
            element => new ElementFacts(
                ForecastInputs.Of(element, looks[element.Id], repairs[element.Id], () => []),
                settings
            )
        );
        return
        [
            .. from row in rows
            let facts = factsById[row.ElementId]
            select new FollowedDefect(
                row,
                DefectEntries.RecordedOf(row) is { } recorded ? new(recorded, facts) : null,
                facts
            ),
        ];
    }

    public static string SearchKeyOf(StoredDefect row) => Lookalikes.Fold($"{row.GivenReference} {row.Location}");

    private static void Copy(DefectStanding now, DefectWork? work, StoredDefect row)
    {
        (row.State, row.IsOpen) = (StateOf(now), now.IsOpen);
        (row.Kind, row.Location, row.Severity) = (now.Kind, now.Location, now.Severity);
        row.IsSeverityAssumed = now.IsSeverityAssumed;
        (row.Since, row.LastSeenOn, row.ClosedOn) = (now.Since, now.LastSeenOn, now.ClosedOn);
        (row.Extent, row.ExtentUnit, row.WidthMm) = (now.Extent, now.ExtentUnit, now.WidthMm);
        (row.Work, row.DueOn, row.AcceptedUntil) = (work?.Action, work?.DueOn, now.AcceptedUntil);
        (row.MakesUnsafe, row.HasProposal) = (now.MakesUnsafe, now.Proposal is not null);
    }

    private static void Withdraw(StoredDefect row)
    {
        (row.State, row.IsOpen) = (DefectState.Withdrawn, false);
        (row.Work, row.DueOn, row.AcceptedUntil, row.ClosedOn) = (null, null, null, null);
        (row.MakesUnsafe, row.HasProposal) = (false, false);
    }

    private static DefectState StateOf(DefectStanding now) =>
        now switch
        {
            { IsOpen: true, AcceptedUntil: null } => DefectState.Open,
            { IsOpen: true } => DefectState.Accepted,
            { AwaitsCheck: true } => DefectState.AwaitsCheck,
            { ClosedBy: not null } => DefectState.Repaired,
            _ => DefectState.Gone,
        };
}
