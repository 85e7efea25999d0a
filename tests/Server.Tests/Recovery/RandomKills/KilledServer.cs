using System.Collections.Concurrent;
using System.Diagnostics;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>One life of the program on a data folder.</summary>
internal sealed class KilledServer : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> log = [];

    /// <param name="program">The path of assetmonitor.dll.</param>
    public KilledServer(string program, string dataFolder)
    {
        process = Process.Start(
            new ProcessStartInfo("dotnet", [program, "serve", "--data", dataFolder, "--urls", "http://127.0.0.1:0"])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment =
                {
                    ["ASSETMONITOR_Alerts__AllowPrivateWebhooks"] = "true",
                    ["ASSETMONITOR_Limits__RequestsPerMinute"] = "1000000",
                },
            }
        )!;
        process.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
    }

    public async Task<HttpClient> ConnectAsync(string token, CancellationToken cancel)
    {
        var line = await process.StandardOutput.ReadLineAsync(cancel)
            ?? throw new InvalidOperationException($"The server did not start. {string.Join('\n', log)}");
        return new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new($"{line.Split(' ')[^1]}/api/v1/"),
            DefaultRequestHeaders = { Authorization = new("Bearer", token) },
        };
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
