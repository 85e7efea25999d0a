using System.Globalization;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Samples' times in the words of a warning, which can store no time but as text.</summary>
internal static class SampleTimes
{
    /// <summary>A logger's local time is given as it came, and any other with "UTC".</summary>
    public static string Text(DateTime time) =>
        time.ToString(time.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        + (time.Kind == DateTimeKind.Utc ? " UTC" : "");

    /// <summary>How many there are, with the first and the last.</summary>
    public static Message Tally(IReadOnlyCollection<DateTime> times) =>
        times.Min() == times.Max()
            ? Message.Of($"{times.Count}, at {Text(times.Min())}")
            : Message.Of($"{times.Count}, from {Text(times.Min())} to {Text(times.Max())}");
}
