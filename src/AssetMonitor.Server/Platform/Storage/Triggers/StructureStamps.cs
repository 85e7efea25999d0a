namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// A number for each structure, which a trigger replaces when something that is counted changes in it. Only the writer
/// that holds its site does so. Forecasts' claims change no such column, and so wait for nobody.
/// </summary>
internal static class StructureStamps
{
    /// <summary>All that a <see cref="KeptCounts{T}"/> may read of an element.</summary>
    public static readonly string[] ElementColumns =
    [
        nameof(Element.StructureId),
        nameof(Element.ArchivedUtc),
        nameof(Element.FamilyKey),
        nameof(Element.Status),
        nameof(Element.Condition),
        nameof(Element.Rank),
        nameof(Element.RepairDeadline),
        nameof(Element.Cause),
        nameof(Element.StaleSinceUtc),
    ];

    /// <summary>The same of an alert.</summary>
    public static readonly string[] AlertColumns =
    [
        nameof(Alert.ElementId),
        nameof(Alert.GaugeId),
        nameof(Alert.Kind),
        nameof(Alert.Urgency),
        nameof(Alert.Rank),
        nameof(Alert.Deadline),
        nameof(Alert.ResolvedUtc),
        nameof(Alert.IsEscalated),
        nameof(Alert.AcknowledgedBy),
        nameof(Alert.SnoozedUntil),
        nameof(Alert.PlannedFor),
        nameof(Alert.AssigneeId),
    ];

    /// <summary>Those of the structures that the database shows. One that never had an element has 0.</summary>
    public static async Task<StructureStamp[]> ReadAsync(AppDb db, CancellationToken cancel)
    {
        var ids = await db.Structures.Select(structure => structure.Id).ToListAsync(cancel);
        var stamps = await db
            .Database.SqlQuery<StructureStamp>($"""SELECT "StructureId", "Stamp" FROM "StructureStamps" """)
            .ToDictionaryAsync(row => row.StructureId, cancel);
        return [.. ids.Select(id => stamps.GetValueOrDefault(id) ?? new(id, 0))];
    }
}

internal sealed record StructureStamp(int StructureId, long Stamp);
