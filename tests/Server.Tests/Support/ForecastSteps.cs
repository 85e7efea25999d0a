using AssetMonitor.Server.Features.Forecasts;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Support;

internal static class ForecastSteps
{
    /// <summary>Claims and calculates what the job would take next, and stores nothing.</summary>
    public static Task<IReadOnlyList<Calculated>> CalculateOneStepAsync(this TestHost host) =>
        host.UsingAsync<IServiceScopeFactory, IReadOnlyList<Calculated>>(async scopes =>
        {
            await using var queue = new ForecastQueue(scopes);
            return await (await queue.NextAsync(storingAt: null, heldUpAt: new HashSet<int>(), Cancel))!.StepAsync();
        });
}
