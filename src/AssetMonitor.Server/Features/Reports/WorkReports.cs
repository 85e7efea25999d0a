using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>The list of works, as a file.</summary>
internal sealed class WorkReports(AppDb db, Text t)
{
    public async Task<Download> OfWorksAsync(int siteId, string? format, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == siteId, cancel);
        var works = await WorkView.Query(db, siteId).ToListAsync(cancel);
        string[] paragraphs =
        [
            t[$"Open works: {works.Count(work => work.IsOpen):N0} of {works.Count:N0}."],
            t[$"A planned cost leaves out the structure's set-up."],
        ];
        return new PlanDocument(
            t[$"Approved works for {site.Name}"],
            paragraphs,
            [],
            [WorkTables.Works(t, works)]
        ).Write(FormatOf(format), t);
    }

    private static ReportFormat FormatOf(string? format) =>
        format is null ? ReportFormat.Xlsx : (ReportFormat)FieldText.ParseChoice(typeof(ReportFormat), format);
}
