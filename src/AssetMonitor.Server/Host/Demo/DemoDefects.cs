using AssetMonitor.Server.Features.Defects;
using static AssetMonitor.Engineering.Forecasting.DefectKind;
using static AssetMonitor.Engineering.Forecasting.DefectSeverity;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Records three invented inspections of the pipe bridge, and what was decided after the last.</summary>
internal sealed class DemoDefects(
    AppDb db,
    DefectEditor editor,
    DefectPhotographs photographs,
    SafetyMeasures measures,
    TimeProvider clock
)
{
    private const string InspectorsName = "Demo inspector (invented)";

    private static readonly Subject Spalling = new("PB-1", "Pier west", Spall, "North face", ExtentUnit.M2);
    private static readonly Subject Seepage = new("PB-2", "Pier west", Leak, "Pipe sleeve");
    private static readonly Subject Cracking = new(
        "PB-3",
        "Main span",
        DefectKind.Crack,
        "Soffit at midspan",
        ExtentUnit.M
    );
    private static readonly Subject Hollow = new("PB-4", "Main span", Delamination, "South edge", ExtentUnit.M2);
    private static readonly Subject Seal = new("PB-5", "Walkway", Joint, "Over the west pier", ExtentUnit.M);
    private static readonly Subject Voids = new("PB-6", "Abutment", Honeycomb, "Wing wall", ExtentUnit.M2);
    private static readonly Subject Gully = new("PB-7", "Walkway", Drainage, "East gully");
    private static readonly Subject Crazing = new("PB-8", "Abutment", MapCracking, "Front face", ExtentUnit.M2);
    private static readonly Subject Seat = new("PB-9", "Side span", Bearing, "East end");
    private static readonly Subject Kerb = new("PB-10", "Walkway", Impact, "Kerb over the road", ExtentUnit.M);

    // What has a caption was photographed.
    private static readonly Seen[] Observations =
    [
        new(4, Spalling, Minor, 0.1, Caption: "A corner has come away"),
        new(4, Seepage, Minor),
        new(4, Cracking, Minor, 1.2, WidthMm: 0.2, Caption: "The crack, marked for the next visit"),
        new(4, Voids, Moderate, 0.4),
        new(2, Spalling, Moderate, 0.3, Caption: "The same corner, with rust at its edge"),
        new(2, Seepage, Minor),
        new(2, Cracking, Moderate, 1.6, WidthMm: 0.25),
        new(2, Hollow, Moderate, 0.5, Note: "Sounds hollow under the hammer."),
        new(2, Seal, Severe, 2.4, Caption: "The sealant has torn from one side"),
        new(2, Gully, Moderate, Note: "Blocked, and water stands on the walkway."),
        new(0, Spalling, Severe, 0.7, Note: "One bar is bare.", Caption: "The spall has reached a bar"),
        new(0, Seepage, Gone, Note: "Dry since the sleeve was sealed."),
        new(0, Cracking, Moderate, 2.1, WidthMm: 0.35, Caption: "The crack has run past its old mark"),
        new(0, Seal, Severe, 2.4),
        new(0, Gully, Minor, Note: "Cleared, but it drains slowly."),
        new(0, Crazing, Minor, 3, Caption: "A net of fine cracks on the wet face"),
        new(0, Seat, Critical, Note: "Only 30 mm of the beam still rests on its pad.", Caption: "The edge of the seat"),
        new(0, Kerb, Minor, 0.6, Note: "Loose concrete above the road."),
    ];

    public static IEnumerable<int> YearsAgoOfVisits => Observations.Select(seen => seen.YearsAgo).Distinct();

    public async Task InspectAsync(int yearsAgo, DateOnly day, string by, CancellationToken cancel)
    {
        var ids = await ElementIdsAsync(cancel);
        foreach (var seen in Observations.Where(each => each.YearsAgo == yearsAgo))
        {
            var subject = seen.Subject;
            var saved = await editor.RecordAsync(
                ids[subject.Element],
                new(day, subject.Kind, seen.Severity, subject.Location, InspectorsName, seen.Note)
                {
                    Reference = subject.Reference,
                    Extent = seen.Extent,
                    ExtentUnit = subject.Unit,
                    WidthMm = seen.WidthMm,
                },
                by,
                cancel
            );
            if (seen.Caption is not null)
                await photographs.AddAsync(
                    saved.DefectId,
                    saved.EntryId,
                    FormattableString.Invariant($"{subject.Reference}-{day.Year}.jpg"),
                    DemoPhotographs.Of(subject.Kind, growth: 1 - yearsAgo / 6f),
                    seen.Caption,
                    cancel
                );
        }

        // The demo acts with every permission, but its inspector is no engineer.
        await db.DefectEntries.ExecuteUpdateAsync(set => set.SetProperty(entry => entry.IsSigned, false), cancel);
    }

    /// <summary>Call on the day of the last inspection, after it.</summary>
    public async Task DecideAsync(DateOnly reviewOn, string by, CancellationToken cancel)
    {
        var (ids, day) = (await ElementIdsAsync(cancel), clock.Today());
        await editor.AcceptAsync(
            await db
                .Defects.Where(row => row.GivenReference == Voids.Reference)
                .Select(row => row.Id)
                .SingleAsync(cancel),
            new(day.AddYears(3), "Demo engineer (invented)", "It is shallow and dry, and no bar lies behind it."),
            by,
            cancel
        );

        await measures.RecordAsync(
            ids[Seat.Element],
            new(day, SafetyMeasureKind.Propped, "No new pipes on this span, and no vehicles near the props", reviewOn),
            by,
            cancel
        );
    }

    private Task<Dictionary<string, int>> ElementIdsAsync(CancellationToken cancel) =>
        db
            .Elements.Where(element => element.Structure.Name == DemoPipeBridge.Name)
            .Select(element => new { element.Name, element.Id })
            .ToDictionaryAsync(element => element.Name, element => element.Id, cancel);

    private sealed record Subject(
        string Reference,
        string Element,
        DefectKind Kind,
        string Location,
        ExtentUnit? Unit = null
    );

    private sealed record Seen(
        int YearsAgo,
        Subject Subject,
        DefectSeverity Severity,
        double? Extent = null,
        double? WidthMm = null,
        string? Note = null,
        string? Caption = null
    );
}
