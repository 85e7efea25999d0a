using System.Diagnostics;
using System.Text.Json;
using AssetMonitor.Server.Common;

namespace AssetMonitor.Benchmarks;

/// <summary>The built program on a loopback port and a new data folder, both of which go when it is disposed.</summary>
internal sealed class RunningServer : IDisposable
{
    private readonly DirectoryInfo folder;
    private readonly bool keepsFolder;
    private readonly bool isInOneGigabyte;
    private readonly string program;
    private readonly bool isOwnBuild;
    private readonly Process process;

    /// <param name="postgres">The connection string of a database, which is left as the run leaves it.</param>
    /// <param name="keptFolder">A data folder to use in place of a new one. It stays.</param>
    /// <param name="isInOneGigabyte">Gives it the heap that .NET takes in a container of 1 GB.</param>
    /// <param name="program">Another build's assetmonitor.dll.</param>
    public RunningServer(
        bool runsJobs,
        string? postgres = null,
        string? keptFolder = null,
        bool isInOneGigabyte = false,
        string? program = null
    )
    {
        (this.isInOneGigabyte, isOwnBuild) = (isInOneGigabyte, program is null);
        this.program = program ?? Path.Combine(AppContext.BaseDirectory, "assetmonitor.dll");
        keepsFolder = keptFolder is not null;
        folder = keptFolder is null
            ? Directory.CreateTempSubdirectory("assetmonitor-benchmark-")
            : Directory.CreateDirectory(keptFolder);
        if (!keepsFolder)
            File.WriteAllText(
                Folder.SettingsFile,
                JsonSerializer.Serialize(new { ConnectionStrings = new { postgres } })
            );
        using (
            var tokenCommand = Start(runsJobs, "token", "create", $"benchmark-{Guid.NewGuid():N}", "--role", "admin")
        )
            Token = tokenCommand.StandardOutput.ReadToEnd().Trim();
        process = Start(runsJobs, "serve", "--urls", "http://127.0.0.1:0");
        Http = new()
        {
            BaseAddress = new(process.StandardOutput.ReadLine()!.Split(' ')[^1]),
            Timeout = TimeSpan.FromMinutes(10),
            DefaultRequestHeaders = { Authorization = new("Bearer", Token) },
        };
    }

    public HttpClient Http { get; }

    public string Token { get; }

    public DataFolder Folder => DataFolder.Open(folder.FullName);
    public double FolderMb => folder.GetFiles().Sum(file => file.Length) / 1e6;

    public double PeakMemoryMb
    {
        get
        {
            process.Refresh();
            return process.PeakWorkingSet64 / 1e6;
        }
    }

    public TimeSpan CpuTime => process.TotalProcessorTime;

    /// <returns>How many rows were added.</returns>
    public async Task<int> ImportAsync(byte[] file)
    {
        using var response = await Http.PostAsync("/api/v1/imports", new ByteArrayContent(file));
        var body = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode
            ? JsonNode.Parse(body)!["added"]!.GetValue<int>()
            : throw new InvalidOperationException($"{response.StatusCode}: {body}");
    }

    /// <summary>Runs a command with the server's heap.</summary>
    /// <param name="dataFolder">Null for the server's own.</param>
    /// <returns>Its peak memory in MB, as last seen.</returns>
    public async Task<double> RunCommandAsync(string? dataFolder, string? passphrase, params string[] arguments)
    {
        using var command = Start(runsJobs: false, arguments, dataFolder ?? folder.FullName, passphrase);
        var (output, peakBytes) = (command.StandardOutput.ReadToEndAsync(), 0L);
        while (!command.WaitForExit(TimeSpan.FromMilliseconds(20)))
        {
            command.Refresh();
            try
            {
                peakBytes = Math.Max(peakBytes, command.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return command.ExitCode == 0
            ? peakBytes / 1e6
            : throw new InvalidOperationException($"{arguments[0]} failed. {await output}");
    }

    public void Stop()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Http.Dispose();
        Stop();
        process.Dispose();
        if (!keepsFolder)
            folder.Delete(recursive: true);
    }

    private Process Start(bool runsJobs, params string[] arguments) =>
        Start(runsJobs, arguments, folder.FullName, passphrase: null);

    private Process Start(bool runsJobs, string[] arguments, string dataFolder, string? passphrase) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [program, .. arguments, "--data", dataFolder])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = arguments[0] == "token",
                Environment =
                {
                    ["DOTNET_GCHeapHardLimit"] = isInOneGigabyte ? "0x30000000" : null,
                    ["ASSETMONITOR_Backups__Passphrase"] = passphrase,
                    ["ASSETMONITOR_Hosting__RunsJobs"] = $"{runsJobs}",
                    ["ASSETMONITOR_Limits__RequestsPerMinute"] = "1000000",
                    // An older build refuses a setting that it does not know.
                    ["ASSETMONITOR_Limits__SamplesPerMinute"] = isOwnBuild ? "100000000" : null,
                    ["ASSETMONITOR_Alerts__AllowPrivateWebhooks"] = "true",
                },
            }
        )!;
}
