namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Finds the alerts of one finding by the id of any of them, reading only its family's.</summary>
internal sealed class FindingMembers(AppDb db)
{
    /// <summary>An alert that is in no finding, such as a resolved one, comes alone.</summary>
    public async Task<IQueryable<Alert>> OfAsync(long alertId, CancellationToken cancel)
    {
        var (named, shown) = await ShownOfFamilyAndKindAsync(alertId, cancel);
        return AlertsOf(shown.Contains(named) ? shown.Where(row => row.Cause == named.Cause) : [named]);
    }

    /// <summary>
    /// The same, but a resolved alert leads on to what is still open, so that a link in a mail lasts.
    /// </summary>
    public async Task<IQueryable<Alert>> OfOrAfterAsync(long alertId, CancellationToken cancel)
    {
        var (named, shown) = await ShownOfFamilyAndKindAsync(alertId, cancel);

        // A repair may have changed its element's cause too, so the same cause is only preferred.
        var likest = shown.GroupBy(row => row.Cause).MaxBy(same => (same.Key == named.Cause, same.Count()));
        var leadsOn = !named.IsOpen || shown.Contains(named);
        return AlertsOf(leadsOn && likest is not null ? likest : [named]);
    }

    private async Task<(Row Named, Row[] Shown)> ShownOfFamilyAndKindAsync(long alertId, CancellationToken cancel)
    {
        var named = await RowsOf(db.Alerts.Where(alert => alert.Id == alertId)).SingleOrDefaultAsync(cancel)
            ?? throw new NotFoundException(nameof(Alert));
        if (named.Kind == AlertKind.GaugeDead)
        {
            var dead = db
                .Alerts.Open()
                .Where(alert => alert.Kind == named.Kind && alert.Element.StructureId == named.StructureId);
            return (named, await RowsOf(dead).ToArrayAsync(cancel));
        }
        if (named.Kind is AlertKind.Unsafe or AlertKind.AlarmNote || named.Kind.IsOfGauge || named.FamilyKey is null)
            return (named, []);

        // The resolved ones are left out here and not in SQL, so that the query takes the index on the family.
        var all = await RowsOf(db.Alerts.Where(alert => alert.Element.FamilyKey == named.FamilyKey))
            .ToListAsync(cancel);
        var open = all.Where(row => row.IsOpen).ToLookup(row => row.Kind);
        var unsafeIds = open[AlertKind.Unsafe].Select(row => row.ElementId).ToHashSet();
        bool IsTwin(Row row) => row.Kind == AlertKind.Overdue && unsafeIds.Contains(row.ElementId);
        return (named, [.. open[named.Kind].Where(row => !IsTwin(row))]);
    }

    // As one parameter, since a family may have more elements than a statement may have parameters.
    private IQueryable<Alert> AlertsOf(IEnumerable<Row> rows)
    {
        var ids = rows.Select(row => row.Id).ToList();
        return db.Alerts.Where(alert => EF.Parameter(ids).Contains(alert.Id));
    }

    private static IQueryable<Row> RowsOf(IQueryable<Alert> alerts) =>
        alerts.Select(alert => new Row(
            alert.Id,
            alert.ElementId,
            alert.Element.StructureId,
            alert.Element.FamilyKey,
            alert.Kind,
            alert.GaugeId == null ? alert.Element.Cause : null,
            alert.ResolvedUtc == null
        ));

    private sealed record Row(
        long Id,
        int ElementId,
        int StructureId,
        string? FamilyKey,
        AlertKind Kind,
        Cause? Cause,
        bool IsOpen
    );
}
