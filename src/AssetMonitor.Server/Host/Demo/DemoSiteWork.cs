using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Gives the invented plant its photographs and its drawing.</summary>
internal sealed class DemoSiteWork(AppDb db, Photographs photographs, DrawingService drawingService, PinEditor pins)
{
    public async Task AddAsync(CancellationToken cancel)
    {
        await PhotographAsync("Door beam", 3, cancel);
        await PhotographAsync("Basin wall", 2, cancel);
        var photoId = await PhotographAsync("Column D7", 2, cancel);

        var ids = await db
            .Elements.Where(element => element.Structure.Name == "Silo 2")
            .ToDictionaryAsync(element => element.Name, element => element.Id, cancel);
        var silo = await db.Structures.SingleAsync(structure => structure.Name == "Silo 2", cancel);
        var plan = await drawingService.AddAsync(
            silo.Id,
            "Columns, level 0",
            DemoPictures.SiloPlan(),
            page: null,
            cancel
        );
        async Task PinAsync(string element, double column, double row, PinKind kind = PinKind.Element)
        {
            var (x, y) = DemoPictures.ShareAt(column, row);
            await pins.PinAsync(
                plan.Id,
                new(ids[element], x, y, kind, PhotoId: kind == PinKind.Photo ? photoId : null),
                cancel
            );
        }

        foreach (var (row, letter) in DemoPictures.SiloRows.Index())
        {
            for (var column = 1; column <= DemoPictures.SiloColumns; column++)
                await PinAsync($"Column {letter}{column}", column, row);
        }

        await PinAsync("Column D7", 7.35, 3.3, PinKind.Defect);
        await PinAsync("Column D7", 7.35, 2.7, PinKind.Photo);
        foreach (
            var (name, column, row) in new[] { (DemoGauges.Growing, 9.4, 1.65), (DemoGauges.Breathing, 2.4, 0.35) }
        )
        {
            var gauge = await db.Gauges.SingleAsync(each => each.Name == name, cancel);
            var (x, y) = DemoPictures.ShareAt(column, row);
            await pins.PinAsync(plan.Id, new(gauge.ElementId, x, y, GaugeId: gauge.Id), cancel);
        }
    }

    /// <returns>The last one's id.</returns>
    private async Task<int> PhotographAsync(string element, int count, CancellationToken cancel)
    {
        var inspectionId = await db
            .Inspections.Where(each => each.Element.Name == element)
            .MaxAsync(each => each.Id, cancel);
        var photoId = 0;
        for (var number = 1; number <= count; number++)
            photoId = await photographs.AddAsync(
                inspectionId,
                $"{element} {number}.jpg",
                DemoPhotographs.RustyCrack(10 * element.Length + number),
                cancel
            );

        return photoId;
    }
}
