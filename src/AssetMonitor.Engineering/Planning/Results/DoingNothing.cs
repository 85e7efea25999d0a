namespace AssetMonitor.Engineering.Planning;

/// <summary>What a plant comes to with no work at all, which a plan is set against.</summary>
internal sealed class DoingNothing
{
    public DoingNothing(PlanModel model)
    {
        Backlogs = new(model.Input.Calendar);
        foreach (var decision in model.Decisions)
        {
            var strategy = decision.DoingNothing();
            LifeCycleCost += decision.Penalties.Of(strategy);
            Lateness += decision.Penalties.LatenessOf(strategy);
            Backlogs.Add(decision.WorkItem, strategy);
        }
    }

    public double LifeCycleCost { get; }

    public double Lateness { get; }

    public Backlogs Backlogs { get; }
}
