using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Members of a family, or periods of their lives, whose inputs are equal, and what each of them tells it.</summary>
internal sealed class MemberGroup(OwnEvidence? own, int count)
{
    /// <summary>0 for a repaired member as it stands today, whose periods speak for it.</summary>
    public int Count => count;

    /// <summary>Null when its inputs are refused.</summary>
    public OwnEvidence? Own => own;

    public bool IsTested { get; } = own is not null && HasSharedSurvey(own);

    public bool Contributes =>
        count > 0
        && (
            IsTested || (own is { ShareObservations.Count: > 0 } && own.Levels.Any(level => level.SharedAs is not null))
        );

    /// <summary>What one of them says of the family's levels, with its own parts unknown.</summary>
    public IReadOnlyList<LinearObservation> Contribution { get; set; } = [];

    /// <inheritdoc cref="FamilyPrior.Stray"/>
    public double Stray { get; set; } = 1;

    public bool IsFarOut { get; set; }

    /// <summary>The latest campaign that read one of some quantities.</summary>
    public DateOnly? LastRead(Func<Quantity, bool> counts) =>
        own
            ?.Facts.Input.Readings.Where(reading => counts(reading.Quantity))
            .Max(reading => (DateOnly?)own.Facts.Timeline.CampaignOf(reading.Date));

    private static bool HasSharedSurvey(OwnEvidence own) =>
        own.Surveys.Any(survey =>
            own.Levels.Index().Any(level => level.Item.SharedAs is not null && survey.Weights[level.Index] != 0)
        );
}
