using AssetMonitor.Server.Features.Drawings;

namespace AssetMonitor.Server.Pages;

/// <summary>A structure's drawings, and the one that a page shows.</summary>
/// <param name="Shown">Null where that is the schematic, or there is nothing to show.</param>
internal sealed record DrawingChoice(
    int StructureId,
    IReadOnlyList<DrawingSummary> Drawings,
    bool HasAxes,
    DrawingSummary? Shown
)
{
    public const int SchematicId = 0;

    public bool ShowsAny => Shown is not null || HasAxes;

    /// <summary>Its pin is chosen at the start.</summary>
    public int? ElementId { get; init; }

    /// <summary>A defect of that element. Its pin, or else its card, is chosen in place of the element's.</summary>
    public int? DefectId { get; init; }

    /// <summary>The same for a gauge.</summary>
    public int? GaugeId { get; init; }

    public string? ElementName { get; init; }

    public bool CanPin { get; init; }

    public static async Task<DrawingChoice> LoadAsync(
        DrawingReader reader,
        int structureId,
        int? wantedId,
        CancellationToken cancel
    )
    {
        var (drawings, hasAxes) = (
            await reader.ListAsync(structureId, cancel),
            await reader.HasAxesAsync(structureId, cancel)
        );
        var inUse = drawings.FindAll(drawing => !drawing.Archived);
        var shown =
            wantedId == SchematicId && hasAxes
                ? null
                : inUse.Find(drawing => drawing.Id == wantedId) ?? inUse.FirstOrDefault();
        return new(structureId, drawings, hasAxes, shown);
    }
}
