namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// An element's life through its repairs: what it is now, which readings still speak of it, and how long it has been
/// exposed. Ages count from commissioning.
/// </summary>
public sealed class Timeline
{
    // Above zero, because a front is a power of its exposure and is worked out in logarithms.
    private const double LeastExposureYears = 1e-6;

    // Protected steel all but stops. A clock that stood quite still would leave the integrals nothing to divide by.
    private const double ProtectedPace = 1e-4;

    private ForecastInput original;
    private readonly RepairEffect[] repairs;
    private readonly Campaigns campaigns;
    private readonly double[] restartAges;
    private readonly (double From, double To)[] coatings;
    private readonly SlowedClock frontClock;
    private readonly SlowedClock chlorideClock;

    public Timeline(ForecastInput input, ForecastSettings settings)
    {
        if (input.Readings.Any(reading => reading.XM is not null))
            input = input with { Readings = Reading.AllPlaced(input.Readings) };
        original = input;
        repairs =
        [
            .. RepairEffect.ThatCount(
                input with
                {
                    Repairs = StoppedProtection.Ended(input, settings),
                },
                settings.Remedies
            ),
        ];
        campaigns = new(input.Readings, [.. repairs.Select(repair => repair.Date)], settings.Judgement.CampaignDays);
        var newCovers = repairs.Where(repair => repair.RestartsFronts);
        var newBodies = repairs.Where(repair => repair.RenewsBody);
        restartAges = [0, .. newCovers.Select(repair => input.AgeYearsOn(repair.Date))];
        coatings = SpansOf(repair => repair.Info.HoldsFronts, usualYears: 0);
        var usual = settings.Remedies;
        SlowSpan[] Slowed(RepairKind kind, double usualYears, double pace) =>
            [
                .. SpansOf(repair => repair.Repair.Kind == kind, usualYears)
                    .Select(span => new SlowSpan(span.From, span.To, pace)),
            ];
        SlowSpan[] coated = [.. coatings.Select(span => new SlowSpan(span.From, span.To, Pace: 0))];
        frontClock = new(coated);
        chlorideClock = new([
            .. coated,
            .. Slowed(RepairKind.Impregnation, usual.ImpregnationYears, usual.ImpregnatedPace),
        ]);
        Rusting = new(Slowed(RepairKind.CathodicProtection, usual.CathodicYears, ProtectedPace));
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
    public ForecastInput Current { get; private set; }

    /// <summary>The mix that the fronts move through, which a new cover may have changed.</summary>
    public MixSpec CoverMix { get; }

    public double HorizonYears { get; }

    public double FrontsFromYears => restartAges[^1];

    /// <summary>The latest repair that gave back any capacity.</summary>
    public double CapacityFromYears => AgeOf(repair => repair.Info.RestoresCapacity);

    /// <summary>When the present coating wears out, if there has been one since the fronts last restarted.</summary>
    public DateOnly? CoatedUntil =>
        coatings is [.., var last] && last.To > FrontsFromYears ? original.DateAt(last.To) : null;

    /// <summary>The time in which active steel corrodes, which cathodic protection stops.</summary>
    internal SlowedClock Rusting { get; }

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

    internal double StirrupsFromYears => AgeOf(repair => repair.RenewsStirrups);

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

    /// <summary>The same life, which holds fewer readings.</summary>
    internal Timeline Keeping(Func<ForecastInput, ForecastInput> reduce)
    {
        var copy = (Timeline)MemberwiseClone();
        (copy.original, copy.Current) = (reduce(original), reduce(Current));
        return copy;
    }

    /// <summary>The day on which a reading counts as taken: the first of its campaign.</summary>
    internal DateOnly CampaignOf(DateOnly date) => campaigns.FirstDayOf(date);

    /// <summary>
    /// Every reading since a repair at that age, whatever later repairs outdated. From 0, all of them.
    /// </summary>
    internal IEnumerable<Reading> ReadingsSince(double ageYears) =>
        original.Readings.Where(reading => ageYears == 0 || original.AgeYearsOn(reading.Date) > ageYears);

    /// <summary>How long the fronts of that time had been moving.</summary>
    public double ExposureYearsAt(double ageYears) => ExposureYearsAt(ageYears, frontClock);

    /// <summary>The same for one agent, which a remedy may have slowed.</summary>
    internal double ExposureYearsAt(double ageYears, AgentInfo agent) =>
        ExposureYearsAt(ageYears, ClockOf(agent.LevelName));

    internal double ExposureYearsAt(double ageYears, SlowedClock clock)
    {
        var start = restartAges.LastOrDefault(restart => restart < ageYears);
        return Math.Max(clock.YearsBetween(start, ageYears), LeastExposureYears);
    }

    internal SlowedClock ClockOf(string levelName) =>
        levelName == LevelNames.ChlorideScale ? chlorideClock : frontClock;

    internal bool IsCoatedOn(DateOnly date) => IsWithin(frontClock, date);

    internal bool IsProtectedOn(DateOnly date) => IsWithin(Rusting, date);

    /// <summary>The repairs of a kind that were made on the present cover.</summary>
    internal IEnumerable<Repair> PresentRepairs(RepairKind kind) =>
        repairs
            .Select(effect => effect.Repair)
            .Where(repair => repair.Kind == kind && original.AgeYearsOn(repair.Date) >= FrontsFromYears);

    public double ExposureYearsOn(DateOnly date) => ExposureYearsAt(original.AgeYearsOn(date));

    /// <summary>Whether a reading is of the present cover.</summary>
    internal bool IsOfPresentCover(DateOnly date) =>
        restartAges.Length == 1 || original.AgeYearsOn(date) > FrontsFromYears;

    /// <summary>The coatings since the fronts last restarted.</summary>
    internal (double From, double To)[] PresentCoatings() =>
        [.. coatings.Where(coating => coating.To > FrontsFromYears)];

    /// <summary>
    /// Ages from a start to the horizon. A remedy adds its ends, and close steps after it, where decay sets off
    /// again.
    /// </summary>
    internal double[] Grid(double startYears, int count)
    {
        var steps = AgeGrid.Of(Math.Max(1, HorizonYears - startYears), count);
        var extra = chlorideClock
            .Spans.Concat(Rusting.Spans)
            .Where(span => span.To > FrontsFromYears)
            .SelectMany(span =>
                steps
                    .Where((_, index) => index % 3 == 0)
                    .Select(step => span.To + step)
                    .Append(span.From)
                    .Append(span.To)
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

    /// <summary>The latest repair that outdated what was read of a quantity at a location.</summary>
    internal DateOnly? RenewedOn(Quantity quantity, string? location) =>
        repairs.LastOrDefault(repair => Outdates(repair, new(repair.Date, quantity, 0, location)))?.Date;

    private bool StillCounts(Reading reading) => !repairs.Any(repair => Outdates(repair, reading));

    // A reading on the day of a repair was taken before it.
    private static bool Outdates(RepairEffect repair, Reading reading) =>
        reading.Date <= repair.Date && (reading.Quantity.Info.IsOutdatedBy(repair) || repair.Fills(reading));

    private bool IsWithin(SlowedClock clock, DateOnly date) =>
        original.AgeYearsOn(date) is var age && clock.Spans.Any(span => span.From < age && age <= span.To);

    private double AgeOf(Func<RepairEffect, bool> counts) =>
        repairs.LastOrDefault(counts) is { } repair ? original.AgeYearsOn(repair.Date) : 0;

    // Spans that do not overlap. A remedy goes with the cover that it is on.
    private (double From, double To)[] SpansOf(Func<RepairEffect, bool> counts, double usualYears)
    {
        var spans = new List<(double From, double To)>();
        foreach (var remedy in repairs.Where(counts))
        {
            var from = original.AgeYearsOn(remedy.Date);
            var to = restartAges
                .Where(restart => restart > from)
                .Append(from + (remedy.Repair.ServiceYears ?? usualYears))
                .Min();
            if (spans is [.., var last] && last.To > from)
                spans[^1] = (last.From, Math.Max(last.To, to));
            else
                spans.Add((from, to));
        }

        return [.. spans];
    }
}
