using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's list of deflections, settlements and tilts, each against its limit.</summary>
internal sealed class ReportMovements(
    IReadOnlyList<(Element Element, ElementSpec Spec, Movement Movement)> gravestFirst
)
{
    private const int MostListed = 200;

    /// <summary>From the inputs of the forecasts that the report tells of.</summary>
    public static async Task<ReportMovements> LoadAsync(
        AppDb db,
        int structureId,
        List<Element> elements,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        Quantity[] quantities = [.. Movement.Quantities];
        var movedIds = await db
            .Readings.Where(row =>
                row.Inspection.Element.StructureId == structureId && quantities.Contains(row.Quantity)
            )
            .Select(row => row.Inspection.ElementId)
            .Distinct()
            .ToHashSetAsync(cancel);
        var owners = new Dictionary<Movement, (Element Element, ElementSpec Spec)>();
        foreach (
            var element in elements.Where(element => movedIds.Contains(element.Id) && element.ForecastId is not null)
        )
        {
            // The inputs of a failed forecast may be what it failed on, and the report tells of that failure.
            if (element.Completeness == Completeness.Failed)
                continue;

            var stored = await db.Forecasts.AsNoTracking().SingleAsync(row => row.Id == element.ForecastId, cancel);
            var facts = new ElementFacts(stored.ReadInput(), settings);
            foreach (var movement in Movement.AllOf(facts))
                owners.Add(movement, (element, facts.Element));
        }

        return new([
            .. MovementWords.GravestFirst(owners.Keys).Select(each => (owners[each].Element, owners[each].Spec, each)),
        ]);
    }

    /// <summary>For the summary. Null when no movement needs an engineer.</summary>
    public static Message? CountAmong(List<Element> elements) =>
        elements.Count(element => element.Unassessed.Contains(Hazard.Movement)) is > 0 and var count
            ? Message.Of($"Elements whose deflection, settlement or tilt an engineer must assess: {count:N0}.")
            : null;

    public void Write(PdfPages pdf, Text t)
    {
        if (gravestFirst.Count == 0)
            return;

        pdf.Chapter(t[$"Deflection, settlement and tilt"]);
        if (gravestFirst.Count > MostListed)
            pdf.Paragraph(t[$"The first {MostListed:N0} of {gravestFirst.Count:N0} are listed."], bold: true);

        pdf.Table(
            [0.15, 0.2, 0.16, 0.19, 0.3],
            [t[$"Element"], t[$"Movement"], t[$"Latest reading"], t[$"Limit"], t[$"Trend"]],
            from each in gravestFirst.Take(MostListed)
            let latest = each.Movement.Latest
            select new[]
            {
                each.Element.Name,
                latest.Location is null ? t[latest.Quantity] : $"{t[latest.Quantity]}, {latest.Location}",
                $"{t.Figure(latest.Value, latest.Quantity.Info.Unit, 5)}, {t[latest.Date]}",
                t[MovementWords.Limit(each.Movement, each.Spec)],
                t[MovementWords.Trend(each.Movement)],
            }
        );
    }
}
