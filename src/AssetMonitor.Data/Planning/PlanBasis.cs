namespace AssetMonitor.Data;

/// <summary>Hashes of what a plan was calculated from, which tell whether a draft still holds.</summary>
/// <param name="Costs">Of its sites' unit costs.</param>
/// <param name="Setups">Of their structures' set-up costs and closed years.</param>
/// <param name="FinishedWork">Of their closed works, repairs and safety measures.</param>
/// <param name="LacksForecasts">An element had been worked on, and its new forecast was not there yet.</param>
internal sealed record PlanBasis(string Costs, string Setups, string FinishedWork, bool LacksForecasts);
