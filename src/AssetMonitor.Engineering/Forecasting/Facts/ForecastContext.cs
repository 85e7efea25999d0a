using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What each step of a forecast reads, and where it notes its warnings and the values that it used.</summary>
internal sealed class ForecastContext(ForecastInput input, ForecastSettings settings)
{
    private readonly List<Message> warnings = [];
    private readonly List<UsedInput> used = [];

    public Timeline Timeline { get; } = new(input, settings);

    /// <summary>The element as it was built, with all its readings and repairs.</summary>
    public ForecastInput Original { get; } = input;

    /// <summary>The element as it is after its repairs.</summary>
    public ForecastInput Input => Timeline.Current;

    public ElementSpec Element => Input.Element;

    public MixSpec Mix => Input.Mix;

    public MixSpec CoverMix => Timeline.CoverMix;

    public Findings Findings { get; } = new();

    public Patches Patches => field ??= new(Timeline);

    /// <summary>
    /// Each quantity's estimation from the element's own surveys, by name, in the order in which they were made.
    /// </summary>
    public OrderedDictionary<string, Estimation> Estimations { get; } = [];

    /// <summary>Where a family or a damage reading bears on the element, this replaces those estimations.</summary>
    public Belief? Belief { get; set; }

    /// <summary>Set once the corrosion states have been calculated, if they could be.</summary>
    public JointCorrosion? Corrosion { get; set; }

    /// <summary>For each coating under which a front has moved, the days between which it failed.</summary>
    public List<CoatingFailure> CoatingFailures { get; } = [];

    /// <summary>With the limits that hold for this element.</summary>
    public ForecastSettings Settings => field ??= settings.For(Element);

    public IReadOnlyList<Message> Warnings => warnings;

    public IReadOnlyList<UsedInput> Used => used;

    public IReadOnlyList<ExposureClass> ClassesWithin(ExposureClass first, ExposureClass last) =>
        Element.Exposure?.Within(first, last) ?? [];

    public FrontReading[] FrontReadingsOf(Quantity quantity) =>
        [
            .. Input
                .ReadingsOf(quantity)
                .Select(reading => new FrontReading(reading.Date, reading.Value, reading.Location)),
        ];

    /// <summary>An uncertainty whose prior is so wide that the readings decide.</summary>
    public Uncertainty Vague(Uncertainty uncertainty) => uncertainty with { PriorSd = settings.Estimator.VaguePriorSd };

    /// <summary>Notes a hazard that the forecast cannot speak for, and what would let it.</summary>
    public void Unassessed(Hazard hazard, FormattableString why)
    {
        Findings.Add(new Gap { Hazard = hazard, Why = Message.Of(why) });
        Warn(why);
    }

    public void Warn(FormattableString text) => Warn(Message.Of(text));

    public void Warn(Message message)
    {
        if (!warnings.Contains(message))
            warnings.Add(message);
    }

    /// <summary>Lists a value among the forecast's inputs, and returns it.</summary>
    public double Use(
        string name,
        FormattableString label,
        double value,
        string unit,
        Origin origin,
        FormattableString? note = null
    )
    {
        if (!used.Exists(each => each.Name == name))
            used.Add(new(name, Message.Of(label), value, unit, origin, note is null ? null : Message.Of(note)));
        return value;
    }

    /// <summary>Lists and returns the entered value, or else the assumed one.</summary>
    public double Given(
        string name,
        FormattableString label,
        double? entered,
        double assumed,
        string unit,
        FormattableString? howAssumed = null
    ) =>
        entered is { } value
            ? Use(name, label, value, unit, Origin.Entered)
            : Use(name, label, assumed, unit, Origin.Assumed, howAssumed);

    /// <summary>Passes on a calculator's warnings.</summary>
    public T Noting<T>(T result)
        where T : CalculationResult
    {
        foreach (var warning in result.Warnings)
            Warn(warning);
        return result;
    }

