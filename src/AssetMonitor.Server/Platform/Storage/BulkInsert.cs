using AssetMonitor.Migrations.Postgres;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;
using SQLitePCL;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// Inserts rows in the caller's transaction. Tracking each as an entity takes ten times the time and memory.
/// </summary>
internal static class BulkInsert
{
    // Each copy must be over long before HungWriters would take it for hung.
    private const int PlainRowsPerCopy = 10_000;

    /// <param name="table">From the model, as are the columns: never a user's text.</param>
    /// <param name="rows">Values as the database holds them, so an enum is its name.</param>
    public static async Task RowsAsync(
        AppDb db,
        string table,
        string[] columns,
        IEnumerable<object?[]> rows,
        CancellationToken cancel
    )
    {
        var target = $"\"{table}\" ({Quoted(columns)})";
        if (db.Database.GetDbConnection() is NpgsqlConnection postgres)
        {
            await CopyAsync(postgres, target, rows, cancel);
            return;
        }

        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();
        command.CommandText =
            $"INSERT INTO {target} VALUES ({string.Join(", ", columns.Select(column => "@" + column))})";
        foreach (var column in columns)
            command.Parameters[command.Parameters.Add(command.CreateParameter())].ParameterName = "@" + column;
        foreach (var row in rows)
        {
            for (var index = 0; index < row.Length; index++)
                command.Parameters[index].Value = row[index] ?? DBNull.Value;
            await command.ExecuteNonQueryAsync(cancel);
        }
    }

    /// <summary>The same and faster, for rows of nothing but texts, flags, integers and doubles.</summary>
    public static async Task PlainRowsAsync(
        AppDb db,
        string table,
        string[] columns,
        IEnumerable<object?[]> rows,
        CancellationToken cancel
    )
    {
        var places = string.Join(", ", columns.Select(_ => "?"));
        if (db.Database.GetDbConnection() is SqliteConnection sqlite)
        {
            Insert(sqlite, $"INSERT INTO \"{table}\" ({Quoted(columns)}) VALUES ({places})", rows, cancel);
            return;
        }

        foreach (var some in rows.Chunk(PlainRowsPerCopy))
            await RowsAsync(db, table, columns, some, cancel);
    }

    /// <summary>Inserts untracked entities, without what they refer to, and gives each its id.</summary>
    /// <param name="among">Rows that include the new ones, and that no other writer can add to meanwhile.</param>
    public static async Task EntitiesAsync<T>(
        AppDb db,
        IReadOnlyList<T> entities,
        IQueryable<T> among,
        CancellationToken cancel
    )
        where T : class
    {
        if (entities.Count == 0)
            return;

        var type = db.Model.FindEntityType(typeof(T))!;
        var key = type.FindPrimaryKey()!.Properties.Single();
        var columns = type.GetProperties()
            .Where(property => property != key)
            .Select(property =>
                (Name: property.GetColumnName(), Getter: property.GetGetter(), property.GetTypeMapping().Converter)
            )
            .ToArray();
        var rows = entities.Select(entity =>
            Array.ConvertAll(columns, column =>
                column.Getter.GetClrValue(entity) is not { } value
                    ? null
                    : column.Converter?.ConvertToProvider(value) ?? value
            )
        );
        await RowsAsync(db, type.GetTableName()!, Array.ConvertAll(columns, column => column.Name), rows, cancel);

        // Ids rise in the order of insertion.
        var keyName = key.Name;
        var ids = await among
            .Select(row => EF.Property<int>(row, keyName))
            .OrderByDescending(id => id)
            .Take(entities.Count)
            .ToListAsync(cancel);
        foreach (var (entity, id) in entities.Zip(ids.Order()))
            key.PropertyInfo!.SetValue(entity, id);
    }

    public static string Quoted(IEnumerable<string> columns) =>
        string.Join(", ", columns.Select(column => $"\"{column}\""));

    // SqliteCommand looks up each parameter by its name for each row.
    private static void Insert(
        SqliteConnection connection,
        string sql,
        IEnumerable<object?[]> rows,
        CancellationToken cancel
    )
    {
        var database = connection.Handle!;
        SqliteException.ThrowExceptionForRC(raw.sqlite3_prepare_v2(database, sql, out var prepared), database);
        using var statement = prepared;
        foreach (var row in rows)
        {
            cancel.ThrowIfCancellationRequested();
            for (var index = 0; index < row.Length; index++)
                SqliteException.ThrowExceptionForRC(Bind(statement, index + 1, row[index]), database);
            SqliteException.ThrowExceptionForRC(raw.sqlite3_step(statement), database);
            raw.sqlite3_reset(statement);
        }
    }

    private static int Bind(sqlite3_stmt statement, int place, object? value) =>
        value switch
        {
            null => raw.sqlite3_bind_null(statement, place),
            int whole => raw.sqlite3_bind_int(statement, place, whole),
            bool flag => raw.sqlite3_bind_int(statement, place, flag ? 1 : 0),
            double number => raw.sqlite3_bind_double(statement, place, number),
            string text => raw.sqlite3_bind_text(statement, place, text),
            _ => throw new NotSupportedException($"{value.GetType().Name} cannot be inserted in bulk."),
        };

    private static async Task CopyAsync(
        NpgsqlConnection connection,
        string target,
        IEnumerable<object?[]> rows,
        CancellationToken cancel
    )
    {
        await using var copy = await connection.BeginBinaryImportAsync(
            $"COPY {target} FROM STDIN (FORMAT BINARY)",
            cancel
        );
        copy.Timeout = TimeSpan.FromHours(1);
        foreach (var row in rows)
            await copy.WriteRowAsync(
                cancel,
                [.. row.Select(value => value is string text ? PostgresDatabase.Storable(text) : value ?? DBNull.Value)]
            );
        await copy.CompleteAsync(cancel);
    }
}
