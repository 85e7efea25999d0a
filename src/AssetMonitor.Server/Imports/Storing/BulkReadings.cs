using Microsoft.EntityFrameworkCore.Storage;

namespace AssetMonitor.Server.Imports;

/// <summary>Inserts readings through one prepared statement: tracking each as an entity takes ten times the time and memory.</summary>
internal static class BulkReadings
{
    private const string Insert = """
        INSERT INTO "Readings" ("InspectionId", "ImportId", "Quantity", "Value", "ChlorideOf", "DepthMm", "Location", "Note", "RawValue", "RawUnit")
        VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9)
        """;

    public static async Task InsertAsync(AppDb db, int importId, IEnumerable<(int InspectionId, ReadingRow Row)> rows, CancellationToken cancel)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        (command.CommandText, command.Transaction) = (Insert, db.Database.CurrentTransaction!.GetDbTransaction());
        foreach (var (inspectionId, row) in rows)
        {
            var reading = row.Reading;
            object?[] values =
            [
                inspectionId, importId, reading.Quantity.ToString(), reading.Value, reading.ChlorideOf?.ToString(), reading.DepthMm, reading.Location,
                row.Note, row.RawValue, row.RawUnit,
            ];
            for (var index = 0; index < values.Length; index++)
            {
                if (command.Parameters.Count == index)
                    command.Parameters[command.Parameters.Add(command.CreateParameter())].ParameterName = $"@p{index}";
                command.Parameters[index].Value = values[index] ?? DBNull.Value;
            }

            await command.ExecuteNonQueryAsync(cancel);
        }
    }
}
