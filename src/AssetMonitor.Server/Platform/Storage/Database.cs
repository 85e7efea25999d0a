using AssetMonitor.Migrations.Postgres;
using AssetMonitor.Migrations.Sqlite;

namespace AssetMonitor.Server.Platform.Storage;

internal sealed record ConnectionSettings
{
    [Field("An Npgsql connection string, which moves the data and the jobs to PostgreSQL")]
    public string? Postgres { get; init; }

    [Field("A Redis address, such as redis:6379, which carries pushes between nodes")]
    public string? Redis { get; init; }
}

/// <summary>
/// Where an installation's records are: in PostgreSQL if a connection string is given, and else in an SQLite file.
/// </summary>
internal sealed record Database(string SqliteFile, string? Postgres = null)
{
    /// <summary>Whether its SQLite file is yet to be made. True for a mistyped <c>--data</c> too, so say so.</summary>
    public bool IsNew => Postgres is null && !File.Exists(SqliteFile);

    /// <summary>They are here so that no backup of it, whoever makes it, can miss its passphrase.</summary>
    public BackupSettings Backups { get; private init; } = new();

    public static Database Of(DataFolder folder, IConfiguration? configuration = null)
    {
        configuration ??= Settings.Load(folder);
        var postgres = Settings.Section<ConnectionSettings>(configuration, "ConnectionStrings").Postgres;
        return new(folder.DatabaseFile, string.IsNullOrEmpty(postgres) ? null : Checked(postgres))
        {
            Backups = BackupSettings.Of(configuration),
        };
    }

    public static string Checked(string postgres)
    {
        try
        {
            return new Npgsql.NpgsqlConnectionStringBuilder(postgres) is { Host: not null }
                ? postgres
                : throw new ArgumentException("It names no Host.");
        }
        catch (ArgumentException wrong)
        {
            throw new InputException("", Message.Of($"The PostgreSQL connection string is wrong. {wrong.Message}"));
        }
    }

    public void Configure(DbContextOptionsBuilder options) =>
        _ = Postgres is null ? options.UseSqliteFile(SqliteFile) : options.UsePostgres(Postgres);

    /// <summary>A pooler greets its client with a process id of its own making.</summary>
    public async Task<bool> IsBehindPoolerAsync(CancellationToken cancel)
    {
        if (Postgres is null)
            return false;

        await using var connection = new Npgsql.NpgsqlConnection(Postgres);
        await connection.OpenAsync(cancel);
        await using var command = new Npgsql.NpgsqlCommand("SELECT pg_backend_pid()", connection);
        return !connection.ProcessID.Equals(await command.ExecuteScalarAsync(cancel));
    }

    /// <summary>As it is, without upgrading it.</summary>
    public AppDb Connect()
    {
        var options = new DbContextOptionsBuilder<AppDb>();
        Configure(options);
        return new(options.Options);
    }

    /// <summary>
    /// Closes an SQLite file's pooled connections, after which it is whole in that one file and can be moved.
    /// </summary>
    public void Release()
    {
        using var db = Connect();
        if (db.Database.GetDbConnection() is Microsoft.Data.Sqlite.SqliteConnection connection)
            Microsoft.Data.Sqlite.SqliteConnection.ClearPool(connection);
    }
}
