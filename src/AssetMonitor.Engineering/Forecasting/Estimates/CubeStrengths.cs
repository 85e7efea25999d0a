namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The forecast works in cube strengths, and a longer specimen of the same concrete breaks sooner.</summary>
internal static class CubeStrengths
{
    public static Noted<SpotValue[]> Of(ForecastInput input)
    {
        var notes = new Notes();
        var readings = input.ReadingsOf(Quantity.Strength);
        var slender = readings.Where(reading => reading.CubeMPa > reading.Value).ToArray();
        if (slender.Length > 0)
            notes.Warn(
                $"{slender.Length} of {readings.Count} strengths are of specimens longer than they are wide. The forecast raises them by up to {slender.Max(reading => 100 * (reading.CubeMPa / reading.Value - 1)):0}% to cube strengths, as EN 13791 does. The stored values stay as they were measured."
            );
        if (readings.Any(reading => reading is { Specimen: Specimen.Cylinder, LengthToDiameter: null }))
            notes.Warn($"A cylinder of no stated length is assumed to be twice as long as it is wide.");
        if (readings.Any(reading => reading is { Specimen: Specimen.Core, LengthToDiameter: null }))
            notes.Warn($"A core of no stated length is assumed to be as long as it is wide, and so counts as a cube.");

        return notes.With<SpotValue[]>([.. readings.Select(AsCube)]);
    }

    private static SpotValue AsCube(Reading reading) =>
        SpotValue.Of(reading) with
        {
            Value = reading.CubeMPa,
            Bound = reading.Bound is { } bound
                ? bound with
                {
                    Limit = (reading with { Value = bound.Limit }).CubeMPa,
                }
                : null,
        };
}
