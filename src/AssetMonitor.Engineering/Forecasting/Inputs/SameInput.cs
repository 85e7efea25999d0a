namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Equal inputs give equal forecasts, so each need be calculated only once.</summary>
internal sealed class SameInput : IEqualityComparer<ForecastInput>
{
    public static SameInput Comparer { get; } = new();

    public bool Equals(ForecastInput? x, ForecastInput? y) =>
        x is not null
        && y is not null
        && (x.Commissioned, x.Element, x.Mix, x.Family) == (y.Commissioned, y.Element, y.Mix, y.Family)
        && (x.FamilyLeftOutCount, x.FamilyDamage) == (y.FamilyLeftOutCount, y.FamilyDamage)
        && x.Readings.SequenceEqual(y.Readings)
        && x.Repairs.SequenceEqual(y.Repairs)
        && x.Defects.SequenceEqual(y.Defects)
        && x.Remarks.SequenceEqual(y.Remarks)
        && x.Gauges.SequenceEqual(y.Gauges)
        && x.SafetyMeasure == y.SafetyMeasure
        && (
            x.CalibrationPairs is null
                ? y.CalibrationPairs is null
                : y.CalibrationPairs?.SequenceEqual(x.CalibrationPairs) == true
        );

    public int GetHashCode(ForecastInput obj) =>
        obj.Readings.Aggregate(
            HashCode.Combine(
                obj.Commissioned,
                obj.Element,
                obj.Mix,
                obj.Family,
                obj.Defects is [var first, ..] ? first : null
            ),
            HashCode.Combine
        );
}
