using Microsoft.Data.Sqlite;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>A copy of a running server's SQLite database, to compare with and to go back to.</summary>
internal sealed class StoredState : IDisposable
{
    // These change with any request, and hold nothing that anybody entered.
    private static readonly string[] IgnoredTables =
    [
        "FormSubmissions",
        "ChangeCounts",
        "DataProtectionKeys",
        "ElementTexts",
        "StructureStamps",
        "JobRuns",
        "Session",
        "sqlite_",
    ];
    private static readonly string[] IgnoredColumns = ["AccessFailedCount", "ConcurrencyStamp"];

    private static long restoreCount;

    private readonly SqliteConnection copy = new("Data Source=:memory:");
    private readonly string path;

    public StoredState(TestHost host)
    {
        path = host.Data.Database.SqliteFile;
        using var live = OpenLive();
        copy.Open();
        live.BackupDatabase(copy);
    }

    private HashSet<(string Table, string Values)> Rows => field ??= [.. Tables().SelectMany(RowsOf)];

    public void Restore()
    {
        using var live = OpenLive();
        CopyTo(live);

        // The server caches pages by this count, so it must never come back to an earlier value.
        using var command = live.CreateCommand();
        command.CommandText = "UPDATE ChangeCounts SET Count = $count";
        command.Parameters.AddWithValue("$count", Interlocked.Increment(ref restoreCount) * 1_000_000);
        command.ExecuteNonQuery();
    }

    public bool Holds(string text) => Rows.Any(row => row.Values.Contains(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>How many rows of each table came and went, such as "Repairs +1 -0". Empty when nothing changed.</summary>
    public string ChangesSince(StoredState earlier)
    {
        var (added, removed) = (
            Rows.Except(earlier.Rows).ToLookup(row => row.Table),
            earlier.Rows.Except(Rows).ToLookup(row => row.Table)
        );
        var tables = added.Concat(removed).Select(table => table.Key).Distinct().Order();
        return string.Join(", ", tables.Select(table => $"{table} +{added[table].Count()} -{removed[table].Count()}"));
    }

    public void Dispose() => copy.Dispose();

    private SqliteConnection OpenLive()
    {
        var live = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString()
        );
        live.Open();
        return live;
    }

    private List<string> Tables()
    {
        using var command = new SqliteCommand("SELECT name FROM sqlite_master WHERE type = 'table'", copy);
        using var reader = command.ExecuteReader();
        var tables = new List<string>();
        while (reader.Read())
            tables.Add(reader.GetString(0));
        return tables.FindAll(table => !IgnoredTables.Any(table.Contains));
    }

    private IEnumerable<(string, string)> RowsOf(string table)
    {
        using var command = new SqliteCommand($"SELECT * FROM \"{table}\"", copy);
        using var reader = command.ExecuteReader();
        var columns = Enumerable
            .Range(0, reader.FieldCount)
            .Where(column => !IgnoredColumns.Contains(reader.GetName(column)))
            .ToArray();
        while (reader.Read())
            yield return (
                table,
                string.Join(
                    '|',
                    columns.Select(reader.GetValue).Select(value => value is byte[] bytes ? bytes.Length : value)
                )
            );
    }

    // A request of the page before may still hold the file, and SQLite's backup does not wait for it.
    private void CopyTo(SqliteConnection live)
    {
        const int Busy = 5;
        const int MostTries = 100;
        for (var tries = 1; ; tries++)
        {
            try
            {
                copy.BackupDatabase(live);
                return;
            }
            catch (SqliteException failure) when (failure.SqliteErrorCode == Busy && tries < MostTries)
            {
                Thread.Sleep(100);
            }
        }
    }
}
