using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Repairs;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class ElementPage(
    AppDb db,
    OpenWorks openWorks,
    RepairService repairService,
    AlertService alertService,
    GaugeReader gauges,
    TrackRecordReader trackRecord,
    LargeElementTurn largeElements,
    LargeElementViews largeViews,
    Text t,
    Engine engine,
    TimeProvider clock
) : FormPage
{
    private readonly ForecastSettings settings = engine.Settings;

    public Element Element { get; private set; } = null!;
    public DateOnly Today => clock.TodayAt(Element.Structure.Site);
    public StoredForecast? Stored { get; private set; }
    public ForecastView? Forecast { get; private set; }

    /// <summary>Those that the verdict has not told already.</summary>
    public IReadOnlyList<Message> OtherWarnings =>
        Forecast is null
            ? []
            :
            [
                .. Forecast
                    .Warnings.Except(Forecast.Gaps.Select(gap => gap.Why))
                    .Except(Forecast.Disagreements)
                    .Except(Forecast.Defects.Select(defect => defect.What)),
            ];

    /// <summary>Where its site's readings keep being worse than forecast.</summary>
    public IReadOnlyList<Message> TrackRecordWarnings { get; private set; } = [];

    public ElementCharts Charts { get; private set; } = ElementCharts.None;
    public Message? WarningOfCharts => Charts == ElementCharts.None ? null : engine.WarningOfCharts(Element);
    public IReadOnlyList<AreaReading> Areas { get; private set; } = [];
    public IReadOnlyList<InspectionSummary> Inspections { get; private set; } = [];

    /// <summary>The newest. Each inspection's page has all of its own.</summary>
    public IReadOnlyList<ElementPhoto> Photos { get; private set; } = [];

    public IReadOnlyList<AlertView> Alerts { get; private set; } = [];
    public IReadOnlyList<GaugeView> Gauges { get; private set; } = [];
    public IReadOnlyList<WorkView> OpenWorks { get; private set; } = [];

    /// <summary>The gravest of those that inspectors recorded, and that are open or await the check of their repair.</summary>
    public Paged<DefectView> Defects { get; private set; } = null!;
    public bool HasClosedDefects { get; private set; }

    /// <summary>One that nobody has ended, whether or not the element is still unsafe.</summary>
    public bool HasSafetyMeasure { get; private set; }

    public bool IsPinned { get; private set; }
    public IReadOnlyList<SavedCalculation> Calculations { get; private set; } = [];
    public IReadOnlyList<RepairView> Repairs { get; private set; } = [];
    public IReadOnlyList<DeadlineMove> History { get; private set; } = [];
    public WhatIf? WhatIf { get; private set; }

    /// <summary>It carries the what-if that is shown, so that its values need not be typed again.</summary>
    public string RecordRepairAddress =>
        Url.Page("/Repairs/Record", new { elementId = Element.Id })
        + QueryString.Create(
            Request.Query.Where(each => WhatIf is not null && each.Key.StartsWith("plan", StringComparison.Ordinal))
        );

    public Chart? WhatIfChart => WhatIf is null ? null : Features.Charts.WhatIfChart.Of(t, WhatIf, Today, settings);

    public async Task<IActionResult> OnGetAsync(
        int elementId,
        int? year,
        [FromQuery] WhatIfQuery planned,
        CancellationToken cancel
    )
    {
        // One connection for all the queries: each opening registers SQLite's functions anew.
        await db.Database.OpenConnectionAsync(cancel);
        Element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel);
        Inspections = await InspectionSummary.LatestAsync(db, elementId, 40, cancel);
        Photos =
        [
            .. Inspections
                .Where(each => !each.Archived)
                .SelectMany(each =>
                    each.Photos.Select(photo => new ElementPhoto(
                        photo.Id,
                        each.Id,
                        elementId,
                        each.Date,
                        photo.FileName
                    ))
                )
                .Take(12),
        ];
        Alerts = await alertService.OpenOnElementAsync(elementId, cancel);
        OpenWorks = await openWorks.OnAsync(elementId, cancel);
        await LoadDefectsAsync(cancel);
        if (await db.Gauges.OfCheckedOwner().AnyAsync(gauge => gauge.ElementId == elementId, cancel))
            Gauges = await gauges.ListAsync(new(ElementId: elementId), cancel);
        IsPinned = await db
            .Pins.OfCheckedOwner()
            .AnyAsync(pin => pin.ElementId == elementId && pin.Drawing.ArchivedUtc == null, cancel);
        Calculations = await db
            .Calculations.AsNoTracking()
            .OfCheckedOwner()
            .Where(saved => saved.ElementId == elementId)
            .OrderByDescending(saved => saved.Id)
            .Take(20)
            .ToListAsync(cancel);
        (Repairs, History) = (
            await repairService.ListAsync(elementId, cancel),
            (await DeadlineMove.OfElementAsync(db, elementId, 1, 12, cancel)).Items
        );
        Stored = await db
            .Forecasts.AsNoTracking()
            .OfCheckedOwner()
            .SingleOrDefaultAsync(row => row.Id == Element.ForecastId, cancel);
        if (Stored is not null)
            await ShowAsync(Stored, year, cancel);

        return planned.Plan is not { } kind
            ? Page()
            : await AttemptAsync(async () =>
            {
                WhatIf = await repairService.WhatIfAsync(elementId, planned.ToRepair(kind, Today), cancel);
                return Page();
            });
    }

    private async Task LoadDefectsAsync(CancellationToken cancel)
    {
        const int MostListed = 20;
        var states = await db
            .Defects.OfCheckedOwner()
            .Where(row => row.ElementId == Element.Id)
            .Select(row => new { row.IsOpen, IsRecorded = row.Derived == null })
            .Distinct()
            .ToListAsync(cancel);
        var current = new DefectQuery(ElementId: Element.Id, Shown: DefectsShown.Current, IsDerived: false);
        Defects = states.Exists(state => state.IsRecorded)
            ? await current.PageAsync(db, 1, MostListed, cancel)
            : new([], 0, 1, MostListed);
        HasClosedDefects = states.Exists(state => !state.IsOpen);
        HasSafetyMeasure = await db
            .SafetyMeasures.OfCheckedOwner()
            .AnyAsync(row => row.ElementId == Element.Id && row.EndedOn == null, cancel);
    }

    private async Task ShowAsync(StoredForecast stored, int? year, CancellationToken cancel)
    {
        var forecast = stored.ReadResult();
        Forecast = ForecastView.Of(Element, forecast, Today, settings);
        if (Forecast.Status == Status.Failed)
            return;

        TrackRecordWarnings = await trackRecord.WarningsAsync(Element, forecast, cancel);

        Drawn Draw()
        {
            var input = stored.ReadInput();
            var model = ElementCharts.ModelOf(input, settings);
            return new(ElementCharts.Of(t, input, model, forecast, Today, year, settings), model.Strength.Areas);
        }

        (Charts, Areas) = await largeElements.IsLargeAsync(Element.Id, cancel)
            ? await largeViews.GetAsync(
                (stored.Id, stored.Fingerprint, Today, year),
                largeElements,
                () => Task.FromResult(Draw()),
                cancel
            )
            : Draw();
    }

    private sealed record Drawn(ElementCharts Charts, IReadOnlyList<AreaReading> Areas);
}
