namespace AssetMonitor.Engineering.Planning;

/// <summary>What a plant comes to with no work at all, which a plan is set against.</summary>
internal sealed class DoingNothing
{
    private readonly double lateness;

    public DoingNothing(PlanModel model)
    {
        Backlogs = new(model.Input.Calendar);
        foreach (var decision in model.Decisions)
        {
            var strategy = decision.DoingNothing();
            LifeCycleCost += decision.Penalties.Of(strategy);
            lateness += decision.Penalties.LatenessOf(strategy);
            Backlogs.Add(decision.WorkItem, strategy);
        }
    }

    public double LifeCycleCost { get; }

    public Backlogs Backlogs { get; }

    /// <summary>A plan's price of lateness, where this one's is 100.</summary>
    public double IndexOf(double planLateness) => lateness > 0 ? 100 * planLateness / lateness : 0;
}
