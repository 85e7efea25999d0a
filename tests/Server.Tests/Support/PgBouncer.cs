using System.Diagnostics;
using Npgsql;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>
/// A real PgBouncer on loopback, in transaction mode. It hands its connections out in turn, so whatever one
/// transaction leaves in a session is soon met by another's.
/// </summary>
internal sealed class PgBouncer : IDisposable
{
    public const int PoolSize = 8;

    private readonly TempFolder folder = new();
    private readonly Process process;

    public PgBouncer(string postgres)
    {
        var program = NeedProgram("PgBouncer", "pgbouncer", "/usr/sbin/pgbouncer");
        var (server, port) = (new NpgsqlConnectionStringBuilder(postgres), FreePort());
        var password = server.Password is null ? "" : $"password={server.Password}";

        // It refuses to run as root.
        folder.Write(
            "pgbouncer.ini",
            $"""
            [databases]
            * = host={server.Host} port={server.Port} user={server.Username} {password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = {PoolSize}
            server_round_robin = 1
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """
        );
        process = Process.Start(
            new ProcessStartInfo(program, [folder["pgbouncer.ini"]]) { RedirectStandardError = true }
        )!;
        while (!process.StandardError.ReadLine()!.Contains("process up", StringComparison.Ordinal))
            Assert.False(process.HasExited);
        _ = process.StandardError.ReadToEndAsync();
        ConnectionString = new NpgsqlConnectionStringBuilder(postgres) { Host = "127.0.0.1", Port = port }.ToString();
    }

    public string ConnectionString { get; }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Dispose();
    }
}
