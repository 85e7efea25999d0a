using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>A defect's pin, with the drawing that it is on.</summary>
internal sealed record DefectPlace(int DrawingId, string Drawing, double X, double Y);

/// <summary>Where one defect is on its structure's drawings.</summary>
/// <param name="HasDrawings">The structure has a drawing that it could be pinned on.</param>
internal sealed record DefectPlaces(int DefectId, int StructureId, bool HasDrawings, IReadOnlyList<DefectPlace> Places)
{
    public static async Task<DefectPlaces> LoadAsync(AppDb db, int defectId, CancellationToken cancel)
    {
        var defect = await db
            .Defects.AsNoTracking()
            .Include(each => each.Element)
            .OneAsync(each => each.Id == defectId, cancel, "defect");
        var pins = await db
            .Pins.AsNoTracking()
            .Include(pin => pin.Drawing)
            .Where(pin => pin.ElementId == defect.ElementId && pin.Kind == PinKind.Defect)
            .OrderBy(pin => pin.DrawingId)
            .ToListAsync(cancel);
        var structureId = defect.Element.StructureId;
        return new(
            defectId,
            structureId,
            await db.Drawings.AnyAsync(drawing => drawing.StructureId == structureId, cancel),
            [
                .. pins.Where(pin => defect.Derived is { } derived ? pin.StandsFor(derived) : pin.DefectId == defectId)
                    .Select(pin => new DefectPlace(pin.DrawingId, pin.Drawing.Name, pin.X, pin.Y)),
            ]
        );
    }
}
