using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The list of works, as a file.</summary>
internal sealed class WorkReports(AppDb db, Text t, TimeProvider clock)
{
    public async Task<Download> OfWorksAsync(WorkQuery query, string? format, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == query.SiteId, cancel);
        var listed = await WorkView.Query(query.Apply(db)).ToListAsync(cancel);
        var works = await WorkQuery.CompletedAsync(db, listed, clock.TodayAt(site), cancel);
        string[] chosen =
        [
            .. new Enum?[] { query.State, query.Check }
                .OfType<Enum>()
                .Select(choice => t[choice]),
        ];
        string[] paragraphs =
        [
            t[$"Open works: {works.Count(work => work.IsOpen):N0} of {works.Count:N0}."],
            .. chosen.Length > 0 ? [t[$"Only these are listed: {string.Join("; ", chosen)}."]] : Array.Empty<string>(),
            t[$"A planned cost leaves out the structure's set-up."],
        ];
        var written = ReportFormats.Parse(format);
        TitledTable[] tables =
        [
            WorkTables.Works(t, works),
            .. written == ReportFormat.Xlsx ? [await ElementsAsync(query, cancel)] : Array.Empty<TitledTable>(),
        ];
        return new PlanDocument(t[$"Approved works for {site.Name}"], paragraphs, [], tables).Write(written, t);
    }

    private async Task<TitledTable> ElementsAsync(WorkQuery query, CancellationToken cancel)
    {
        var rows = await query
            .Apply(db)
            .SelectMany(work => work.Elements)
            .OrderBy(row => row.WorkId)
            .ThenBy(row => row.Element.SortKey)
            .Select(row => new
            {
                row.WorkId,
                Structure = row.Work.Structure.Name,
                row.Element.Name,
                row.Element.ExternalId,
                row.Phase,
                row.Cost,
                row.RealCost,
            })
            .ToListAsync(cancel);
        string[] headings =
        [
            t[$"Work"],
            t[$"Structure"],
            t[$"Element"],
            t[$"External id"],
            t[$"Phase"],
            t[$"Planned cost"],
            t[$"Real cost"],
        ];
        return new(
            t[$"Elements"],
            [.. headings.Select(heading => (heading, 1.0))],
            rows.ConvertAll(
                object?[] (row) =>
                    [
                        WorkView.ReferenceOf(row.WorkId),
                        row.Structure,
                        row.Name,
                        row.ExternalId,
                        row.Phase,
                        row.Cost,
                        row.RealCost,
                    ]
            )
        );
    }
}
