namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What the patches on the present cover have mended. A reading of a patch's own day was taken before it.</summary>
internal sealed class Patches(Timeline timeline)
{
    private readonly Repair[] patches = [.. timeline.PresentRepairs(RepairKind.Patch)];

    public DateOnly? LatestOn => patches.Max(patch => (DateOnly?)patch.Date);

    /// <summary>Whether the patches made since a reading of damage add up to its extent.</summary>
    public bool Mends(SpotValue damage, DateOnly? by = null) =>
        Since(damage).Where(patch => !(patch.Date >= by)).Sum(patch => patch.ExtentPct ?? 100) is > 0 and var extentPct
        && extentPct >= damage.Value - 1e-9;

    /// <summary>Whether a spot that anyone can see, such as a bare bar, was patched since.</summary>
    public bool Covers(SpotValue spot) =>
        Since(spot).Any(patch => patch.Location is not null || !(patch.ExtentPct < 100));

    /// <summary>The same for what lies under the surface, which a patch mends only if it names the location.</summary>
    public bool Names(SpotValue spot) => Since(spot).Any(patch => patch.Location is not null);

    /// <summary>Whether patches that state their extent, and no location, took in a share of the surface since a day.</summary>
    public bool TookIn(double pct, DateOnly since) =>
        patches.Where(patch => patch.Date >= since && patch.Location is null).Sum(patch => patch.ExtentPct) >= pct;

    /// <summary>The share of the surface whose damage was hidden by patches before a day.</summary>
    public double MendedPctBy(DateOnly day)
    {
        // Each survey shows what has come since the patches before it, so only the last before a patch counts.
        var surveys = timeline
            .Current.ReadingsOf(Quantity.Damage)
            .Select(SpotValue.Of)
            .GroupBy(spot => timeline.CampaignOf(spot.Date))
            .GroupBy(
                survey => patches.Count(patch => patch.Date < survey.Key),
                (_, between) => between.MaxBy(survey => survey.Key)!
            );
        return Math.Min(
            100,
            surveys.Sum(survey => survey.Select(spot => Mends(spot, day) ? spot.Value : 0).Order().Average())
        );
    }

    private IEnumerable<Repair> Since(SpotValue spot) =>
        patches.Where(patch => spot.Date <= patch.Date && patch.IsAt(spot.Location));
}
