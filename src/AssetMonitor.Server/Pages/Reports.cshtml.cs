using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class ReportsModel(AppDb db, ReportService reportService, ReportQueue queue) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int StructureId { get; set; }

    [BindProperty]
    public string? Author { get; set; }

    [BindProperty]
    public string? Conclusion { get; set; }

    public Structure Structure { get; private set; } = null!;
    public IReadOnlyList<ReportView> Reports { get; private set; } = [];

    /// <summary>Those that wait, are being written or have failed.</summary>
    public IReadOnlyList<ReportJobView> Unfinished { get; private set; } = [];

    public bool MayApprove(ReportView report) => reportService.MayApprove(report.PreparedBy, User.Name());

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Structure = await db.Structures.AsNoTracking().OneAsync(each => each.Id == StructureId, cancel);

        // In this order, so that a report that is finished in between is not missed.
        Unfinished = (await queue.ListAsync(StructureId, cancel)).FindAll(job => job.State != ReportJobState.Ready);
        Reports = await reportService.ListAsync(StructureId, cancel);
        var ownFailed = Unfinished.FirstOrDefault(job => job.State == ReportJobState.Failed && job.By == User.Name());
        if (ownFailed is not null && HttpMethods.IsGet(Request.Method))
            (Author, Conclusion) = (ownFailed.Author, ownFailed.Conclusion);
        return Page();
    }

    public async Task<IActionResult> OnGetFileAsync(int reportId, CancellationToken cancel) =>
        await reportService.FileAsync(reportId, cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        ChangeAsync(
            () => queue.AddAsync(StructureId, new(Author ?? "", Conclusion), User.Name(), cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostApproveAsync(int reportId, string? approver, CancellationToken cancel) =>
        ChangeAsync(
            () => reportService.ApproveAsync(reportId, new(approver ?? ""), User.Name(), cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostDiscardAsync(int reportId, CancellationToken cancel) =>
        ChangeAsync(() => reportService.DiscardAsync(reportId, cancel), () => OnGetAsync(cancel));
}
