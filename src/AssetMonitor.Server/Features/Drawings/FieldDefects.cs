using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>A defect as the field app shows it, in the reader's language.</summary>
/// <param name="Severity">Null for a derived defect. A repair leaves it as it was.</param>
/// <param name="Derived">What the readings show, for a defect that follows from them. It cannot be marked.</param>
internal sealed record FieldDefect(
    int Id,
    string Reference,
    DefectKind Kind,
    DefectSeverity? Severity,
    DefectState State,
    bool IsOpen,
    string? Location,
    string? Size,
    ExtentUnit? ExtentUnit,
    DateOnly LastSeenOn,
    DateOnly? AcceptedUntil,
    bool HasProposal,
    int? PhotoId,
    string? Derived
)
{
    public static FieldDefect Of(DefectView defect, Text t) =>
        new(
            defect.Id,
            defect.Reference,
            defect.Kind,
            defect.Severity,
            defect.State,
            defect.IsOpen,
            defect.Location,
            defect.Size is { } size ? t[size] : null,
            defect.ExtentUnit,
            defect.LastSeenOn,
            defect.AcceptedUntil,
            defect.HasProposal,
            defect.LastPhotoId,
            defect.Derived is { } derived ? t[derived.What] : null
        );
}

/// <summary>The defects that go into a pack, the gravest first.</summary>
internal sealed class FieldDefects(ILookup<int, FieldDefect> listed, Dictionary<int, int> counts)
{
    private const int MostInPack = 10_000;

    // So that a defect that was marked as gone by mistake can be marked again on the same visit.
    private const int GoneShownDays = 7;

    public static async Task<FieldDefects> LoadAsync(
        AppDb db,
        int structureId,
        int? elementId,
        DateOnly today,
        Text t,
        CancellationToken cancel
    )
    {
        var goneSince = today.AddDays(-GoneShownDays);
        var rows = new DefectQuery(StructureId: structureId, ElementId: elementId)
            .Rows(db)
            .Where(row =>
                row.IsOpen
                || row.State == DefectState.AwaitsCheck
                || (row.State == DefectState.Gone && row.ClosedOn >= goneSince)
            );
        var counts = await rows.GroupBy(row => row.ElementId)
            .Select(same => new { same.Key, Count = same.Count() })
            .ToDictionaryAsync(same => same.Key, same => same.Count, cancel);
        var views = await DefectView.Query(rows.Take(MostInPack)).ToListAsync(cancel);
        return new(views.ToLookup(view => view.ElementId, view => FieldDefect.Of(view, t)), counts);
    }

    public FieldElement AddedTo(FieldElement element) =>
        element with
        {
            Defects = [.. listed[element.Id]],
            UnlistedDefectCount = Math.Max(0, counts.GetValueOrDefault(element.Id) - listed[element.Id].Count()),
        };
}
