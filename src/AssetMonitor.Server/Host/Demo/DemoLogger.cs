namespace AssetMonitor.Server.Host.Demo;

/// <summary>Keeps the demo's invented gauges logging for as long as it runs.</summary>
internal sealed partial class DemoLogger(IServiceScopeFactory scopes, ILogger<DemoLogger> log) : BackgroundService
{
    public static async Task LogAsync(IServiceScopeFactory scopes, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        await ActivatorUtilities.CreateInstance<DemoGauges>(scope.ServiceProvider).LogAsync(cancel);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await LogAsync(scopes, stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                LogNotSent(failure);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The demo's invented samples were not stored. They are sent again in a minute.")]
    private partial void LogNotSent(Exception failure);
}
