using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Monitoring;

public sealed record TrendInput
{
    private const int MostSamples = 500_000;

    [Field("Times, in UTC", MinCount = 1, MaxCount = MostSamples)]
    public required IReadOnlyList<DateTime> Times { get; init; }

    [Field("Values", "mm", MinCount = 1, MaxCount = MostSamples)]
    public required IReadOnlyList<double> Values { get; init; }

    [Field("Temperatures", "°C", MaxCount = MostSamples)]
    public IReadOnlyList<double>? TemperaturesC { get; init; }

    /// <summary>A negative limit is reached from above.</summary>
    [Field("Limit", "mm", -100_000, 100_000)]
    public double? Limit { get; init; }
}

/// <summary>Whether a logged crack or movement grows, once the weather and the seasons are taken out.</summary>
public static class Trend
{
    // Loggers write 6999, 7999, 9999 and the like for a missing value, and no structure moves five metres.
    private const double MostValue = 5000;
    private const double LeastTemperatureC = -60;
    private const double MostTemperatureC = 100;

    public static TrendResult Calculate(TrendInput input)
    {
        var (days, warnings) = DaysOf(input);
        var result = TrendAnalysis.Of(days, resets: []);
        return result with
        {
            LimitReached = input.Limit is { } limit ? TrendLimit.ReachedOn(result, limit) : null,
            Warnings = [.. warnings, .. result.Warnings],
        };
    }

    internal static (IReadOnlyList<GaugeDay> Days, IReadOnlyList<Message> Warnings) DaysOf(TrendInput input)
    {
        Check(input);
        var (means, temperaturesC) = (new DailyMeans(), input.TemperaturesC is [_, ..] given ? given : null);
        var (missingCount, faultyCount, conflictCount) = (0, 0, 0);
        int? previous = null;
        foreach (var index in Enumerable.Range(0, input.Times.Count).OrderBy(index => input.Times[index]))
        {
            if (Math.Abs(input.Values[index]) > MostValue)
                missingCount++;
            else if (previous is { } earlier && input.Times[earlier] == input.Times[index])
                conflictCount += input.Values[earlier] == input.Values[index] ? 0 : 1;
            else
            {
                var isFaulty = temperaturesC?[index] is < LeastTemperatureC or > MostTemperatureC;
                faultyCount += isFaulty ? 1 : 0;
                means.Add(input.Times[index], input.Values[index], isFaulty ? null : temperaturesC?[index]);
                previous = index;
            }
        }

        var warnings = new List<Message>();
        if (missingCount > 0)
            warnings.Add(
                Message.Of(
                    $"Values left out because they are a logger's code for a missing value, such as −9999: {missingCount:N0}."
                )
            );
        if (conflictCount > 0)
            warnings.Add(Message.Of($"Values left out because another value has the same time: {conflictCount:N0}."));
        if (faultyCount > 0)
            warnings.Add(
                Message.Of(
                    $"Impossible temperatures that are left out, while their samples are kept: {faultyCount:N0}."
                )
            );
        return (means.Finish(), warnings);
    }

    private static void Check(TrendInput input)
    {
        InputGuard.Check(input);
        InputGuard.Require(
            input.Values.Count == input.Times.Count,
            "values",
            $"There are {input.Times.Count:N0} times and {input.Values.Count:N0} values. Give one value for each time."
        );
        InputGuard.Require(
            input.TemperaturesC is null or [] || input.TemperaturesC.Count == input.Times.Count,
            "temperaturesC",
            $"There are {input.Times.Count:N0} times and {input.TemperaturesC?.Count ?? 0:N0} temperatures. Give one for each time, or none."
        );
        InputGuard.Require(
            input.Times.All(time => time.Year is >= 1900 and <= 2200),
            "times",
            $"Every time must lie between the years 1900 and 2200."
        );
    }
}
