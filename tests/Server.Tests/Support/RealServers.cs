using System.Diagnostics;
using Npgsql;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>
/// PostgreSQL and Redis on loopback, started when first needed and stopped when the tests end.
/// They are the machine's own binaries, or containers with ASSETMONITOR_TEST_CONTAINERS=1.
/// </summary>
public sealed class RealServers : IDisposable
{
    private static readonly Stack<Action> Stops = [];
    private static readonly bool InContainers =
        Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_CONTAINERS") == "1";
    private static readonly Lazy<string> PostgresServer = new(StartPostgres);
    private static readonly Lazy<string> RedisServer = new(StartRedis);

    /// <summary>Whether the tests that do not choose a database run on PostgreSQL.</summary>
    public static bool PostgresIsDefault { get; } =
        Environment.GetEnvironmentVariable("ASSETMONITOR_TEST_DATABASE") == "postgres";

    public static string Redis => RedisServer.Value;

    /// <param name="template">The connection string of a database to copy; with none, the new one is empty.</param>
    /// <returns>The new database's connection string.</returns>
    public static string NewDatabase(string? template = null)
    {
        var name = $"test_{Guid.NewGuid():N}";
        var original = template is null ? "template1" : new NpgsqlConnectionStringBuilder(template).Database;
        using var source = NpgsqlDataSource.Create(PostgresServer.Value);
        using var create = source.CreateCommand($"CREATE DATABASE {name} TEMPLATE {original}");
        create.ExecuteNonQuery();
        return new NpgsqlConnectionStringBuilder(PostgresServer.Value) { Database = name }.ToString();
    }

    /// <summary>One of the caller's own, which it may stop and start again.</summary>
    public static Process StartRedisOn(int port)
    {
        var process = Process.Start(
            new ProcessStartInfo(
                NeedProgram("Redis", "redis-server"),
                ["--bind", "127.0.0.1", "--port", $"{port}", "--save", ""]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        while (!process.StandardOutput.ReadLine()!.Contains("Ready to accept", StringComparison.Ordinal))
            Assert.False(process.HasExited);
        return process;
    }

    public void Dispose()
    {
        while (Stops.TryPop(out var stop))
            stop();
    }

    private static string StartPostgres()
    {
        if (InContainers)
            return Started(new Testcontainers.PostgreSql.PostgreSqlBuilder("postgres:17").Build())
                .GetConnectionString();

        var installed = Directory.Exists("/usr/lib/postgresql") ? Directory.GetDirectories("/usr/lib/postgresql") : [];
        var control = NeedProgram(
            "PostgreSQL",
            [.. installed.Select(version => Path.Combine(version, "bin", "pg_ctl")), "pg_ctl"]
        );
        var (folder, port) = (
            Path.Combine(Path.GetTempPath(), $"assetmonitor-postgres-{Guid.NewGuid():N}"),
            FreePort()
        );
        void Control(params string[] arguments)
        {
            // PostgreSQL refuses to run as root.
            string[] command =
            [
                .. Environment.IsPrivilegedProcess ? ["runuser", "-u", "postgres", "--"] : Array.Empty<string>(),
                control,
                "-s",
                "-D",
                folder,
                .. arguments,
            ];
            using var process = Process.Start(
                new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = Path.GetTempPath() }
            )!;
            process.WaitForExit();
            Assert.Equal(0, process.ExitCode);
        }

        Control("initdb", "-o", "-U postgres -A trust -E UTF8 --no-sync");
        Stops.Push(() => Directory.Delete(folder, recursive: true));
        Control(
            "start",
            "-l",
            Path.Combine(folder, "log"),
            "-o",
            $"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off -c max_connections=300"
        );
        Stops.Push(() => Control("stop", "-m", "immediate"));
        return $"Host=127.0.0.1;Port={port};Username=postgres";
    }

    private static string StartRedis()
    {
        if (InContainers)
            return Started(new Testcontainers.Redis.RedisBuilder("redis:7").Build()).GetConnectionString();

        var port = FreePort();
        Stops.Push(StartRedisOn(port).Kill);
        return $"127.0.0.1:{port}";
    }

    private static T Started<T>(T container)
        where T : DotNet.Testcontainers.Containers.IContainer
    {
        Task.Run(() => container.StartAsync()).Wait();
        Stops.Push(() => Task.Run(() => container.DisposeAsync().AsTask()).Wait());
        return container;
    }
}
