using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Defects;

/// <summary>The way back for an unsafe element: made safe, repaired, and cleared.</summary>
[Authorize(Policies.Viewer)]
internal sealed class SafetyModel(
    AppDb db,
    SafetyMeasures measures,
    InspectionEditor inspections,
    ForecastSettings settings,
    TimeProvider clock
) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int ElementId { get; set; }
    public Element Element { get; private set; } = null!;
    public DateOnly Today => clock.TodayAt(Element.Structure.Site);
    public ForecastView? Forecast { get; private set; }
    public IReadOnlyList<SafetyMeasureView> Measures { get; private set; } = [];

    /// <summary>Those that make it unsafe, or whose repair awaits its check.</summary>
    public IReadOnlyList<DefectView> Defects { get; private set; } = [];

    /// <summary>The findings that its forms answer, and the measures that they would replace.</summary>
    public string Revision { get; private set; } = "";

    /// <summary>A verdict would lift the one that stands, or serve as the check of a repair.</summary>
    public bool AwaitsVerdict =>
        Forecast?.Verdict?.Condition == Condition.Unsafe || Element.Unassessed.Contains(Hazard.UncheckedRepair);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        await LoadAsync(cancel);
        Measures = await measures.ListAsync(ElementId, cancel);
        var grave = db.Defects.Where(row =>
            row.ElementId == ElementId && (row.MakesUnsafe || row.State == DefectState.AwaitsCheck)
        );
        Defects = await DefectView.Query(grave.OrderBy(row => row.Id)).ToListAsync(cancel);
        Revision = await RevisionAsync(cancel);
        return Page();
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostMeasureAsync(
        DateOnly date,
        SafetyMeasureKind measure,
        string? restriction,
        DateOnly reviewOn,
        string? revision,
        CancellationToken cancel
    ) =>
        ActAsync(
            async () =>
            {
                await RequireUnchangedAsync(revision, cancel);
                var made = new NewSafetyMeasure(date, measure, restriction ?? "", reviewOn);
                await measures.RecordAsync(ElementId, made, User.Name(), cancel);
            },
            cancel
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostEndAsync(string? reason, CancellationToken cancel) =>
        ActAsync(() => measures.EndAsync(ElementId, new(reason ?? ""), User.Name(), cancel), cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostClearAsync(
        Condition condition,
        string? engineer,
        string? reason,
        string? revision,
        CancellationToken cancel
    ) =>
        ActAsync(
            async () =>
            {
                await LoadAsync(cancel);
                Engineers.Require(db, Element.Structure.SiteId);
                await RequireUnchangedAsync(revision, cancel);
                InputGuard.Require(
                    Forecast?.Verdict is not { Condition: Condition.Unsafe } standing || standing.Date < Today,
                    "",
                    $"If two verdicts have the same date, the worse one applies. If today's verdict of unsafe was a mistake, exclude it on its inspection's page."
                );
                var verdict = new NewReading(Quantity.Condition, (int)condition + 1, Note: DefectChecks.Reason(reason));
                await inspections.SaveAsync(
                    ElementId,
                    null,
                    new(Today, DefectChecks.EngineersName(engineer)) { Readings = [verdict] },
                    cancel
                );
            },
            cancel
        );

    private Task<IActionResult> ActAsync(Func<Task> change, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                await change();
                return RedirectToPage("/Element", new { ElementId });
            },
            () => OnGetAsync(cancel)
        );

    // A measure rests the alarm and a verdict lifts it, so neither may answer a finding that its author was not shown.
    private async Task RequireUnchangedAsync(string? shown, CancellationToken cancel)
    {
        if (shown is not null && shown != await RevisionAsync(cancel))
            throw new EditConflictException();
    }

    private async Task<string> RevisionAsync(CancellationToken cancel)
    {
        var defectIds = await db
            .Defects.Where(row => row.ElementId == ElementId && row.Derived == null && row.MakesUnsafe)
            .Select(row => row.Id)
            .ToListAsync(cancel);
        var verdictCount = await db.Readings.CountAsync(
            row => row.Inspection.ElementId == ElementId && row.Quantity == Quantity.Condition,
            cancel
        );
        var measureCount = await db.SafetyMeasures.CountAsync(row => row.ElementId == ElementId, cancel);
        return $"{verdictCount} {measureCount}: {string.Join(' ', defectIds.Order())}";
    }

    private async Task LoadAsync(CancellationToken cancel)
    {
        Element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == ElementId, cancel);
        var stored = await db
            .Forecasts.AsNoTracking()
            .SingleOrDefaultAsync(row => row.Id == Element.ForecastId, cancel);
        Forecast = stored is null ? null : ForecastView.Of(Element, stored.ReadResult(), Today, settings);
    }
}
