using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a plan can spend money on, the gravest first.</summary>
internal enum PlanAction
{
    [Label("Make safe")]
    Secure,

    [Label("Strengthen")]
    Strengthen,

    [Label("Repair")]
    Repair,

    [Label("Patch")]
    Patch,

    [Label("Cathodic protection")]
    Cathodic,

    [Label("Protect")]
    Protect,

    [Label("Inspect")]
    Inspect,
}

internal static class PlanActions
{
    extension(NextAction action)
    {
        /// <summary>The work that does what the action asks for.</summary>
        public PlanAction Planned =>
            action switch
            {
                NextAction.Secure => PlanAction.Secure,
                NextAction.Strengthen => PlanAction.Strengthen,
                NextAction.Repair => PlanAction.Repair,
                NextAction.Patch => PlanAction.Patch,
                NextAction.Protect => PlanAction.Protect,
                NextAction.Inspect => PlanAction.Inspect,
                NextAction.None or _ => throw new ArgumentOutOfRangeException(
                    nameof(action),
                    action,
                    "It asks for no work."
                ),
            };
    }
}
