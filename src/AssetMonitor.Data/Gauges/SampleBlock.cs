using System.Buffers.Binary;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>One value of a gauge. Its time is kept to the millisecond.</summary>
internal readonly record struct Sample(DateTime TimeUtc, double Value, float? TemperatureC = null);

/// <summary>
/// A run of one gauge's raw samples, in the order of their times. A row for each sample would take three times the space.
/// No two blocks of a gauge overlap.
/// </summary>
[PrimaryKey(nameof(GaugeId), nameof(FirstUnixMs))]
internal sealed class SampleBlock
{
    /// <summary>As many as fill one page of SQLite.</summary>
    public const int MostSamples = 200;

    // Part of the stored format, little-endian: Unix milliseconds (8), value (8), temperature or NaN (4).
    private const int SampleBytes = 20;

    public int GaugeId { get; set; }
    public Gauge Gauge { get; set; } = null!;
    public long FirstUnixMs { get; set; }
    public required byte[] Samples { get; set; }

    public static long UnixMsOf(DateTime timeUtc) =>
        timeUtc.Ticks / TimeSpan.TicksPerMillisecond - DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerMillisecond;

    public static DateTime TimeOf(long unixMs) => DateTime.UnixEpoch.AddTicks(unixMs * TimeSpan.TicksPerMillisecond);

    public static byte[] Encode(ReadOnlySpan<Sample> samples)
    {
        var bytes = new byte[samples.Length * SampleBytes];
        for (var index = 0; index < samples.Length; index++)
        {
            var place = bytes.AsSpan(index * SampleBytes);
            BinaryPrimitives.WriteInt64LittleEndian(place, UnixMsOf(samples[index].TimeUtc));
            BinaryPrimitives.WriteDoubleLittleEndian(place[8..], samples[index].Value);
            BinaryPrimitives.WriteSingleLittleEndian(place[16..], samples[index].TemperatureC ?? float.NaN);
        }
        return bytes;
    }

    public static Sample[] Decode(ReadOnlySpan<byte> bytes)
    {
        var samples = new Sample[bytes.Length / SampleBytes];
        for (var index = 0; index < samples.Length; index++)
        {
            var place = bytes[(index * SampleBytes)..];
            var temperatureC = BinaryPrimitives.ReadSingleLittleEndian(place[16..]);
            samples[index] = new(
                TimeOf(BinaryPrimitives.ReadInt64LittleEndian(place)),
                BinaryPrimitives.ReadDoubleLittleEndian(place[8..]),
                float.IsNaN(temperatureC) ? null : temperatureC
            );
        }
        return samples;
    }
}
