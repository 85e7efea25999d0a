using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What the register and the readings say of an element: the estimates from which its limit states follow.</summary>
/// <param name="Cover">In mm; null when it was neither entered nor measured.</param>
public sealed record ElementModel(Estimate? Cover, IReadOnlyList<CorrosionAgent> Agents)
{
    public static ElementModel Of(ForecastInput input, ForecastSettings settings) => Of(new ForecastContext(input, settings));

    internal static ElementModel Of(ForecastContext context)
    {
        CorrosionAgent?[] agents = [CarbonationAgent.Of(context)];
        return new(CoverEstimate.Of(context), [.. agents.OfType<CorrosionAgent>()]);
    }
}
