using System.Runtime.InteropServices;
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
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var each in readings)
        {
            var texts = each is { Author: null, Reason: null }
                ? each.Location
                : $"{each.Location}\0{each.Author}\0{each.Reason}";
            ReadOnlySpan<double> numbers =
            [
                each.Value,
                each.DepthMm ?? double.NaN,
                each.XM ?? double.NaN,
                each.YM ?? double.NaN,
                each.AtLeast ?? double.NaN,
                each.AtMost ?? double.NaN,
                each.LengthToDiameter ?? double.NaN,
                (int?)each.ChlorideOf ?? -1,
                (int?)each.Specimen ?? -1,
                each.LacksPermission ? 1 : 0,
                texts?.Length ?? -1,
            ];
            hash.AppendData(MemoryMarshal.AsBytes(numbers));
            hash.AppendData(MemoryMarshal.AsBytes(texts.AsSpan()));
        }

        return Convert.ToBase64String(hash.GetHashAndReset());
    }
}
