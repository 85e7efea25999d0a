using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class WorkModel(AppDb db, WorkService workService) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int WorkId { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public WorkDetails Details { get; private set; } = null!;

    /// <summary>What was typed into a form that was refused. It holds the section's changes too.</summary>
    public FieldForm Typed =>
        new(typeof(ElementSpec), Request.HasFormContentType ? FieldForm.TextsOf(Request.Form) : [], Problems);

    /// <summary>A refused form keeps the revision that its values were typed against, so saving again overwrites nothing.</summary>
    public string RevisionShown => Typed.Texts.GetValueOrDefault("revision", $"{Details.Work.Revision}");

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Details = await WorkDetails.OfAsync(db, WorkId, cancel);
        Sites = await PlanSites.OfAsync(db, Details.Work.SiteId, cancel);
        return Page();
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAsync(
        string? owner,
        DateOnly date,
        WorkState state,
        string? note,
        int? revision,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () => workService.ChangeAsync(WorkId, new(owner ?? "", date, state, note) { Revision = revision }, cancel),
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostCloseAsync(
        DateOnly doneOn,
        int[] elementIds,
        RepairKind? repair,
        int? revision,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            async () =>
            {
                await WorkDetails.OfAsync(db, WorkId, cancel);
                var details = repair?.Info.Details;
                var realCost = Sums.ParseOptional(Typed["realCost"]) ?? throw FieldText.Refused($"Give the real cost.");

                // The fields of the other kinds are hidden, but still sent.
                var wears = details is RepairDetails.ServiceYears or RepairDetails.Local;
                var closing = new WorkClosing(doneOn, realCost)
                {
                    Revision = revision,
                    ElementIds = elementIds,
                    Kind = repair,
                    ServiceYears = wears ? FieldText.ParseOptionalNumber(Typed["serviceYears"]) : null,
                    RemovedMm =
                        details == RepairDetails.Cover ? FieldText.ParseOptionalNumber(Typed["removedMm"]) : null,
                    Changes = wears ? null : (ElementSpec)Typed.Read(),
                };
                await workService.CloseAsync(WorkId, closing, User.Name(), cancel);
            },
            () => OnGetAsync(cancel)
        );
}
