namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Gathers what the forecasts of some elements depend on.</summary>
internal static class ForecastInputs
{
    public static IQueryable<Element> ForForecast(this IQueryable<Element> elements) =>
        elements.Include(element => element.Mix).Include(element => element.Structure.Site);

    /// <param name="elements">Loaded with <see cref="ForForecast"/>.</param>
    public static async Task<Dictionary<int, ForecastInput>> LoadAsync(
        AppDb db,
        IReadOnlyList<Element> elements,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var ids = elements.Select(element => element.Id).ToArray();
        var readings = await ReadingsAsync(db.Readings.Where(row => ids.Contains(row.Inspection.ElementId)), cancel);
        var pairs = new Dictionary<(int StructureId, int? MixId), IReadOnlyList<CalibrationPair>>();
        foreach (
            var (structureId, mixId) in elements
                .Where(element => HasRebound(readings[element.Id]))
                .Select(element => (element.StructureId, element.MixId))
                .Distinct()
        )
        {
            var cored = db
                .Readings.Where(row =>
                    row.Quantity == Quantity.Strength
                    && row.Inspection.Element.StructureId == structureId
                    && row.Inspection.Element.MixId == mixId
                )
                .Select(row => row.Inspection.ElementId);
            var paired = db.Readings.Where(row =>
                cored.Contains(row.Inspection.ElementId)
                && (
                    row.Quantity == Quantity.Strength
                    || row.Quantity == Quantity.Rebound
                    || row.Quantity == Quantity.PulseVelocity
                )
            );
            pairs[(structureId, mixId)] = PairsOf(await ReadingsAsync(paired, cancel), settings);
        }

        var repairs = (
            await db.Repairs.AsNoTracking().Where(repair => ids.Contains(repair.ElementId)).ToListAsync(cancel)
        ).ToLookup(repair => repair.ElementId);
        var observed = await ObservedInputs.LoadAsync(db, ids, cancel);
        return elements.ToDictionary(
            element => element.Id,
            element =>
                observed.AddedTo(
                    Of(element, readings[element.Id], repairs[element.Id], () =>
                        pairs[(element.StructureId, element.MixId)]
                    ),
                    element.Id
                )
        );
    }

    /// <summary>
    /// One element's inputs as they stand, with what its family said of it by its latest forecast.
    /// </summary>
    public static async Task<ForecastInput> LoadOneAsync(
        AppDb db,
        Element element,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var stored = await db
            .Forecasts.AsNoTracking()
            .SingleOrDefaultAsync(row => row.Id == element.ForecastId, cancel);
        var input = (await LoadAsync(db, [element], settings, cancel))[element.Id];
        var was = stored is null ? null : StoredJson.UnpackLarge<StoredFamily>(stored.PackedInput);
        return input with
        {
            Family = was?.Family,
            FamilyDamage = was?.FamilyDamage,
            FamilyLeftOutCount = was?.FamilyLeftOutCount,
        };
    }

    /// <param name="pairs">
    /// Those of the structure's elements of this mix. Only an element with rebound readings asks for them.
    /// </param>
    public static ForecastInput Of(
        Element element,
        IEnumerable<Reading> readings,
        IEnumerable<StoredRepair> repairs,
        Func<IReadOnlyList<CalibrationPair>> pairs
    ) =>
        new()
        {
            Commissioned = element.Commissioned,
            Element = element.Structure.Site.Climate.Around(element.Spec),
            Mix = element.Mix?.Spec ?? new(),
            Readings = ForecastInput.InFixedOrder(readings),
            Repairs =
            [
                .. repairs
                    .OrderBy(repair => (repair.Date, repair.Kind))
                    .ThenBy(repair => repair.Location, StringComparer.Ordinal)
                    .Select(repair => repair.ToRepair()),
            ],
            CalibrationPairs = HasRebound(readings) ? pairs() : null,
        };

    public static IReadOnlyList<CalibrationPair> PairsOf(
        IEnumerable<IEnumerable<Reading>> readingsOfEachElement,
        ForecastSettings settings
    ) =>
        [
            .. readingsOfEachElement
                .SelectMany(readings => ReboundAreas.Pairs(readings, settings.Inspections))
                .OrderBy(pair => (pair.Rebound, pair.StrengthMPa, pair.Date, pair.VelocityMS)),
        ];

    /// <summary>Those of the readings that count, by element.</summary>
    public static async Task<ILookup<int, Reading>> ReadingsAsync(
        IQueryable<StoredReading> readings,
        CancellationToken cancel
    )
    {
        var rows = readings
            .Where(row => row.ExcludedReason == null)
            .Select(row => new
            {
                row.Inspection.ElementId,
                Reading = new Reading(
                    row.Inspection.Date,
                    row.Quantity,
                    row.Value,
                    row.Location,
                    row.DepthMm,
                    row.ChlorideOf
                )
                {
                    XM = row.XM,
                    YM = row.YM,
                    AtLeast = row.AtLeast,
                    AtMost = row.AtMost,
                    Specimen = row.Specimen,
                    LengthToDiameter = row.LengthToDiameter,
                    Author = row.Quantity == Quantity.Condition ? row.Inspection.Inspector : null,
                    Reason = row.Quantity == Quantity.Condition ? row.Note : null,
                    LacksPermission = row.LacksPermission == true,
                },
            })
            .AsAsyncEnumerable();
        return await rows.ToLookupAsync(row => row.ElementId, row => row.Reading, cancellationToken: cancel);
    }

    private static bool HasRebound(IEnumerable<Reading> readings) =>
        readings.Any(reading => reading.Quantity == Quantity.Rebound);

    /// <summary>The part of a stored input that is read without its readings.</summary>
    private sealed record StoredFamily(FamilyPrior? Family, FamilyDamage? FamilyDamage, int? FamilyLeftOutCount);
}
