using System.Globalization;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>One element's levels, and all that its own readings say of them.</summary>
internal sealed class OwnEvidence
{
    /// <summary>The share of the critical content's variance that holds for a whole element.</summary>
    public const double CriticalLevelShare = 0.5;

    private readonly ElementFacts facts;
    private readonly Dictionary<string, int> indexOf;

    /// <param name="model">The element as it stands alone.</param>
    /// <param name="takesFastRates">False leaves out the surveys that show its steel to rust faster than its class.</param>
    /// <param name="takesActiveSteel">False leaves out the potentials that show active steel.</param>
    public OwnEvidence(ElementFacts facts, ElementModel model, bool takesFastRates = true, bool takesActiveSteel = true)
    {
        (this.facts, Model) = (facts, model);
        Levels =
        [
            .. model.Levels.SelectMany(level => LevelsOf(level.Name, level.Own)),
            .. model.Agents.Where(agent => agent.CorrodesSteel).Select(RateLevelOf),
            .. model
                .Agents.Where(agent => agent is { CorrodesSteel: true, CriticalDepth: not null })
                .Select(_ => CriticalContentLevel()),
        ];
        indexOf = Levels.Index().ToDictionary(level => level.Item.Name, level => level.Index);
        var rates = ActivityEvidence
            .RatesOf(facts, model, this)
            .Where(rate => takesFastRates || rate.Value <= 0)
            .ToArray();
        (HasRates, HasFastRates) = (rates.Length > 0, rates.Any(rate => rate.Value > 0));
        Surveys = [.. model.Levels.SelectMany(level => SurveysOf(level.Name, level.Own)), .. rates];
        Share =
            model.Cover is not null && model.Agents.Any(agent => agent.CorrodesSteel) ? new(facts, model, this) : null;
        ShareObservations = Share is null
            ? []
            :
            [
                .. ShareObservation.AllOf(facts),
                .. ActivityEvidence
                    .ShareObservationsOf(facts, model)
                    .Where(observed => takesActiveSteel || observed.IsClean),
            ];
    }

    private OwnEvidence(OwnEvidence whole, ElementFacts facts)
    {
        (this.facts, indexOf, Levels) = (facts, whole.indexOf, whole.Levels);
        (Surveys, ShareObservations, HasRates, HasFastRates) = (
            whole.Surveys,
            whole.ShareObservations,
            whole.HasRates,
            whole.HasFastRates
        );
        Model = whole.Model with { Timeline = facts.Timeline, Activity = SteelActivity.None };
        Share = whole.Share is null ? null : new(facts, Model, this);
    }

    public ElementFacts Facts => facts;

    public ElementModel Model { get; }

    public IReadOnlyList<Level> Levels { get; }

    public IReadOnlyList<LinearObservation> Surveys { get; }

    public IReadOnlyList<ShareObservation> ShareObservations { get; }

    /// <summary>Some of its surveys bear on how fast its steel corrodes.</summary>
    public bool HasRates { get; }

    public bool HasFastRates { get; }

    /// <summary>Null when nothing corrodes its steel, or its cover is not known.</summary>
    public CorrodedShare? Share { get; }

    /// <summary>The levels that bear on cracking and can be tested. A profile of chloride gives two.</summary>
    public IEnumerable<(Quantity Quantity, string Name)> Testable =>
        [
            .. Model
                .Agents.Where(agent => agent.CorrodesSteel)
                .Select(agent => (agent.Info.Quantity, agent.Info.LevelName)),
            .. Model
                .Agents.Where(agent => agent.CriticalDepth is not null)
                .Select(agent => (agent.Info.Quantity, LevelNames.SurfaceChloride)),
            (Quantity.Cover, LevelNames.Cover),
        ];

    /// <summary>All that it tells a family, without the readings that it came from.</summary>
    public OwnEvidence Reduced() => new(this, facts.Keeping(ReducedReadings.Of));

    /// <summary>−1 for a level that the element does not have.</summary>
    public int IndexOf(string name) => indexOf.GetValueOrDefault(name, -1);

    public Estimate PriorOf(string name) => Model.Levels.First(level => level.Name == name).Own.Prior;

    /// <summary>The same, with no more scatter from spot to spot than is usual.</summary>
    public Estimate EvenPriorOf(string name)
    {
        var own = Model.Levels.First(level => level.Name == name).Own;
        return own.Prior with { SpotVariance = Math.Min(own.Prior.SpotVariance, own.UsualSpotVariance) };
    }

    /// <summary>The variance of each level beyond what the family shares.</summary>
    /// <param name="spread">The family's unevenness: a factor on the variance between its elements.</param>
    /// <param name="stray">A further factor, for an element that is unlike the rest.</param>
    public double[] OwnVariances(double spread, double stray) =>
        [
            .. Levels.Select(level =>
                level.SharedAs is null
                    ? level.FamilyVariance + level.OwnVariance
                    : level.OwnVariance * spread * (level.IsExponent ? 1 : stray)
            ),
        ];

