using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What the steps of one forecast find beside its limit states.</summary>
internal sealed class Findings
{
    private readonly List<Gap> gaps = [];
    private readonly List<Defect> defects = [];
    private readonly List<ConditionStep> steps = [];

    public IReadOnlyList<Gap> Gaps => gaps;

    public IReadOnlyList<Defect> Defects => defects;

    public IReadOnlyList<ConditionStep> Steps => steps;

    public void Add(Gap gap)
    {
        if (!gaps.Contains(gap))
            gaps.Add(gap);
    }

    public void Add(Defect defect) => defects.Add(defect);

    /// <summary>Notes that readings put the element in a condition from a day on, if there is such a day.</summary>
    public void Reaches(Condition condition, DateOnly? from, FormattableString why)
    {
        if (from is { } day)
            steps.Add(
                new()
                {
                    Condition = condition,
                    From = day,
                    Why = Message.Of(why),
                }
            );
    }
}
