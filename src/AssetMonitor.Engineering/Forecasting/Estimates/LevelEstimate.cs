using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What an element's family and its visual inspections add to its own surveys.</summary>
internal interface IJointEstimates
{
    /// <summary>One quantity's estimate from all the evidence together.</summary>
    Estimate EstimateOf(string name);

    /// <summary>Whether anything but the element's own tests of a quantity has said something of it.</summary>
    bool IsInferred(string name);
}

/// <summary>The estimate of one quantity that holds for a whole element, such as its cover.</summary>
/// <param name="Name">One of the <see cref="LevelNames"/>.</param>
/// <param name="Own">From its own surveys of the quantity alone.</param>
/// <param name="Estimate">The one that counts: the joint estimate where there is one, and else its own.</param>
internal sealed record LevelEstimate(string Name, Estimation Own, Estimate Estimate, Basis Basis, bool IsInferred)
{
    private const double LeastLogMove = 0.05;

    /// <summary>For a front: each coating under which it has moved.</summary>
    public IReadOnlyList<CoatingFailure> CoatingFailures { get; init; } = [];

    /// <summary>It was read only as bounds on the unsafe side, so the prior says how far beyond them it lies.</summary>
    public bool IsOpenEnded { get; init; }

    public Origin Origin => Basis == Basis.Measured && !IsMoved ? Origin.Measured : OriginIfUntested;

    public Origin OriginIfUntested => IsInferred || IsOpenEnded || IsMoved ? Origin.Inferred : Origin.Assumed;

    /// <summary>Other evidence has taken it clearly away from what its own readings give.</summary>
    private bool IsMoved => Basis == Basis.Measured && Math.Abs(Estimate.Level - Own.Estimate.Level) > LeastLogMove;

    /// <summary>Its median among the forecast's inputs. A value that the model moved is listed beside the stated one.</summary>
    /// <param name="entered">What the register gives for it, if anything.</param>
    public UsedInput Listed(
        string name,
        FormattableString label,
        string unit,
        FormattableString note,
        double? entered = null
    )
    {
        var input = new UsedInput(name, Message.Of(label), Estimate.Median(), unit, Origin, Message.Of(note));
        if (IsMoved)
            return input with { StatedValue = Own.Estimate.Median(), StatedOrigin = Origin.Measured };
        return Origin == Origin.Inferred && entered is not null
            ? input with
            {
                StatedValue = entered,
                StatedOrigin = Origin.Entered,
            }
            : input;
    }

    /// <summary>Runs the estimator, warns of surveys that were far worse than expected, and lists what it assumed.</summary>
    public static Noted<LevelEstimate> Of(
        ElementFacts facts,
        IJointEstimates? joint,
        string name,
        Message label,
        double priorMedian,
        Uncertainty uncertainty,
        UnsafeSide unsafeSide,
        IReadOnlyList<Survey> surveys
    )
    {
        var own = Estimator.Run(priorMedian, uncertainty, unsafeSide, surveys, facts.Settings.Estimator);
        var isOpenEnded =
            surveys.Count > 0
            && surveys.All(survey =>
                survey.Bounds.Count > 0 && survey.Bounds.All(bound => bound?.IsLower == (unsafeSide == UnsafeSide.High))
            );
        var level = new LevelEstimate(
            name,
            own,
            joint?.EstimateOf(name) ?? own.Estimate,
            surveys.Count > 0 && !isOpenEnded ? Basis.Measured : Basis.Assumed,
            joint?.IsInferred(name) == true
        )
        {
            IsOpenEnded = isOpenEnded,
        };

        var notes = new Notes();
        foreach (var survey in own.Surprises)
            notes.Warn(
                $"{label}: the survey of {survey.Date ?? facts.Original.DateAt(survey.Years)} is far worse than expected, so the estimate starts again from that survey."
            );
        notes.Use(
            name + "LogSd",
            $"{label}: uncertainty at a random spot",
            level.Estimate.LogSd(),
            "sd of ln",
            level.Origin,
            $"From an assumed prior of {uncertainty.PriorSd}, scatter of {uncertainty.Scatter} and survey error of {uncertainty.Bias}."
        );
        return notes.With(level);
    }

    /// <summary>An uncertainty whose prior is so wide that the readings decide.</summary>
    public static Uncertainty Vague(Uncertainty uncertainty, ForecastSettings settings) =>
        uncertainty with
        {
            PriorSd = settings.Estimator.VaguePriorSd,
        };
}