    /// <summary>Those variances, plus the family's part of each level that has no place among the family's.</summary>
    public double[] WithUnshared(double[] variances, int[] places) =>
        [
            .. Levels.Select(
                (level, index) =>
                    variances[index] + (places[index] < 0 && level.SharedAs is not null ? level.FamilyVariance : 0)
            ),
        ];

    /// <summary>The weights of one survey of a quantity at an exposure.</summary>
    public double[] WeightsOf(string name, double logAge)
    {
        var weights = new double[Levels.Count];
        weights[IndexOf(name)] = 1;
        if (IndexOf(Level.ExponentOf(name)) is >= 0 and var exponent)
            weights[exponent] = logAge;
        return weights;
    }

    /// <summary>Updates a distribution by every survey and observed share, and says how each bore on it.</summary>
    public List<Residual> Update(Gaussian distribution, bool isByTestsAlone = false)
    {
        var residuals = new List<Residual>();
        void Observe(Residual? residual)
        {
            if (residual is null)
                return;
            residuals.Add(residual);
            distribution.Observe(residual.Observation);
        }

        foreach (var survey in Surveys)
            Observe(Residual.Of(survey, distribution));
        foreach (
            var observed in ShareObservations.Where(each => !isByTestsAlone || each.SpotState != SpotState.Cracked)
        )
            Observe(observed.Against(distribution, Share!, facts.Settings.Evidence));
        return residuals;
    }

    private IEnumerable<Level> LevelsOf(string name, Estimation estimation)
    {
        var (settings, prior) = (facts.Settings, estimation.Prior);
        var familyShare = name switch
        {
            LevelNames.Cover or LevelNames.Strength => settings.Evidence.AsBuiltFamilyShare,
            LevelNames.ChlorideScale or LevelNames.SurfaceChloride => settings.Evidence.ChlorideFamilyShare,
            _ => settings.Evidence.FrontFamilyShare,
        };
        var ownShare = 1 - familyShare;

        // A prior that says nothing leaves the family unknown, but its elements no less alike.
        var ownVariance = ownShare * Math.Min(prior.LevelVariance, Math.Pow(settings.Attack.PriorSd, 2));
        var sharedAs = SharedAs(name);
        yield return new(name, prior.LevelVariance - ownVariance, ownVariance)
        {
            SharedAs = sharedAs,
            IsRestarted = estimation.Surprises.Count > 0,
        };
        if (prior.ExponentVariance > 0)
            yield return new(
                Level.ExponentOf(name),
                (1 - ownShare) * prior.ExponentVariance,
                ownShare * prior.ExponentVariance
            )
            {
                SharedAs = sharedAs is null ? null : Level.ExponentOf(sharedAs),
                IsExponent = true,
            };
    }

    // The logarithm of a factor on the critical content, by which a whole element's steel may bear more salt or less.
    private Level CriticalContentLevel()
    {
        var halfVariance = CriticalLevelShare * Math.Pow(facts.Settings.Chloride.CriticalAsLognormal().LogSd, 2) / 2;
        return new(LevelNames.CriticalChloride, halfVariance, halfVariance)
        {
            SharedAs = SharedAs(LevelNames.CriticalChloride),
        };
    }

    // In standard deviations of the part of a rate that holds for the whole element.
    private Level RateLevelOf(CorrosionAgent agent)
    {
        var familyShare = facts.Settings.Evidence.RateFamilyShare;
        return new(Level.RateOf(agent), familyShare, 1 - familyShare) { SharedAs = SharedAs(Level.RateOf(agent)) };
    }

    // A repaired element shares only what the repair left alone, and a level needs a registered value to be measured
    // from.
    private string? SharedAs(string name)
    {
        var (element, repairs) = (facts.Element, facts.Timeline.Repairs);
        var isShared = name switch
        {
            LevelNames.Cover => element.CoverMm is not null && !repairs.Any(repair => repair.OutdatesCover),
            LevelNames.Strength => facts.Mix.ConcreteClass is not null && !repairs.Any(repair => repair.RenewsConcrete),
            _ => !repairs.Any(repair => repair.OutdatesFronts || repair.Info.RenewsAll)
                && element.Exposure == facts.Original.Element.Exposure,
        };
        var sharedAs =
            name == LevelNames.Cover
                ? string.Create(CultureInfo.InvariantCulture, $"{name} {element.Kind} {element.CoverMm}")
                : name;
        return isShared ? sharedAs : null;
    }

    private IEnumerable<LinearObservation> SurveysOf(string name, Estimation estimation) =>
        estimation.Observed.Select(survey => new LinearObservation(
            WeightsOf(name, survey.LogAge),
            survey.Mean - estimation.Prior.Level - estimation.Prior.Exponent * survey.LogAge,
            survey.Variance
        ));
}
