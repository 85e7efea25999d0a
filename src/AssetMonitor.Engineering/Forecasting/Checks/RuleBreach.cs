using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A rule of the readings check that applies to an element.</summary>
/// <param name="Read">What was read, as a sentence.</param>
/// <param name="Settle">The test or the repair that would settle it, as a sentence.</param>
internal sealed record RuleBreach(Hazard Hazard, Message Read, Message Settle);

/// <summary>One that shows corrosion to have begun by a day.</summary>
internal sealed record SignOfRust(RuleBreach Breach, DateOnly Date, Cause Cause);