    /// <summary>
    /// Runs a calculator on some readings. If it refuses them, they are left out with its reason, and the forecast goes
    /// on.
    /// </summary>
    public T? Attempt<T>(FormattableString subject, Func<T> calculate)
        where T : CalculationResult
    {
        try
        {
            var result = calculate();
            foreach (var warning in result.Warnings)
                Warn($"{Message.Of(subject)}: {warning}");
            return result;
        }
        catch (InputException refused)
        {
            Warn($"{Message.Of(subject)} is left out. {refused.Problems[0].Message}");
            return null;
        }
    }

    /// <summary>The date of an age, or null past the horizon.</summary>
    public DateOnly? DeadlineAt(double? ageYears) =>
        ageYears <= Timeline.HorizonYears ? Original.DateAt(ageYears.Value) : null;

    /// <summary>The day by which steel has rusted for some years since another, or null past the horizon.</summary>
    public DateOnly? DayAfterRusting(DateOnly since, double? years) =>
        years is { } span ? DeadlineAt(Timeline.Rusting.AgeAfter(Original.AgeYearsOn(since), span)) : null;

    /// <summary>Runs the estimator, warns of its surprises and lists the uncertainties that it assumed.</summary>
    public Estimate Estimate(
        string name,
        Message label,
        double priorMedian,
        Uncertainty uncertainty,
        UnsafeSide unsafeSide,
        IReadOnlyList<Survey> surveys
    )
    {
        var estimation = Estimations[name] = Estimator.Run(
            priorMedian,
            uncertainty,
            unsafeSide,
            surveys,
            settings.Estimator
        );
        var estimate = Belief?.EstimateOf(name) ?? estimation.Estimate;
        foreach (var survey in estimation.Surprises)
            Warn(
                $"{label}: the survey of {survey.Date ?? Original.DateAt(survey.Years)} is far worse than expected, so the estimate starts again from it."
            );

        Use(
            name + "LogSd",
            $"{label}: uncertainty at a random spot",
            estimate.LogSd(),
            "sd of ln",
            OriginOf(name, surveys.Count > 0),
            $"From an assumed prior of {uncertainty.PriorSd}, scatter of {uncertainty.Scatter} and survey error of {uncertainty.Bias}."
        );
        return estimate;
    }

    /// <summary>Its strength was not tested, and its family's is well under what the register implies.</summary>
    public bool IsWeakByInference
    {
        get
        {
            const double LeastFall = 0.1;
            var isInferred =
                Belief?.IsTaught(LevelNames.Strength) == true && Estimations[LevelNames.Strength].Observed.Count == 0;
            return isInferred
                && Belief!.EstimateOf(LevelNames.Strength).Level
                    < Estimations[LevelNames.Strength].Prior.Level - LeastFall;
        }
    }

    /// <summary>Where a quantity's estimate comes from.</summary>
    public Origin OriginOf(string name, bool isMeasured)
    {
        if (isMeasured)
            return Origin.Measured;

        var isSeen = name is not (LevelNames.Strength or LevelNames.Scaling) && Belief?.Own.Looks.Count > 0;
        return isSeen || Belief?.IsTaught(name) == true ? Origin.Inferred : Origin.Assumed;
    }

    /// <summary>The corrosion rates of some exposure classes.</summary>
    public IReadOnlyList<CorrosionRate> RatesOf(IEnumerable<ExposureClass> classes) =>
        [
            .. classes.Select(exposure =>
                Using($"{exposure}", Message.Of($"{exposure.ToString()}"), settings.CorrosionRates[exposure])
            ),
        ];

    public CorrosionRate Using(string name, Message label, CorrosionRate rate)
    {
        Use(
            $"corrosionRate{name}UmPerYear",
            $"Corrosion rate: {label}",
            rate.MeanUmPerYear,
            "µm/year",
            Origin.Assumed,
            $"Lognormal, with a coefficient of variation of {rate.Cov}."
        );
        return rate;
    }
}
