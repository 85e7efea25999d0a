using System.Globalization;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>A manager's own price for one work on one element, without the set-up. It overrides the rates.</summary>
internal sealed record WorkEstimate(int ElementId, PlanAction Action, double Cost)
{
    /// <summary>As the audit trail keeps it.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"element {ElementId} {Action} {Cost}");
}
