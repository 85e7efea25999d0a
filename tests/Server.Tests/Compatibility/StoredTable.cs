using System.Data.Common;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>A table's rows by their keys, read with plain SQL into a form that both databases share.</summary>
internal sealed partial record StoredTable(string Name, string[] KeyColumns, JsonObject Rows)
{
    // The history of migrations and the count of writes move with any start, and so do the tables that triggers keep.
    private const string TablesOfRecords = """
        SELECT name FROM sqlite_master
        WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name NOT GLOB '__EF*' AND name <> 'ChangeCounts'
            AND name NOT GLOB 'ElementTexts*' AND name <> 'StructureStamps'
        """;

    public static async Task<StoredTable[]> ReadAllAsync(string sqliteFile)
    {
        var source = new SqliteConnectionStringBuilder { DataSource = sqliteFile, Pooling = false };
        await using var connection = new SqliteConnection(source.ToString());
        await connection.OpenAsync(Cancel);
        var tables = new List<StoredTable>();
        foreach (var name in await NamesAsync(connection, TablesOfRecords))
        {
            var keyColumns = await NamesAsync(connection, $"SELECT name FROM pragma_table_info('{name}') WHERE pk > 0");
            tables.Add(new(name, keyColumns, await RowsAsync(connection, name, keyColumns)));
        }

        return [.. tables];
    }

    /// <summary>The rows that the table of this name has in another database.</summary>
    public async Task<JsonObject> RowsInAsync(AppDb db)
    {
        await db.Database.OpenConnectionAsync(Cancel);
        return await RowsAsync(db.Database.GetDbConnection(), Name, KeyColumns);
    }

    private static async Task<string[]> NamesAsync(DbConnection connection, string sql) =>
        [.. (await QueryAsync(connection, sql)).Select(row => row.Str("name"))];

    private static async Task<JsonObject> RowsAsync(DbConnection connection, string table, string[] keyColumns)
    {
        var byKey = new JsonObject();
        foreach (var row in await QueryAsync(connection, $"SELECT * FROM \"{table}\""))
            byKey.Add(string.Join(' ', keyColumns.Select(column => row[column])), row);
        return byKey;
    }

    private static async Task<List<JsonObject>> QueryAsync(DbConnection connection, string sql)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync(Cancel);
        var rows = new List<JsonObject>();
        while (await reader.ReadAsync(Cancel))
        {
            var row = new JsonObject();
            for (var column = 0; column < reader.FieldCount; column++)
                row[reader.GetName(column)] = ValueOf(reader.GetName(column), reader.GetValue(column));
            rows.Add(row);
        }

        return rows;
    }

    // SQLite has only numbers, texts and bytes, so PostgreSQL's other types are put as SQLite puts them.
    private static JsonNode? ValueOf(string column, object value) =>
        value switch
        {
            DBNull => null,
            byte[] packed when column.StartsWith("Packed", StringComparison.Ordinal) => JsonOrText(
                Encoding.UTF8.GetString(Packing.Unpack(packed))
            ),
            byte[] bytes => Convert.ToBase64String(bytes),
            Guid id => id.ToString().ToUpperInvariant(),
            DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
            DateTime time => ToMicroseconds(time),
            string text when Time().IsMatch(text) => ToMicroseconds(DateTime.Parse(text, CultureInfo.InvariantCulture)),
            string text => JsonOrText(text),
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        };

    // Parsed, so that a later version may add fields to it.
    private static JsonNode? JsonOrText(string text) => JsonStart().IsMatch(text) ? JsonNode.Parse(text) : text;

    // PostgreSQL keeps no more.
    private static string ToMicroseconds(DateTime time) =>
        time.ToString("yyyy-MM-dd HH:mm:ss.ffffff", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d \d\d:\d\d:[\d.]+$")]
    private static partial Regex Time();

    // Identity names its own store "[AspNetUserStore]".
    [GeneratedRegex(@"^(\{|\[(?!\p{Lu}))")]
    private static partial Regex JsonStart();
}
