using System.Security.Cryptography;
using System.Text;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class WorkModel(
    AppDb db,
    WorkReader works,
    WorkService workService,
    ClosingAdvisor advisor,
    WorkCloser closer,
    WorkCorrector corrector,
    WorkReopener reopener,
    WorkAttachments attachments,
    WorkPack pack
) : FormPage
{
    public const int MostDefectsShown = 100;

    [BindProperty(SupportsGet = true)]
    public int WorkId { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public WorkDetails Details { get; private set; } = null!;
    public IReadOnlyList<WorkView> OtherParts { get; private set; } = [];
    public string? Currency { get; private set; }
    public bool SeesPlan { get; private set; }
    public bool Manages => User.Is(Role.Manager, Details.Work.SiteId);

    /// <summary>One of its elements is unsafe, and has no safety measure.</summary>
    public bool NeedsMeasure { get; private set; }

    /// <summary>Stands for the questions that were just asked, so that ticking the box answers those and no others.</summary>
    public string? QueryKey { get; private set; }

    /// <summary>What was typed into a form that was refused. It holds the section's changes too.</summary>
    public FieldForm Typed =>
        new(typeof(ElementSpec), Request.HasFormContentType ? FieldForm.TextsOf(Request.Form) : [], Problems);

    /// <summary>A refused form keeps the revision that its values were typed against, so saving again overwrites nothing.</summary>
    public string RevisionShown => Shown("revision", $"{Details.Work.Revision}");

    public string Shown(string name, string? stored) => Typed.Texts.GetValueOrDefault(name, stored ?? "");

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Details = await works.OneAsync(WorkId, cancel);
        var (work, firstId) = (Details.Work, Details.Work.SplitFromId ?? WorkId);
        Sites = await PlanSites.OfAsync(db, work.SiteId, cancel);
        Currency = (await db.Sites.AsNoTracking().OneAsync(site => site.Id == work.SiteId, cancel)).Costs.Currency;
        SeesPlan = await db.Plans.AnyAsync(plan => plan.Id == work.PlanId, cancel);
        OtherParts = await WorkView
            .Query(
                db.PlannedWorks.Where(each => each.Id != WorkId && (each.Id == firstId || each.SplitFromId == firstId))
            )
            .ToListAsync(cancel);
        NeedsMeasure =
            work.Action == PlanAction.Secure
            && await db.PlannedElements.AnyAsync(
                row =>
                    row.WorkId == WorkId && row.Element.Condition == Condition.Unsafe && row.Element.MadeSafe == null,
                cancel
            );
        return Page();
    }

    public async Task<IActionResult> OnGetPackAsync(CancellationToken cancel) => await pack.OfAsync(WorkId, cancel);

    public async Task<IActionResult> OnGetAttachmentAsync(int attachmentId, CancellationToken cancel) =>
        await attachments.FileAsync(WorkId, attachmentId, cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAsync(DateOnly date, WorkState state, int? revision, CancellationToken cancel) =>
        ChangeWorkAsync(
            () =>
            {
                var typed = Typed;
                var edit = new WorkEdit(typed["owner"], date, state, typed["note"])
                {
                    Revision = revision,
                    Contractor = typed["contractor"],
                    OrderNumber = typed["orderNumber"],
                    Specification = typed["specification"],
                    PlannedCost = Sums.ParseOptional(typed["plannedCost"]),
                };
                return workService.ChangeAsync(WorkId, edit, cancel);
            },
            cancel
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostCloseAsync(
        DateOnly doneOn,
        int[] elementIds,
        int[] defectIds,
        bool choosesDefects,
        int[] repairIds,
        RepairKind? repair,
        SafetyMeasureKind measure,
        DateOnly reviewOn,
        int? revision,
        CancellationToken cancel
    ) =>
        ChangeWorkAsync(
            async () =>
            {
                var typed = Typed;
                var closing = WorkForms.ClosingOf(typed, doneOn, repair) with
                {
                    Revision = revision,
                    ElementIds = elementIds,
                    DefectIds = choosesDefects && repair is { } kind && WorkKinds.IsLocal(kind) ? defectIds : null,
                    RepairIds = repairIds,
                    Measure = typed["restriction"].Trim() == "" ? null : new(measure, typed["restriction"], reviewOn),
                };
                await RequireAllOfferedAsync(cancel);
                RequireConfirmed((await advisor.OfAsync(WorkId, closing, cancel)).Warnings);
                await closer.CloseAsync(WorkId, closing, User.Name(), cancel);
            },
            cancel
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostCorrectAsync(DateOnly doneOn, int? revision, CancellationToken cancel) =>
        ChangeWorkAsync(
            async () =>
            {
                var correction = WorkForms.CorrectionOf(Typed, doneOn) with { Revision = revision };
                RequireConfirmed(await corrector.QueryAsync(WorkId, correction, cancel) is { } query ? [query] : []);
                await corrector.CorrectAsync(WorkId, correction, cancel);
            },
            cancel
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostReopenAsync(bool keepsRecordedRepairs, int? revision, CancellationToken cancel)
    {
        var reopening = new WorkReopening { KeepsRecordedRepairs = keepsRecordedRepairs, Revision = revision };
        return ChangeWorkAsync(() => reopener.ReopenAsync(WorkId, reopening, User.Name(), cancel), cancel);
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAttachAsync(IFormFile? file, CancellationToken cancel) =>
        ChangeWorkAsync(
            async () =>
            {
                if (file is null)
                    throw FieldText.Refused($"Choose a file.");
                WorkAttachments.CheckSize(file.FileName, file.Length);
                var content = await UploadedFile.ContentOfAsync(file, cancel);
                await attachments.AddAsync(WorkId, file.FileName, content, User.Name(), cancel);
            },
            cancel
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostDetachAsync(int attachmentId, CancellationToken cancel) =>
        ChangeWorkAsync(() => attachments.RemoveAsync(WorkId, attachmentId, cancel), cancel);

    private Task<IActionResult> ChangeWorkAsync(Func<Task> change, CancellationToken cancel) =>
        ChangeAsync(change, () => OnGetAsync(cancel));

    // Recording a repair does not move the work's revision, so a form that was open meanwhile has not offered it.
    private async Task RequireAllOfferedAsync(CancellationToken cancel)
    {
        var offeredIds = Typed["offeredIds"].Split(' ');
        var offers = (await works.OneAsync(WorkId, cancel)).RepairsOnRecord;
        InputGuard.Require(
            offers.All(offer => !offer.IsLikely || offeredIds.Contains($"{offer.Recorded.Id}")),
            "",
            $"A repair has been recorded since you opened this page. Say below whether it is this work."
        );
    }

    private void RequireConfirmed(IReadOnlyList<Message> questions)
    {
        var key = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', questions))));
        if (questions.Count == 0 || Typed["confirmed"] == key)
            return;
        QueryKey = key;
        throw new InputException([.. questions.Select(question => new InputProblem("", question))]);
    }
}
