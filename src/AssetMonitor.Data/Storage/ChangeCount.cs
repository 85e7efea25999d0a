using System.ComponentModel.DataAnnotations.Schema;

namespace AssetMonitor.Data;

/// <summary>
/// One row, which counts the commits. While it stands still, what any node has read of the database is current.
/// Samples, plans' progress and <see cref="SharedRecords.Notes"/> are not counted, so no cached read may use them.
/// </summary>
internal sealed class ChangeCount
{
    internal const string Increment = """
        INSERT INTO "ChangeCounts" ("Id", "Count") VALUES (1, 1) ON CONFLICT ("Id") DO UPDATE SET "Count" = "ChangeCounts"."Count" + 1
        """;

    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int Id { get; init; }
    public long Count { get; init; }
}
