namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What a survey could change: where the governing deadline would fall if it found the quantity at its worst and at its
/// best.
/// </summary>
/// <param name="Earliest">Null, like <paramref name="Latest"/>, when that is past the horizon.</param>
/// <param name="SpanYears">The time between the two, counting no further than the horizon.</param>
public sealed record MeasurementAdvice(Quantity Quantity, DateOnly? Earliest, DateOnly? Latest, double SpanYears);
