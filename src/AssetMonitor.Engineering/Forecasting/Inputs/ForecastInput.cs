using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>All that the forecast of one element depends on, besides the settings.</summary>
public sealed record ForecastInput
{
    public required DateOnly Commissioned { get; init; }

    public ElementSpec Element { get; init; } = new();

    public MixSpec Mix { get; init; } = new();

    public IReadOnlyList<Reading> Readings { get; init; } = [];

    public IReadOnlyList<Repair> Repairs { get; init; } = [];
    public IReadOnlyList<RecordedDefect> Defects { get; init; } = [];

    /// <summary>Those that await review.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    public IReadOnlyList<GaugeEvidence> Gauges { get; init; } = [];

    /// <summary>The latest that was taken, if it is still in place.</summary>
    public SafetyMeasure? SafetyMeasure { get; init; }

    /// <summary>
    /// The rebound and core pairs of all the structure's elements of this mix, this one included. Null takes this
    /// element's own.
    /// </summary>
    public IReadOnlyList<CalibrationPair>? CalibrationPairs { get; init; }

    /// <summary>
    /// What like elements say of this one, from <see cref="Forecasting.Family.Learn"/>. Null when it stands alone.
    /// </summary>
    public FamilyPrior? Family { get; init; }

    /// <summary>From <see cref="Forecasting.Family.Learn"/>. Null unless enough like elements were found damaged.</summary>
    public FamilyDamage? FamilyDamage { get; init; }

    /// <summary>The like elements whose readings its family had to leave out; null when there are none.</summary>
    public int? FamilyLeftOutCount { get; init; }

    public double AgeYearsOn(DateOnly date) => Years.Between(Commissioned, date);

    public DateOnly DateAt(double ageYears) => Years.After(Commissioned, ageYears);

    /// <summary>The readings of a quantity, oldest first, in an order that does not depend on how they came.</summary>
    public IReadOnlyList<Reading> ReadingsOf(Quantity quantity) =>
        InFixedOrder(Readings.Where(reading => reading.Quantity == quantity));

    public static IReadOnlyList<Reading> InFixedOrder(IEnumerable<Reading> readings) =>
        [
            .. readings
                .OrderBy(reading => reading.Date)
                .ThenBy(reading => reading.Quantity)
                .ThenBy(reading => reading.Location, StringComparer.Ordinal)
                .ThenBy(reading => (reading.YM, reading.XM))
                .ThenBy(reading => reading.DepthMm)
                .ThenBy(reading => reading.Value)
                .ThenBy(reading => reading.ChlorideOf)
                .ThenBy(reading => (reading.AtLeast, reading.AtMost, reading.Specimen, reading.LengthToDiameter))
                .ThenBy(reading => reading.Author, StringComparer.Ordinal)
                .ThenBy(reading => reading.Reason, StringComparer.Ordinal)
                .ThenBy(reading => reading.LacksPermission),
        ];

    /// <summary>This input, with what its family said of another.</summary>
    internal ForecastInput WithFamilyOf(ForecastInput other) =>
        this with
        {
            Family = other.Family,
            FamilyDamage = other.FamilyDamage,
            FamilyLeftOutCount = other.FamilyLeftOutCount,
        };

    /// <summary>This input without what was seen or done later than a day.</summary>
    internal ForecastInput KnownOn(DateOnly? day)
    {
        bool IsKnown(DateOnly date) => day is null || date <= day;
        return this with
        {
            Readings = [.. Readings.Where(reading => IsKnown(reading.Date))],
            Repairs = [.. Repairs.Where(repair => IsKnown(repair.Date))],
            Defects = [.. Defects.Select(defect => defect.KnownOn(day)).OfType<RecordedDefect>()],
            Remarks = [.. Remarks.Where(remark => IsKnown(remark.Date))],
            Gauges = [.. Gauges.Select(gauge => gauge.KnownOn(day))],
            SafetyMeasure = SafetyMeasure is { } measure && IsKnown(measure.Date) ? measure : null,
            CalibrationPairs = CalibrationPairs?.Where(pair => IsKnown(pair.Date)).ToArray(),
        };
    }
}
