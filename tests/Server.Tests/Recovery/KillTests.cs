using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Tests.Recovery;

public sealed class KillTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_kill_between_an_upload_and_its_forecasts_loses_neither()
    {
        const int Count = 1000;
        var token = await CreateTokenAsync();
        using (var server = new ServerProcess(folder.Path))
        {
            using var api = await server.ConnectAsync(token);
            Assert.Equal(Count, (await api.UploadAsync(Invented.RegisterOf(Count))).Json.Num("added"));
            server.Kill();
        }

        Assert.InRange(await QueryAsync(db => db.Elements.CountAsync(element => element.StaleSinceUtc != null, Cancel)), 1, Count);

        using var restarted = new ServerProcess(folder.Path);
        using var again = await restarted.ConnectAsync(token);
        await again.ForecastsAsync();
        Assert.Equal(Count, (await again.ElementsAsync()).Count(element => element["repairDeadline"] is not null));
        Assert.Equal(Count, await QueryAsync(db => db.Forecasts.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_second_server_on_one_folder_is_refused()
    {
        using var server = new ServerProcess(folder.Path);
        using var api = await server.ConnectAsync("none");

        Assert.Contains("is running", (await Command.RunAsync("serve", "--data", folder.Path)).Refusal);
    }

    private async Task<string> CreateTokenAsync() => (await Command.RunAsync("token", "create", "ci", "--role", "admin", "--data", folder.Path)).Output.Trim();

    private async Task<T> QueryAsync<T>(Func<AppDb, Task<T>> query)
    {
        await using var db = await Database.OpenAsync(DataFolder.Open(folder.Path), Cancel);
        return await query(db);
    }
}
