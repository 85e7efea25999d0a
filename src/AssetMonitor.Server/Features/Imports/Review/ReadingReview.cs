namespace AssetMonitor.Server.Features.Imports;

/// <param name="FileName">Null if it was entered by hand, or came in a file that this user cannot reach.</param>
internal sealed record DoubtedValue(
    long ReadingId,
    int InspectionId,
    Reading Reading,
    bool IsArchived,
    int? ImportId,
    string? FileName
);

/// <summary>Readings of one element, of which some may count by mistake.</summary>
internal sealed record DoubtedGroup(
    long Id,
    int SiteId,
    int ElementId,
    string Structure,
    string Element,
    IReadOnlyList<DoubtedValue> Values
);

/// <summary>The list that the upgrade left. A group leaves it when one source is left, or a person says that all are right.</summary>
internal sealed class ReadingReview(AppDb db)
{
    public static IQueryable<long> OpenGroupIds(AppDb db) =>
        Listed(db)
            .GroupBy(each => each.GroupId)
            .Where(group => group.Min(each => each.Source) != group.Max(each => each.Source))
            .Select(group => group.Key);

    public async Task<Paged<DoubtedGroup>> PageAsync(int? page, CancellationToken cancel)
    {
        var groupIds = await OpenGroupIds(db).OrderBy(id => id).PageAsync(page, 25, cancel);
        var ids = groupIds.Items.ToArray();
        var rows = await Listed(db)
            .AsNoTracking()
            .Where(each => ids.Contains(each.GroupId))
            .Include(each => each.Reading.Inspection.Element.Structure)
            .Include(each => each.Reading.Import)
            .OrderBy(each => each.ReadingId)
            .ToListAsync(cancel);
        var byGroup = rows.ToLookup(each => each.GroupId, each => each.Reading);
        var groups = ids.Where(byGroup.Contains).Select(id => GroupOf(id, [.. byGroup[id]]));
        return new([.. groups], groupIds.Total, groupIds.Page, groupIds.PageSize);
    }

    /// <summary>Takes a group off the list, and leaves its readings as they are.</summary>
    /// <param name="groupId">Null for all those of the user's sites.</param>
    public async Task KeepAsync(long? groupId, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await db
            .DoubtedReadings.WithArchived()
            .Where(each =>
                (groupId == null || each.GroupId == groupId) && db.Readings.Any(row => row.Id == each.ReadingId)
            )
            .ExecuteDeleteAsync(cancel);
        await write.CommitAsync(cancel);
    }

    // Going through the reading applies the filter of sites.
    private static IQueryable<DoubtedReading> Listed(AppDb db) =>
        db
            .DoubtedReadings.WithArchived()
            .Where(each => each.Reading.ExcludedReason == null && each.Reading.Inspection.Element.ArchivedUtc == null)
            .Where(each => each.WasArchived || each.Reading.Inspection.ArchivedUtc == null);

    private static DoubtedGroup GroupOf(long id, StoredReading[] rows)
    {
        var element = rows[0].Inspection.Element;
        return new(
            id,
            element.Structure.SiteId,
            element.Id,
            element.Structure.Name,
            element.Name,
            Array.ConvertAll(rows, ValueOf)
        );
    }

    private static DoubtedValue ValueOf(StoredReading row) =>
        new(
            row.Id,
            row.InspectionId,
            KnownReading.Of(row, row.Inspection).Reading,
            row.Inspection.ArchivedUtc is not null,
            row.ImportId,
            row.Import?.FileName
        );
}
