using System.Globalization;
using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>Berlin's clocks went forward at 01:00 UTC on 29 March 2026, and back at 01:00 UTC on 25 October.</summary>
[Trait("Runs", "once")]
public sealed class LoggerClockTests
{
    [Theory]
    [InlineData("10-25", "01:30 02:00 02:30 02:00 02:30 03:00", "23:30 00:00 00:30 01:00 01:30 02:00", true)]
    [InlineData("10-25", "03:00 02:30 02:00 02:30 02:00 01:30", "02:00 01:30 01:00 00:30 00:00 23:30", true)]
    [InlineData("10-25", "01:00 02:00 02:00 03:00", "23:00 00:00 01:00 02:00", true)]
    [InlineData("10-25", "01:50 02:10 02:10 02:30", "23:50 00:10 00:10 00:30", true)]
    [InlineData("10-25", "02:20 02:40 03:00", "01:20 01:40 02:00", true)]
    [InlineData("03-29", "01:30 03:00 03:30", "00:30 01:00 01:30", false)]
    [InlineData("03-29", "01:30 02:00 02:30 03:00", "00:30 - - 01:00", true)]
    [InlineData("03-29", "01:30 02:00 03:30", "00:30 01:00 01:30", true)]
    public void A_change_of_the_clocks_is_settled_by_the_order_of_the_rows(
        string day,
        string local,
        string utc,
        bool warns
    )
    {
        var (times, warnings) = LoggerClock.Of(null, "Europe/Berlin").ToUtc(TimesOf(day, local));

        Assert.Equal(utc, TextOf(times));
        Assert.Equal(warns ? [SampleFault.ClocksChanged] : [], warnings.Select(warning => warning.Fault));
    }

    [Fact]
    public void A_fixed_offset_knows_no_change_and_a_live_sample_takes_the_hour_in_which_it_came()
    {
        var (times, warnings) = LoggerClock.Of(60, "Europe/Berlin").ToUtc(TimesOf("10-25", "01:30 02:30 03:30"));
        Assert.Equal(("00:30 01:30 02:30", 0), (TextOf(times), warnings.Count));

        var berlin = LoggerClock.Of(null, "Europe/Berlin");
        string Live(string arrived) =>
            TextOf(berlin.ToUtc(TimesOf("10-25", "02:30"), TimesOf("10-25", arrived)[0]).TimesUtc);
        Assert.Equal(("00:30", "01:30"), (Live("00:31"), Live("01:31")));
    }

    private static DateTime[] TimesOf(string day, string times) =>
        [.. times.Split(' ').Select(time => DateTime.Parse($"2026-{day} {time}", CultureInfo.InvariantCulture))];

    private static string TextOf(IEnumerable<DateTime?> times) =>
        string.Join(' ', times.Select(time => time?.ToString("HH:mm", CultureInfo.InvariantCulture) ?? "-"));
}
