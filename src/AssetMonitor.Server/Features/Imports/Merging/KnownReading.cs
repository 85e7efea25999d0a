namespace AssetMonitor.Server.Features.Imports;

/// <summary>A stored reading, whether it counts or not.</summary>
internal sealed record KnownReading(long Id, Reading Reading)
{
    public ReadingState State { get; init; }

    public int InspectionId { get; init; }

    public bool IsExcludedByHand { get; init; }

    public bool IsArchived { get; init; }

    public IReadOnlyList<DateOnly>? FormerDates { get; init; }

    /// <summary>By a person, which no file overrules.</summary>
    public bool IsSetAside => IsExcludedByHand || IsArchived;

    public bool Counts => !IsSetAside && State.ReplacedById is null;

    /// <summary>Someone who archives what they typed may do so to import the instrument's file in its place.</summary>
    public bool CanBeRepeated => !IsArchived || State.ImportId is not null;

    /// <returns>By element, in the order in which they were stored.</returns>
    public static async Task<ILookup<int, KnownReading>> LoadAsync(AppDb db, int[] elementIds, CancellationToken cancel)
    {
        var inspections = await db
            .Inspections.WithArchived()
            .AsNoTracking()
            .Where(each => elementIds.Contains(each.ElementId))
            .ToDictionaryAsync(each => each.Id, cancel);
        var rows = await db
            .Readings.WithArchived()
            .AsNoTracking()
            .Where(row => elementIds.Contains(row.Inspection.ElementId))
            .ToListAsync(cancel);

        // A preview reads outside any transaction, so an inspection may have come in between.
        return rows.Where(row => inspections.ContainsKey(row.InspectionId))
            .OrderBy(row => row.Id)
            .ToLookup(row => inspections[row.InspectionId].ElementId, row => Of(row, inspections[row.InspectionId]));
    }

    public static KnownReading Of(StoredReading row, Inspection inspection) =>
        new(
            row.Id,
            new(inspection.Date, row.Quantity, row.Value, row.Location, row.DepthMm, row.ChlorideOf)
            {
                XM = row.XM,
                YM = row.YM,
                AtLeast = row.AtLeast,
                AtMost = row.AtMost,
                Specimen = row.Specimen,
                LengthToDiameter = row.LengthToDiameter,
            }
        )
        {
            State = new(row.ImportId, row.ReplacedByImportId),
            InspectionId = row.InspectionId,
            IsExcludedByHand = row is { ExcludedReason: not null, ReplacedByImportId: null },
            IsArchived = inspection.ArchivedUtc is not null,
            FormerDates = inspection.FormerDates,
        };
}
