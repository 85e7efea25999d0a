using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Drawings;

/// <param name="LastReadings">A line for each quantity, and for each location of what is followed by location.</param>
/// <param name="Locations">Those that its readings have had, so that the same spot gets the same name again.</param>
/// <param name="LastLook">What the last walk-round saw.</param>
internal sealed record FieldElement(
    int Id,
    string Name,
    DateOnly Commissioned,
    Status? Status,
    bool IsUnsafe,
    Evidence? Evidence,
    string Summary,
    IReadOnlyList<string> LastReadings,
    IReadOnlyList<string> Locations,
    string LastLook,
    bool WasDamaged
)
{
    public string? ExternalId { get; init; }

    /// <summary>The day of <see cref="LastLook"/>.</summary>
    public DateOnly? LastLookOn { get; init; }

    /// <summary>The worst share that a walk-round gave it on each day.</summary>
    public IReadOnlyDictionary<DateOnly, double> MarksPct { get; init; } = new Dictionary<DateOnly, double>();

    /// <summary>Those that are open, await a check of their repair, or were found gone in the last week.</summary>
    public IReadOnlyList<FieldDefect> Defects { get; init; } = [];

    /// <summary>Those of its defects that a full pack had no room for.</summary>
    public int UnlistedDefectCount { get; init; }

    /// <summary>A crack as wide as this makes it unsafe.</summary>
    public double UnsafeCrackMm { get; init; }
}

/// <summary>All that the field app shows of a structure, in the reader's language.</summary>
internal sealed record FieldPack(
    int Id,
    string Name,
    string? ExternalId,
    string Site,
    DateOnly AsOf,
    IReadOnlyList<FieldElement> Elements,
    IReadOnlyList<DrawingView> Drawings
);

internal sealed class FieldPacks(
    AppDb db,
    DrawingReader drawings,
    Text t,
    ForecastSettings settings,
    TimeProvider clock
)
{
    private const int MostLines = 30;
    private const int MostLocations = 50;

    public async Task<FieldPack> OfStructureAsync(int structureId, CancellationToken cancel) =>
        await OfAsync(structureId, null, cancel) with
        {
            Drawings = await drawings.AllAsync(structureId, cancel),
        };

    /// <summary>A pack of that element alone.</summary>
    public async Task<FieldPack> OfElementAsync(int elementId, CancellationToken cancel)
    {
        var element = await db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel);
        return await OfAsync(element.StructureId, elementId, cancel);
    }

    private static bool IsFollowedByLocation(Quantity quantity) =>
        quantity
            is Quantity.Damage
                or Quantity.CrackWidth
                or Quantity.CrackLength
                or Quantity.BarDiameter
                or Quantity.Deflection
                or Quantity.Settlement
                or Quantity.Tilt;

    private async Task<FieldPack> OfAsync(int structureId, int? elementId, CancellationToken cancel)
    {
        var structure = await db
            .Structures.AsNoTracking()
            .Include(each => each.Site)
            .OneAsync(each => each.Id == structureId, cancel);
        var chosen = db.Elements.Where(element =>
            element.StructureId == structureId && (elementId == null || element.Id == elementId)
        );
        var tallies = await db
            .Readings.Where(row =>
                row.ExcludedReason == null && chosen.Any(element => element.Id == row.Inspection.ElementId)
            )
            .GroupBy(row => new
            {
                row.Inspection.ElementId,
                row.Inspection.Date,
                row.Quantity,
                row.ChlorideOf,
                row.Location,
                row.AtLeast,
                row.AtMost,
                row.Specimen,
            })
            .Select(same => new Tally(
                same.Key.ElementId,
                same.Key.Date,
                same.Key.Quantity,
                same.Key.ChlorideOf,
                same.Key.Location,
                same.Key.AtLeast,
                same.Key.AtMost,
                same.Key.Specimen,
                same.Min(row => row.Value),
                same.Max(row => row.Value)
            ))
            .ToListAsync(cancel);
        var byElement = tallies.OrderByDescending(tally => tally.Date).ToLookup(tally => tally.ElementId);
        var marks = await db
            .Inspections.Where(each => chosen.Any(element => element.Id == each.ElementId))
            .Marks()
            .SelectMany(each => each.Readings)
            .Where(row => row.ExcludedReason == null)
            .GroupBy(row => new { row.Inspection.ElementId, row.Inspection.Date })
            .Select(same => new { same.Key, Pct = same.Max(row => row.Value) })
            .ToListAsync(cancel);
        var marksByElement = marks.ToLookup(same => same.Key.ElementId);
        var today = clock.TodayAt(structure.Site);
        var elements = await chosen.AsNoTracking().ToListAsync(cancel);
        var defects = await FieldDefects.LoadAsync(db, structureId, elementId, today, t, cancel);
        return new(
            structure.Id,
            structure.Name,
            structure.ExternalId,
            structure.Site.Name,
            today,
            [
                .. elements
                    .Select(element => Of(element, byElement[element.Id], today))
                    .Select(defects.AddedTo)
                    .Select(each =>
                        each with
                        {
                            MarksPct = marksByElement[each.Id].ToDictionary(same => same.Key.Date, same => same.Pct),
                        }
                    ),
            ],
            []
        );
    }

    private FieldElement Of(Element element, IEnumerable<Tally> newestFirst, DateOnly today)
    {
        var lines = newestFirst
            .GroupBy(tally =>
                (
                    tally.Quantity,
                    tally.ChlorideOf,
                    tally.Specimen,
                    Location: IsFollowedByLocation(tally.Quantity) ? tally.Location : null
                )
            )
            .Select(series =>
                LineOf([.. series.TakeWhile(tally => tally.Date == series.First().Date)], series.Key.Location)
            );
        var look = newestFirst
            .Where(tally => tally.Quantity == Quantity.Damage)
            .MaxBy(tally => (tally.Date, tally.Greatest));
        return new(
            element.Id,
            element.Name,
            element.Commissioned,
            element.Status,
            element.Condition == Condition.Unsafe,
            element.DueOn(today, settings)?.Evidence,
            t[Headline.Of(element.DueOn(today, settings))],
            [.. lines.Take(MostLines)],
            [.. newestFirst.Select(tally => tally.Location).OfType<string>().Distinct().Take(MostLocations)],
            look is null ? t[$"Not inspected"] : t[$"{look.Greatest:0.#}% on {look.Date}"],
            look?.Greatest > 0
        )
        {
            ExternalId = element.ExternalId,
            LastLookOn = look?.Date,
            UnsafeCrackMm = CrackGravity.UnsafeWidthMm(element.Spec, settings),
        };
    }

    private string LineOf(Tally[] ofOneDay, string? location)
    {
        var values = t.Span([
            .. ofOneDay.SelectMany(tally => new[] { tally.As(tally.Least), tally.As(tally.Greatest) }),
        ]);
        return string.Join(", ", new[] { values, location, t[ofOneDay[0].Date] }.OfType<string>());
    }

    private sealed record Tally(
        int ElementId,
        DateOnly Date,
        Quantity Quantity,
        ChlorideBase? ChlorideOf,
        string? Location,
        double? AtLeast,
        double? AtMost,
        Specimen? Specimen,
        double Least,
        double Greatest
    )
    {
        public Reading As(double value) =>
            new(Date, Quantity, value, ChlorideOf: ChlorideOf)
            {
                AtLeast = AtLeast,
                AtMost = AtMost,
                Specimen = Specimen,
            };
    }
}
