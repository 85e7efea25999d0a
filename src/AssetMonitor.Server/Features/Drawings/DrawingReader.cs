using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>Drawings and schematics, with today's statuses on their pins.</summary>
internal sealed class DrawingReader(AppDb db, ForecastSettings settings, Text t, TimeProvider clock)
{
    /// <summary>The archived ones too.</summary>
    public async Task<List<DrawingSummary>> ListAsync(int structureId, CancellationToken cancel)
    {
        await StructureAsync(structureId, cancel);
        return await db
            .Drawings.WithArchived()
            .Where(drawing => drawing.StructureId == structureId)
            .OrderBy(drawing => drawing.Id)
            .Select(drawing => new DrawingSummary(
                drawing.Id,
                drawing.Name,
                drawing.WidthPx,
                drawing.HeightPx,
                drawing.Revision,
                drawing.ArchivedUtc != null
            ))
            .ToListAsync(cancel);
    }

    public async Task<DrawingView> OneAsync(int drawingId, CancellationToken cancel)
    {
        var drawing = await db
            .Drawings.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == drawingId, cancel);
        var today = clock.TodayAt(drawing.Structure.Site);
        var pins = await PinsAsync(db.Pins.Where(pin => pin.DrawingId == drawingId), today, cancel);
        var elementCount = await db.Elements.CountAsync(element => element.StructureId == drawing.StructureId, cancel);
        var unpinnedCount = elementCount - pins.Count(pin => pin.Kind == PinKind.Element);
        return new(
            drawing.Id,
            drawing.StructureId,
            drawing.Name,
            drawing.WidthPx,
            drawing.HeightPx,
            today,
            unpinnedCount,
            [.. pins.Where(pin => pin.Kind != PinKind.Gauge)]
        )
        {
            Revision = drawing.Revision,
            GaugePins = [.. pins.Where(pin => pin.Kind == PinKind.Gauge)],
        };
    }

    public async Task<PinView> PinAsync(Pin pin, CancellationToken cancel)
    {
        var structure = await StructureAsync(pin.Drawing.StructureId, cancel);
        var pins = await PinsAsync(db.Pins.Where(each => each.Id == pin.Id), clock.TodayAt(structure.Site), cancel);
        return pins.SingleOrDefault() ?? throw new NotFoundException(nameof(Pin));
    }

    /// <returns>Null where the elements name no axes.</returns>
    public async Task<DrawingView?> SchematicAsync(int structureId, CancellationToken cancel)
    {
        var today = clock.TodayAt((await StructureAsync(structureId, cancel)).Site);
        var elements = await db
            .Elements.AsNoTracking()
            .Where(element => element.StructureId == structureId)
            .OrderBy(element => element.SortKey)
            .ToListAsync(cancel);
        if (Schematic.Of(elements) is not { } grid)
            return null;

        PinView[] pins = [.. grid.Pins.Select(pin => PinView.Of(pin, pin.Element, today, settings))];
        return new(
            null,
            structureId,
            t[$"Schematic"],
            grid.WidthPx,
            grid.HeightPx,
            today,
            elements.Count - pins.Length,
            pins
        )
        {
            Axes = grid.Axes,
        };
    }

    /// <summary>Whether there is a schematic, without loading the forecasts' headlines.</summary>
    public async Task<bool> HasAxesAsync(int structureId, CancellationToken cancel)
    {
        var elements = await db
            .Elements.Where(element => element.StructureId == structureId)
            .Select(element => new Element
            {
                Name = element.Name,
                Spec = element.Spec,
                OwnColumns = element.OwnColumns,
            })
            .ToListAsync(cancel);
        return Schematic.Of(elements) is not null;
    }

    /// <summary>Its drawings or, with none, its schematic.</summary>
    public async Task<List<DrawingView>> AllAsync(int structureId, CancellationToken cancel)
    {
        var views = new List<DrawingView>();
        foreach (var drawing in (await ListAsync(structureId, cancel)).Where(drawing => !drawing.Archived))
            views.Add(await OneAsync(drawing.Id, cancel));

        return views.Count == 0 && await SchematicAsync(structureId, cancel) is { } schematic ? [schematic] : views;
    }

    public async Task<Download> PictureAsync(int drawingId, CancellationToken cancel)
    {
        var picture = await FileOf(drawingId).Select(file => file.Picture).OneAsync(_ => true, cancel, nameof(Drawing));
        return new(null, FileTypes.Of(picture)!, picture) { IsReused = true };
    }

    public async Task<Download> OriginalAsync(int drawingId, CancellationToken cancel)
    {
        var found = await FileOf(drawingId)
            .Select(file => new { file.Drawing.Name, file.Original })
            .OneAsync(_ => true, cancel, nameof(Drawing));
        var type = FileTypes.Of(found.Original)!;
        return new($"{found.Name}.{type.Split('/')[1]}", type, found.Original);
    }

    private IQueryable<DrawingFile> FileOf(int drawingId) =>
        db.DrawingFiles.WithArchived().Where(file => file.DrawingId == drawingId);

    private Task<Structure> StructureAsync(int structureId, CancellationToken cancel) =>
        db.Structures.AsNoTracking().Include(each => each.Site).OneAsync(each => each.Id == structureId, cancel);

    private async Task<PinView[]> PinsAsync(IQueryable<Pin> chosen, DateOnly today, CancellationToken cancel)
    {
        var pins = await chosen
            .AsNoTracking()
            .Where(pin =>
                pin.PhotoId == null || db.Inspections.Any(inspection => inspection.Id == pin.Photo!.InspectionId)
            )
            .Include(pin => pin.Element)
            .Include(pin => pin.Defect)
            .OrderBy(pin => pin.Id)
            .ToListAsync(cancel);
        var ofDerived = pins.Where(pin => pin is { Kind: PinKind.Defect, DefectId: null });
        var open = await OpenDefects.OfAsync(db, ofDerived.Select(pin => pin.Element), cancel);
        int[] elementIds = [.. ofDerived.Select(pin => pin.ElementId).Distinct()];
        var derivedRows = await db
            .Defects.AsNoTracking()
            .Where(row => row.Derived != null && elementIds.Contains(row.ElementId))
            .OrderByDescending(row => row.IsOpen)
            .ThenBy(row => row.Id)
            .ToListAsync(cancel);
        var rowsByElement = derivedRows.ToLookup(row => row.ElementId);
        int[] gaugeIds = [.. pins.Select(pin => pin.GaugeId).OfType<int>()];
        var gauges = gaugeIds is []
            ? []
            : await db
                .Gauges.AsNoTracking()
                .Where(gauge => gaugeIds.Contains(gauge.Id))
                .ToDictionaryAsync(gauge => gauge.Id, cancel);
        return
        [
            .. from pin in pins
            where pin.GaugeId is not { } id || gauges.ContainsKey(id)
            let view = PinView.Of(pin, pin.Element, today, settings)
            select pin.GaugeId is { } gaugeId ? OfGauge(view, gauges[gaugeId])
            : pin.Kind != PinKind.Defect ? view
            : pin.Defect is { } recorded ? OfRecorded(view, recorded)
            : OfDerived(view, pin, [.. open[pin.ElementId]], rowsByElement[pin.ElementId]),
        ];
    }

    private PinView OfGauge(PinView view, Gauge gauge) =>
        view with
        {
            GaugeId = gauge.Id,
            Gauge = gauge.Name,
            GaugeState = GaugeStates.Of(gauge, clock.UtcNow()),
        };

    private PinView OfRecorded(PinView view, StoredDefect defect) =>
        view with
        {
            DefectId = defect.Id,
            Reference = defect.Reference,
            DefectKind = defect.Kind,
            DefectName = t[defect.Kind],
            Severity = defect.Severity,
            DefectState = defect.State,
            Location = defect.Location,
            IsClosed = !defect.IsOpen,
        };

    private PinView OfDerived(PinView view, Pin pin, Defect[] open, IEnumerable<StoredDefect> rows)
    {
        // A failed forecast lists no defects, and one with very many lists only some. Neither has closed the rest.
        var listsAll = pin.Element.Status != Status.Failed && open.Length < Forecaster.MostDefectsListed;
        return view with
        {
            IsClosed = listsAll && !open.Any(pin.StandsFor),
            QuantityName = pin.Quantity is { } quantity ? t[quantity] : null,
            DerivedIds = [.. rows.Where(row => pin.StandsFor(row.Derived!)).Select(row => row.Id)],
        };
    }
}
