using System.Collections.Concurrent;
using System.Diagnostics;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>The built program as a process of its own, which a test can kill.</summary>
internal sealed class ServerProcess : IDisposable
{
    private readonly Process process;

    /// <param name="maxFileKb">Stands in for a full disk: no file can grow past this.</param>
    public ServerProcess(
        string dataFolder,
        IReadOnlyDictionary<string, string?>? settings = null,
        int? maxFileKb = null
    )
    {
        string[] command =
        [
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "assetmonitor.dll"),
            "serve",
            "--data",
            dataFolder,
            "--urls",
            "http://127.0.0.1:0",
        ];
        if (maxFileKb is not null)
            command =
            [
                NeedProgram("Bash", "bash"),
                "-c",
                $"trap '' XFSZ; ulimit -f {maxFileKb}; DOTNET_EnableWriteXorExecute=0 exec \"$@\"",
                "-",
                .. command,
            ];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in settings ?? new Dictionary<string, string?>())
            start.Environment["ASSETMONITOR_" + name.Replace(":", "__")] = value;
        process = Process.Start(start)!;
        process.ErrorDataReceived += (_, line) => Log.Enqueue(line.Data ?? "");
        process.BeginErrorReadLine();
    }

    public ConcurrentQueue<string> Log { get; } = [];
    public string Address { get; private set; } = "";

    public async Task<Api> ConnectAsync(string token)
    {
        var line = await process
            .StandardOutput.ReadLineAsync(Cancel)
            .AsTask()
            .WaitAsync(TimeSpan.FromMinutes(2), Cancel);
        Assert.True(line is not null, string.Join('\n', Log));
        Address = line[line.IndexOf("http", StringComparison.Ordinal)..];
        return new(Address, token);
    }

    /// <summary>A server with no user prints it after its address.</summary>
    public async Task<string> ReadSetUpLinkAsync()
    {
        while (await process.StandardOutput.ReadLineAsync(Cancel).AsTask().WaitAsync(HungAfter, Cancel) is { } line)
        {
            if (line.Contains("/set-up", StringComparison.Ordinal))
                return line[line.IndexOf("http", StringComparison.Ordinal)..];
        }

        throw new InvalidOperationException(string.Join('\n', Log));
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
