using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Members of a family whose inputs are equal, and what each of them tells it.</summary>
internal sealed class MemberGroup
{
    /// <param name="measured">The fronts with no prior that some member has measured, so that the rest can learn them.</param>
    public MemberGroup(ForecastInput input, int count, ForecastSettings settings, IReadOnlyList<string> measured)
    {
        (Input, Count) = (input, count);
        try
        {
            InputChecks.Check(input);
            var named = input with { Family = measured.Count > 0 ? new() { Names = measured } : null };
            Own = ElementModels.OwnEvidenceOf(new(named, settings));
            var facts = Own.Facts;
            LastSurveyed = facts
                .Input.Readings.Where(reading => reading.Quantity.Info.ShowsDecay)
                .Max(reading => (DateOnly?)facts.Timeline.CampaignOf(reading.Date));
        }
        catch (InputException)
        {
            // Its own forecast fails with the cause, and the others are told that it was left out.
            return;
        }

        bool IsShared(LinearObservation survey) =>
            Own.Levels.Index().Any(level => level.Item.SharedAs is not null && survey.Weights[level.Index] != 0);
        IsTested = Own.Surveys.Any(IsShared);
        Contributes =
            IsTested || (Own.ShareObservations.Count > 0 && Own.Levels.Any(level => level.SharedAs is not null));
    }

    public ForecastInput Input { get; }

    public int Count { get; }

    /// <summary>Null when its inputs are refused.</summary>
    public OwnEvidence? Own { get; }

    /// <summary>It has readings that the family cannot learn from, since its inputs are refused.</summary>
    public bool IsLeftOut => Own is null && Input.Readings.Count > 0;

    public bool IsTested { get; }

    public bool Contributes { get; }

    public DateOnly? LastSurveyed { get; }

    /// <summary>What one of them says of the family's levels, with its own parts unknown.</summary>
    public IReadOnlyList<LinearObservation> Contribution { get; set; } = [];

    /// <inheritdoc cref="FamilyPrior.Stray"/>
    public double Stray { get; set; } = 1;

    public bool IsFarOut { get; set; }
}
