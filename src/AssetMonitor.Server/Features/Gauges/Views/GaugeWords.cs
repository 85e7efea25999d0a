using AssetMonitor.Engineering.Monitoring;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Says whether a gauge moves, how fast, and when it reaches its limit. A passed level or a fault comes first.</summary>
/// <param name="gauge">With its element up to the site.</param>
internal sealed class GaugeWords(Gauge gauge, DateTime nowUtc)
{
    private readonly Message unit = new(gauge.Quantity.Info.Unit);

    public Message Summary()
    {
        if (gauge.ArchivedUtc is { } archivedUtc)
            return Message.Of($"This gauge was archived on {DayOf(archivedUtc)}, and is no longer monitored.");
        if (gauge.SampleCount == 0)
            return Message.Of($"This gauge has sent no samples yet.");

        Message?[] sentences = [Level(), Fault(), .. Trend()];
        return sentences.OfType<Message>().Aggregate((text, next) => Message.Of($"{text} {next}"));
    }

    private Message? Level()
    {
        var since = DayOf(gauge.LevelSinceUtc ?? nowUtc);
        return gauge switch
        {
            { Level: GaugeLevel.Action, ActionLevel: { } level } => Message.Of(
                $"It has been past its action level of {level:0.####} {unit} since {since}."
            ),
            { Level: GaugeLevel.Warning, WarningLevel: { } level } => Message.Of(
                $"It has been past its warning level of {level:0.####} {unit} since {since}."
            ),
            _ => null,
        };
    }

    private Message? Fault()
    {
        if (GaugeStates.IsSilent(gauge, nowUtc))
            return Message.Of(
                $"The gauge has been silent since {DayOf(gauge.LastSampleUtc ?? nowUtc)}, so nothing later is known."
            );
        return gauge.Health == GaugeHealth.Stuck
            ? Message.Of(
                $"The gauge has been stuck on one value since {DayOf(gauge.FaultSinceUtc ?? nowUtc)}, so nothing later is known."
            )
            : null;
    }

    private IEnumerable<Message?> Trend()
    {
        if (gauge.Trend is not { Result: var trend } stored)
            return
            [
                Message.Of(
                    $"Its trend has not been fitted yet, so it is not known whether there is any lasting movement."
                ),
            ];

        var age =
            stored.UntilUtc is { } untilUtc && GaugeStates.IsTrendOld(gauge, nowUtc)
                ? Message.Of($"The trend is based only on the samples up to {DayOf(untilUtc)}.")
                : null;
        if (trend.RatePerYear is not { } rate)
            return
            [
                Message.Of($"It is not known whether there is any lasting movement."),
                .. trend.Warnings,
                Jumps(trend),
                age,
            ];

        var movement = trend.IsMoving ? Movement(trend, rate) : NoMovement(trend, rate);
        return [WithLimit(movement, trend, stored.Limit), ElementLimit(stored), Jumps(trend), age];
    }

    private Message Movement(TrendResult trend, double rate)
    {
        // The verb carries the sign.
        var pace = Pace(trend, rate, sign: Math.Sign(rate));
        return (gauge.Quantity, rate > 0) switch
        {
            (Quantity.CrackWidth, true) => Message.Of($"The crack is opening by {pace}"),
            (Quantity.CrackWidth, false) => Message.Of($"The crack is closing by {pace}"),
            _ => Message.Of($"It is moving by {Pace(trend, rate, sign: 1)}"),
        };
    }

    private Message NoMovement(TrendResult trend, double rate)
    {
        var pace = Pace(trend, rate, sign: 1);
        if (GaugeStates.IsSilent(gauge, nowUtc) || gauge.Health == GaugeHealth.Stuck)
            return Message.Of($"Until then its trend was {pace}");
        if (GaugeStates.Of(gauge, nowUtc) == GaugeState.Steady)
            return Message.Of($"No lasting movement is found: without seasonal movement, its trend is {pace}");
        return GaugeStates.CoversAYear(gauge)
            ? Message.Of($"Its long-term trend is {pace}")
            : Message.Of($"Less than a year of samples cannot rule out a slow movement: so far its trend is {pace}");
    }

    private Message Pace(TrendResult trend, double rate, int sign)
    {
        double[] ends = [sign * trend.LowRatePerYear ?? 0, sign * trend.HighRatePerYear ?? 0];

        // Two figures, or as many as tell the ends of the range apart.
        var lastDigit = Math.Min(ends.Max(Math.Abs) / 10, ends.Max() - ends.Min());
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(Math.Max(lastDigit, 1.5e-4))));

        // Adding zero turns a negative zero into a plain one.
        double Rounded(double value) => Math.Round(value, decimals) + 0.0;
        return Message.Of(
            $"{Rounded(sign * rate):0.####} {unit} a year (90% range: {Rounded(ends.Min()):0.####} to {Rounded(ends.Max()):0.####})"
        );
    }

    private Message WithLimit(Message movement, TrendResult trend, double? limit)
    {
        if (limit is null)
            return trend.IsMoving
                ? Message.Of($"{movement}. Set an action level to see when this movement will matter.")
                : Message.Of($"{movement}.");

        var (size, today) = (Message.Of($"{Math.Abs(limit.Value):0.####} {unit}"), DayOf(nowUtc));
        return trend.LimitReached switch
        {
            null when trend.IsMoving => Message.Of(
                $"{movement}, and at that rate it does not reach its limit of {size}."
            ),
            null => Message.Of($"{movement}."),
            { } day when day <= today => Message.Of(
                $"{movement}, and with its usual seasonal peak it has been at its limit of {size} since about {day}."
            ),
            { } day when day <= today.AddYears(1) => Message.Of(
                $"{movement}, and at that rate it reaches its limit of {size} around {day}."
            ),
            { } day => Message.Of(
                $"{movement}, and at that rate it reaches its limit of {size} in about {day.Year:0}."
            ),
        };
    }

    // An action level above the element's own limit must not hide that the element falls due sooner.
    private Message? ElementLimit(StoredTrend stored)
    {
        if (stored is not { ElementLimit: { } limit, ElementLimitReached: { } day } || !(limit < stored.Limit))
            return null;
        return day <= DayOf(nowUtc)
            ? Message.Of($"The element's own limit of {limit:0.####} {unit} is reached already.")
            : Message.Of($"The element's own limit of {limit:0.####} {unit} is reached sooner, in about {day.Year:0}.");
    }

    private Message? Jumps(TrendResult trend) =>
        trend.Jumps switch
        {
            [] => null,
            [var only] => Message.Of($"It jumped by {only.Size:+0.0#;-0.0#} {unit} on {only.Date}."),
            var all => Message.Of(
                $"Jumps: {all.Count}, the last by {all[^1].Size:+0.0#;-0.0#} {unit} on {all[^1].Date}."
            ),
        };

    private DateOnly DayOf(DateTime timeUtc) =>
        DateOnly.FromDateTime(gauge.Element.Structure.Site.LocalTimeOf(timeUtc));
}
