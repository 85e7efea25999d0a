namespace AssetMonitor.Server.Features.Regimes;

/// <summary>What the history of an element's inspections needs to know of it.</summary>
internal sealed record RegisteredElement(
    int Id,
    int StructureId,
    string? FamilyKey,
    DateOnly Commissioned,
    DateOnly? InProgrammeSince,
    DateTime? ArchivedUtc,
    double? InspectionIntervalYears
)
{
    public static RegisteredElement Of(Element element) =>
        new(
            element.Id,
            element.StructureId,
            element.FamilyKey,
            element.Commissioned,
            element.InProgrammeSince,
            element.ArchivedUtc,
            element.InspectionIntervalYears
        );

    /// <summary>Archived ones too.</summary>
    public static Task<List<RegisteredElement>> LoadAsync(AppDb db, int[] structureIds, CancellationToken cancel) =>
        db
            .Elements.WithArchived()
            .Where(element => structureIds.Contains(element.StructureId))
            .Select(element => new RegisteredElement(
                element.Id,
                element.StructureId,
                element.FamilyKey,
                element.Commissioned,
                element.InProgrammeSince,
                element.ArchivedUtc,
                element.InspectionIntervalYears
            ))
            .ToListAsync(cancel);
}
