using AssetMonitor.Server.Features.Programme;
using AssetMonitor.Server.Pages.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

[Authorize(Policies.Viewer)]
internal sealed class ComplianceModel(AppDb db, ComplianceReader reader, ProgrammeDocuments files) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public DateOnly? From { get; set; }

    [BindProperty(SupportsGet = true)]
    public DateOnly? To { get; set; }

    /// <summary>Lists only the inspections that were due in the period and had this outcome.</summary>
    [BindProperty(SupportsGet = true)]
    public InspectionOutcome? Outcome { get; set; }

    public PlanSites Sites { get; private set; } = null!;

    /// <summary>Null where there is no site, or the period was refused.</summary>
    public ComplianceReport? Report { get; private set; }

    public Paged<ComplianceLine> Lines { get; private set; } = null!;
    public Paged<AssignmentView> Assigned { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int? p, int? assignedPage, CancellationToken cancel)
    {
        if (await QueryAsync(cancel) is not { } query)
            return Page();

        return await AttemptAsync(async () =>
        {
            var report = await reader.ReadAsync(query, cancel);
            var lines = report.Lines.Where(line => Outcome is null || (line.IsDueInPeriod && line.Outcome == Outcome));
            Lines = lines.OrderByDescending(line => line.IsDueInPeriod).ToList().Page(p, null);
            Assigned = report.Assigned.Page(assignedPage, null);
            (Report, From, To) = (report, report.From, report.To);
            return Page();
        });
    }

    public async Task<IActionResult> OnGetFileAsync(string? format, CancellationToken cancel) =>
        await QueryAsync(cancel) is { } query
            ? await AttemptAsync(async () => await files.ComplianceAsync(query, format, cancel))
            : NotFound();

    private async Task<ComplianceQuery?> QueryAsync(CancellationToken cancel)
    {
        Sites = await PlanSites.OfAsync(db, SiteId, cancel);
        return Sites.ShownId is { } siteId ? new(siteId, null, From, To) : null;
    }
}
