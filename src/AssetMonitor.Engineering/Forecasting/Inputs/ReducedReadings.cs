using System.Security.Cryptography;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Puts one reading in the place of each day's many, for a member whose evidence is already worked out.</summary>
internal static class ReducedReadings
{
    /// <summary>
    /// The result has the same days and quantities, and equals another's only if the two were equal before. Readings of
    /// damage stay, since the family counts those itself.
    /// </summary>
    public static ForecastInput Of(ForecastInput input) =>
        input with
        {
            Readings =
            [
                .. input
                    .Readings.GroupBy(reading => (reading.Date, reading.Quantity))
                    .SelectMany(same =>
                        same.Key.Quantity == Quantity.Damage ? same.ToArray() : [StandInFor([.. same])]
                    ),
            ],
        };

    private static Reading StandInFor(Reading[] readings) =>
        readings is [var only]
            ? only
            : readings.OrderBy(reading => reading.Value).ElementAt(readings.Length / 2) with
            {
                Reason = HashOf(readings),
            };

    private static string HashOf(Reading[] readings)
    {
        using var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(bytes))
        {
            foreach (var each in readings)
            {
                ReadOnlySpan<double?> numbers =
                [
                    each.Value,
                    each.DepthMm,
                    each.XM,
                    each.YM,
                    each.AtLeast,
                    each.AtMost,
                    each.LengthToDiameter,
                    (int?)each.ChlorideOf,
                    (int?)each.Specimen,
                    each.LacksPermission ? 1 : 0,
                ];
                foreach (var number in numbers)
                    writer.Write(number ?? double.NaN);
                foreach (var text in (ReadOnlySpan<string?>)[each.Location, each.Author, each.Reason])
                    writer.Write(text ?? "\0");
            }
        }
        return Convert.ToBase64String(SHA256.HashData(bytes.ToArray()));
    }
}
