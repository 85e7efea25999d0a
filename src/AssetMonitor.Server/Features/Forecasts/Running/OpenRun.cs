namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A claim that a node is working through, with the services that it holds meanwhile.</summary>
internal sealed class OpenRun : IAsyncDisposable
{
    private readonly AsyncServiceScope scope;
    private readonly ForecastRun run;
    private readonly IAsyncEnumerator<IReadOnlyList<Calculated>> steps;
    private bool hasEnded;

    public OpenRun(ForecastClaim claim, IServiceScopeFactory scopes, CancellationToken cancel)
    {
        (Claim, scope) = (claim, scopes.CreateAsyncScope());
        run = scope.ServiceProvider.GetRequiredService<ForecastRun>();
        steps = run.StepsAsync(claim.FamilyKeys, cancel).GetAsyncEnumerator(cancel);
    }

    public ForecastClaim Claim { get; }
    public bool IsDone => hasEnded || run.IsDone;
    public bool HasBegun { get; private set; }

    public async Task<IReadOnlyList<Calculated>> StepAsync()
    {
        // Should the step throw, the run is over.
        (HasBegun, hasEnded) = (true, true);
        hasEnded = !await steps.MoveNextAsync();
        return hasEnded ? [] : steps.Current;
    }

    public void End() => hasEnded = true;

    public async ValueTask DisposeAsync()
    {
        await steps.DisposeAsync();
        await scope.DisposeAsync();
    }
}
