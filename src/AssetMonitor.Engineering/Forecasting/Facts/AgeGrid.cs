namespace AssetMonitor.Engineering.Forecasting;

internal static class AgeGrid
{
    /// <summary>Ages from a few days to the horizon, closer together early on, where curves bend most.</summary>
    public static double[] Of(double horizonYears, int count) =>
        [
            .. Enumerable
                .Range(1, count)
                .Select(index => Math.Round(horizonYears * Math.Pow((index + 2.0) / (count + 2), 3), 4)),
        ];
}
