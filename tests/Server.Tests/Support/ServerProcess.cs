using System.Diagnostics;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>The built program as a process of its own, which a test can kill.</summary>
public sealed class ServerProcess : IDisposable
{
    private readonly Process process;

    public ServerProcess(string dataFolder, IReadOnlyDictionary<string, string>? environment = null)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "assetmonitor.dll"), "serve", "--data", dataFolder, "--urls", "http://127.0.0.1:0"])
        {
            RedirectStandardOutput = true,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        process = Process.Start(start)!;
    }

    public async Task<Api> ConnectAsync(string token)
    {
        var line = await process.StandardOutput.ReadLineAsync(Cancel).AsTask().WaitAsync(TimeSpan.FromMinutes(2), Cancel);
        Assert.NotNull(line);
        return new(line[line.IndexOf("http", StringComparison.Ordinal)..], token);
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
