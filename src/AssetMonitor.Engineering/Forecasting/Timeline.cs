namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// An element's life through its repairs: what it is now, which readings still speak of it, and how long it has been
/// exposed. Ages count from commissioning.
/// </summary>
public sealed class Timeline
{
    // Above zero, because a front is a power of its exposure and is worked out in logarithms.
    private const double LeastExposureYears = 1e-6;

    private readonly ForecastInput original;
    private readonly RepairEffect[] repairs;
    private readonly Campaigns campaigns;
    private readonly double[] restartAges;
    private readonly (double From, double To)[] coatings;

    public Timeline(ForecastInput input, ForecastSettings settings)
    {
        original = input;
        repairs = [.. RepairEffect.AllOf(input.Repairs, input).Where(repair => !repair.IsVoid)];
        campaigns = new(input.Readings, [.. repairs.Select(repair => repair.Date)], settings.Judgement.CampaignDays);
        var newCovers = repairs.Where(repair => repair.RestartsFronts);
        var newBodies = repairs.Where(repair => repair.RenewsBody);
        restartAges = [0, .. newCovers.Select(repair => input.AgeYearsOn(repair.Date))];
        coatings = Coatings();
        HorizonYears = BuiltAtYears + settings.HorizonYears;
        CoverMix = repairs.LastOrDefault()?.CoverMixAfter ?? input.Mix;
        Current = input with
        {
            Element = repairs.LastOrDefault()?.After ?? input.Element,
            Mix = newBodies.Select(repair => repair.Repair.Mix).Aggregate(input.Mix, Specs.Overlaid),
            Readings = repairs.Length == 0 ? input.Readings : [.. input.Readings.Where(StillCounts)],
            Repairs = [],
        };
    }

    /// <summary>The element after its repairs, with the readings that still count.</summary>
    public ForecastInput Current { get; }

    /// <summary>The mix that the fronts move through, which a new cover may have changed.</summary>
    public MixSpec CoverMix { get; }

    public double HorizonYears { get; }

    public double FrontsFromYears => restartAges[^1];

    /// <summary>The latest repair that gave back any capacity.</summary>
    public double CapacityFromYears => AgeOf(repair => repair.Info.RestoresCapacity);

    /// <summary>When the present coating wears out, if there has been one since the fronts last restarted.</summary>
    public DateOnly? CoatedUntil =>
        coatings is [.., var last] && last.To > FrontsFromYears ? original.DateAt(last.To) : null;

    /// <summary>The start of the lives that the concrete as a whole uses up: leaching and fracture.</summary>
    internal double BodyFromYears => AgeOf(repair => repair.RenewsBody);

    internal IReadOnlyList<RepairEffect> Repairs => repairs;

    /// <summary>0, or the age at which the element was last replaced.</summary>
    internal double BuiltAtYears => AgeOf(repair => repair.Info.RenewsAll);

    /// <summary>0, or the age at which concrete or steel was last placed.</summary>
    internal double WorkedOnAtYears => AgeOf(repair => repair.IsBuilt);

    /// <summary>The repair that gave the element its present cover, unless that is its first.</summary>
    internal RepairEffect? NewCover =>
        repairs.LastOrDefault(repair => repair.RestartsFronts) is { Info.RenewsAll: false } repair ? repair : null;

    internal double CracksFromYears => AgeOf(repair => repair.ClosesCracks);

    internal double SteelFromYears => AgeOf(repair => repair.RenewsSteel);

    internal double SectionFromYears => AgeOf(repair => repair.RenewsSection);

    /// <summary>
    /// The element just before its fronts last restarted, if steel that it lost then is still missing.
    /// </summary>
    internal ForecastInput? Before => FrontsFromYears > SteelFromYears ? BeforeNewCover : null;

    /// <summary>The element just before <see cref="NewCover"/>.</summary>
    internal ForecastInput? BeforeNewCover =>
        NewCover is not { } newCover
            ? null
            : original with
            {
                Family = null,
                Readings = [.. original.Readings.Where(reading => reading.Date <= newCover.Date)],
                Repairs = [.. repairs.Where(repair => repair.Date < newCover.Date).Select(repair => repair.Repair)],
            };

    /// <summary>The day on which a reading counts as taken: the first of its campaign.</summary>
    internal DateOnly CampaignOf(DateOnly date) => campaigns.FirstDayOf(date);

    /// <summary>
    /// Every reading since a repair at that age, whatever later repairs outdated. From 0, all of them.
    /// </summary>
    internal IEnumerable<Reading> ReadingsSince(double ageYears) =>
        original.Readings.Where(reading => ageYears == 0 || original.AgeYearsOn(reading.Date) > ageYears);

    /// <summary>How long the fronts of that time had been moving.</summary>
    public double ExposureYearsAt(double ageYears)
    {
        var start = restartAges.LastOrDefault(restart => restart < ageYears);
        var exposure = ageYears - start;
        foreach (var (from, to) in coatings)
            exposure -= Math.Max(0, Math.Min(to, ageYears) - Math.Max(from, start));
        return Math.Max(exposure, LeastExposureYears);
    }

    public double ExposureYearsOn(DateOnly date) => ExposureYearsAt(original.AgeYearsOn(date));

    /// <summary>Whether a reading is of the present cover.</summary>
    internal bool IsOfPresentCover(DateOnly date) =>
        restartAges.Length == 1 || original.AgeYearsOn(date) > FrontsFromYears;

    /// <summary>The coatings since the fronts last restarted.</summary>
    internal (double From, double To)[] PresentCoatings() =>
        [.. coatings.Where(coating => coating.To > FrontsFromYears)];

    /// <summary>
    /// Ages from a start to the horizon. A coating adds its ends, and close steps after it, where the fronts set off
    /// again.
    /// </summary>
    internal double[] Grid(double startYears, int count)
    {
        var steps = AgeGrid.Of(Math.Max(1, HorizonYears - startYears), count);
        var extra = PresentCoatings()
            .SelectMany(coating =>
                steps
                    .Where((_, index) => index % 3 == 0)
                    .Select(step => coating.To + step)
                    .Append(coating.From)
                    .Append(coating.To)
            );
        return
        [
            .. steps
                .Select(step => startYears + step)
                .Concat(extra.Where(age => age > startYears + 1e-3 && age < HorizonYears))
                .Select(age => Math.Round(age, 4))
                .Distinct()
                .Order(),
        ];
    }

    // A reading on the day of a repair was taken before it.
    private bool StillCounts(Reading reading) =>
        !repairs.Any(repair => reading.Date <= repair.Date && reading.Quantity.Info.IsOutdatedBy(repair));

    private double AgeOf(Func<RepairEffect, bool> counts) =>
        repairs.LastOrDefault(counts) is { } repair ? original.AgeYearsOn(repair.Date) : 0;

    // Spans that do not overlap. A coating goes with the cover that it is on.
    private (double, double)[] Coatings()
    {
        var spans = new List<(double From, double To)>();
        foreach (var coating in repairs.Where(repair => repair.Info.HoldsFronts))
        {
            var from = original.AgeYearsOn(coating.Date);
            var to = restartAges
                .Where(restart => restart > from)
                .Append(from + coating.Repair.ServiceYears.GetValueOrDefault())
                .Min();
            if (spans is [.., var last] && last.To > from)
                spans[^1] = (last.From, Math.Max(last.To, to));
            else
                spans.Add((from, to));
        }

        return [.. spans];
    }
}
