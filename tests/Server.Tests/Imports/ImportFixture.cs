namespace AssetMonitor.Server.Tests.Imports;

/// <summary>An empty server that runs no jobs, and short ways to send it files.</summary>
public abstract class ImportFixture : IAsyncLifetime
{
    private protected TestHost Host { get; } = new() { RunsJobs = false };

    private protected Api Api => Host.Admin;

    public async ValueTask InitializeAsync() => await Host.StartAsync();

    public async ValueTask DisposeAsync()
    {
        await Host.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <returns>The import's id.</returns>
    protected async Task<int> SendAsync(string file, string query = "") =>
        (int)(await Api.UploadAsync(file, query)).Json.Num("id");

    protected async Task<JsonNode> UndoAsync(int importId) => (await Api.PostAsync($"imports/{importId}/undo")).Json;

    /// <summary>The values that forecasts use, the least first.</summary>
    protected Task<List<double>> CountingAsync() =>
        Host.DbAsync(db =>
            db.Readings.Where(row => row.ExcludedReason == null && row.Inspection.ArchivedUtc == null)
                .Select(row => row.Value)
                .Order()
                .ToListAsync(Cancel)
        );

    protected static string Front(int depthMm) => Invented.Readings($"2022-01-01,carbonation,{depthMm},P1");
}
