namespace AssetMonitor.Server.Features.Families;

/// <summary>How many members showed how much damage when each was last inspected by eye.</summary>
/// <param name="Slight">Under 5% of the surface.</param>
/// <param name="Marked">From 5% to under 20%.</param>
/// <param name="Heavy">20% or more.</param>
/// <param name="NotLookedAt">With no damage reading, or none since their cover was renewed.</param>
internal sealed record DamageSeen(int Clean, int Slight, int Marked, int Heavy, int NotLookedAt, DateOnly? LastSeen)
{
    public const double MarkedFromPct = 5;
    public const double HeavyFromPct = 20;

    public static DamageSeen Of(Family family, ForecastSettings settings)
    {
        var looks = family
            .Inputs.Select(input =>
                new Timeline(DefectReadings.AddedTo(input, settings), settings)
                    .Current.ReadingsOf(Quantity.Damage)
                    .GroupBy(reading => reading.Date, reading => reading.Value)
                    .MaxBy(day => day.Key)
            )
            .OfType<IGrouping<DateOnly, double>>()
            .ToArray();
        var worstPcts = looks.Select(day => day.Max()).ToArray();
        return new(
            worstPcts.Count(pct => pct == 0),
            worstPcts.Count(pct => pct is > 0 and < MarkedFromPct),
            worstPcts.Count(pct => pct is >= MarkedFromPct and < HeavyFromPct),
            worstPcts.Count(pct => pct >= HeavyFromPct),
            family.Inputs.Count - looks.Length,
            looks.Max(day => (DateOnly?)day.Key)
        );
    }
}
