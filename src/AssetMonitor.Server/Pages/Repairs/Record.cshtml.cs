using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Repairs;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Repairs;

[Authorize(Policies.Manager)]
internal sealed class RecordModel(
    AppDb db,
    RepairService repairService,
    IRepairFollower works,
    OpenWorks openWorks,
    TimeProvider clock
) : FormPage
{
    private const int MostYearsEarly = 5;

    private int[] defectsWorkIds = [];

    [BindProperty(SupportsGet = true)]
    public int ElementId { get; set; }
    public Element Element { get; private set; } = null!;

    /// <summary>The recorded defects that a repair could name.</summary>
    public IReadOnlyList<DefectView> OpenDefects { get; private set; } = [];

    /// <summary>The one whose page led here.</summary>
    [BindProperty(SupportsGet = true)]
    public int? DefectId { get; set; }

    /// <summary>For each kind of repair, the first open work that it would fulfil.</summary>
    public IReadOnlyList<FulfilledWork> Fulfilled { get; private set; } = [];

    /// <summary>The what-if whose page led here.</summary>
    [FromQuery]
    public WhatIfQuery? Planned { get; set; }

    public FieldForm Changes =>
        new(
            typeof(ElementSpec),
            Request.HasFormContentType ? FieldForm.TextsOf(Request.Form) : Planned?.ToFormTexts() ?? [],
            Problems
        );
    public FieldForm Mix => Changes with { Record = typeof(MixSpec) };

    /// <summary>The other kinds treat the whole element, and close whatever they suit.</summary>
    public static bool NamesDefects(RepairKind kind) =>
        kind is RepairKind.Patch or RepairKind.Injection or RepairKind.Strengthening;

    /// <summary>Work that is far off is more likely a later renewal, and a patch may be of other defects than the work's.</summary>
    public bool IsTicked(FulfilledWork work)
    {
        if (Request.HasFormContentType)
            return Request.Form.ContainsKey($"closes{work.Kind}");
        var isSamePlace = !NamesDefects(work.Kind) || OpenDefects.Count == 0 || defectsWorkIds.Contains(work.WorkId);
        return work.IsUsual && isSamePlace && work.Date <= clock.Today().AddYears(MostYearsEarly);
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Element = await db.Elements.AsNoTracking().OneAsync(each => each.Id == ElementId, cancel);
        var open = new DefectQuery(ElementId: ElementId, Shown: DefectsShown.Open, IsDerived: false);
        OpenDefects = (await open.PageAsync(db, 1, Paging.MaxPageSize, cancel)).Items;
        if (DefectId is { } defectId && OpenDefects.Any(defect => defect.Id == defectId))
            defectsWorkIds = [.. (await openWorks.ForDefectAsync(defectId, cancel)).Select(work => work.Id)];
        var fulfilled = await works.OpenWorksAsync(ElementId, cancel);
        Fulfilled =
        [
            .. fulfilled
                .OrderBy(work => (!defectsWorkIds.Contains(work.WorkId), !work.IsUsual))
                .DistinctBy(work => work.Kind),
        ];
        return Page();
    }

    public Task<IActionResult> OnPostAsync(
        DateOnly date,
        RepairKind repair,
        string? serviceYears,
        string? removedMm,
        string? extentPct,
        string? location,
        string[] defects,
        string? cost,
        string? note,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                var faults = new FormFaults();
                var done = new NewRepair(
                    date,
                    repair,
                    Cost: faults.Try(() => Sums.ParseOptional(cost), nameof(cost)),
                    Note: note
                );

                // The fields of the other kinds are hidden, but still sent.
                done = repair.Info.Details is RepairDetails.ServiceYears or RepairDetails.Local
                    ? done with
                    {
                        ServiceYears = faults.Try(
                            () => FieldText.ParseOptionalNumber(serviceYears),
                            nameof(serviceYears)
                        ),
                    }
                    : done with
                    {
                        Changes = (ElementSpec)faults.Try(Changes.Read),
                        Mix = (MixSpec)faults.Try(Mix.Read),
                    };
                if (repair.Info.Details == RepairDetails.Cover)
                    done = done with
                    {
                        RemovedMm = faults.Try(() => FieldText.ParseOptionalNumber(removedMm), nameof(removedMm)),
                    };
                if (repair.Info.Details != RepairDetails.Section)
                    done = done with
                    {
                        ExtentPct = faults.Try(() => FieldText.ParseOptionalNumber(extentPct), nameof(extentPct)),
                    };
                faults.ThrowIfAny();
                string?[] named =
                [
                    repair.Info.Details == RepairDetails.Local ? location : null,
                    .. NamesDefects(repair) ? defects : [],
                ];
                done = done with
                {
                    Location = string.Join("; ", named.Where(name => !string.IsNullOrWhiteSpace(name))),
                };
                int? closesWorkId = int.TryParse(Changes[$"closes{repair}"], out var workId) ? workId : null;
                await repairService.RecordAsync(ElementId, done, closesWorkId, User.Name(), cancel);
                return DefectId is null
                    ? RedirectToPage("/Element", new { ElementId })
                    : RedirectToPage("/Defects/Details", new { DefectId });
            },
            () => OnGetAsync(cancel)
        );

    public async Task<IActionResult> OnPostWithdrawAsync(int repairId, CancellationToken cancel)
    {
        await repairService.WithdrawAsync(ElementId, repairId, cancel);
        return RedirectToPage("/Element", new { ElementId });
    }
}
