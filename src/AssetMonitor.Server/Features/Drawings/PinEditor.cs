using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Drawings;

/// <param name="X">A share of the width, from the left.</param>
/// <param name="Y">A share of the height, from the top.</param>
/// <param name="Kind">By default a photograph or a gauge if one is named, a defect if one or a location is, and else the element.</param>
/// <param name="Location">That of an open defect of the element.</param>
/// <param name="Quantity">The defect's, to tell it from others at its location. With none, the pin stands for all.</param>
/// <param name="DefectId">That of a defect in the register. It takes the place of a location and a quantity.</param>
internal sealed record NewPin(
    int ElementId,
    double X,
    double Y,
    PinKind? Kind = null,
    string? Location = null,
    int? PhotoId = null,
    Quantity? Quantity = null,
    int? DefectId = null,
    int? GaugeId = null
);

/// <summary>A place on a drawing, in shares of its width and its height.</summary>
internal sealed record PinPlace(double X, double Y);

/// <summary>The same with its drawing.</summary>
internal sealed record DrawingSpot(int DrawingId, double X, double Y);

/// <summary>Puts pins on drawings, moves them and takes them off.</summary>
internal sealed class PinEditor(AppDb db, LiveUpdates live)
{
    private const int MaxPins = 5000;

    /// <summary>What is on the drawing already is moved.</summary>
    public async Task<Pin> PinAsync(int drawingId, NewPin wanted, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(drawingId, cancel);
        var (named, alike) = await NamedAsync(drawing, wanted, cancel);
        var pin = alike.Find(each => each.Quantity == named.Quantity)
            ?? (named.Quantity is null ? alike.FirstOrDefault() : null)
            ?? await AddAsync(named, mayBeClosed: false, cancel);
        (pin.X, pin.Y) = (wanted.X, wanted.Y);
        await CommitAsync(write, drawing, cancel);
        return pin;
    }

    /// <summary>Makes a page's change, unless someone else has changed that pin since. A repeat does nothing.</summary>
    /// <param name="shown">Where the page showed the pin; null if it showed none.</param>
    /// <param name="isUndo">It may then bring back the pin of a defect that has closed.</param>
    /// <returns>Null for a pin that is removed.</returns>
    public async Task<Pin?> ChangeAsync(
        int drawingId,
        NewPin wanted,
        PinPlace? shown,
        bool isRemoved,
        bool isUndo,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(drawingId, cancel);
        var (named, alike) = await NamedAsync(drawing, wanted, cancel);
        var pin = alike.Find(each => each.Quantity == named.Quantity);
        var stored = pin is null ? null : new PinPlace(pin.X, pin.Y);
        if (stored == (isRemoved ? null : new PinPlace(wanted.X, wanted.Y)))
            return pin;
        if (stored != shown)
            throw FieldText.Refused(WhatChanged(shown, stored));

        pin ??= await AddAsync(named, mayBeClosed: isUndo, cancel);
        if (isRemoved)
            db.Remove(pin);
        else
            (pin.X, pin.Y) = (wanted.X, wanted.Y);
        await CommitAsync(write, drawing, cancel);
        return isRemoved ? null : pin;
    }

    public async Task UnpinAsync(int drawingId, int pinId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(drawingId, cancel);
        db.Remove(
            await db
                .Pins.Include(each => each.Element)
                .OneAsync(each => each.Id == pinId && each.DrawingId == drawingId, cancel)
        );
        await CommitAsync(write, drawing, cancel);
    }

    /// <summary>Pins a defect that the caller's write is recording.</summary>
    /// <returns>Why it got no pin. That must not cost the defect itself.</returns>
    public async Task<Message?> PinNewAsync(StoredDefect defect, DrawingSpot spot, CancellationToken cancel)
    {
        CheckPlace(spot.X, spot.Y);
        var drawings = db.Drawings.Where(each => each.StructureId == defect.Element.StructureId);
        if (await drawings.SingleOrDefaultAsync(each => each.Id == spot.DrawingId, cancel) is not { } drawing)
            return Message.Of($"It has no pin, because its drawing was archived.");
        if (!await HasRoomAsync(drawing.Id, cancel))
            return Message.Of($"It has no pin, because a drawing may have {MaxPins:N0} pins.");

        db.Pins.Add(
            new()
            {
                Drawing = drawing,
                Element = defect.Element,
                Kind = PinKind.Defect,
                Defect = defect,
                X = spot.X,
                Y = spot.Y,
            }
        );
        return null;
    }

    private static void CheckPlace(double x, double y)
    {
        foreach (var (field, share) in new[] { ("x", x), ("y", y) })
            InputGuard.Require(
                share is >= 0 and <= 1,
                field,
                $"Give x and y as shares of the width and the height, from 0 to 1."
            );
    }

    private static FormattableString WhatChanged(PinPlace? shown, PinPlace? stored)
    {
        if (shown is null)
            return $"This was already pinned in another tab or by someone else, and that pin is kept.";
        if (stored is null)
            return $"This pin has been removed in another tab or by someone else.";
        return $"This pin has been moved in another tab or by someone else, and stays where it was moved to.";
    }

    private static PinKind KindOf(NewPin pin)
    {
        var namesDefect = pin.Location is not null || pin.Quantity is not null || pin.DefectId is not null;
        var kind = pin.Kind
            ?? (
                pin.PhotoId is not null ? PinKind.Photo
                : pin.GaugeId is not null ? PinKind.Gauge
                : namesDefect ? PinKind.Defect
                : PinKind.Element
            );
        var fitsItsKind =
            (kind == PinKind.Photo) == (pin.PhotoId is not null) && (kind == PinKind.Defect || !namesDefect);
        InputGuard.Require(
            fitsItsKind && Enum.IsDefined(kind),
            "kind",
            $"A pin of a photograph needs its id, and only a pin of a defect has a location."
        );
        InputGuard.Require(
            (kind == PinKind.Gauge) == (pin.GaugeId is not null),
            "gaugeId",
            $"A pin of a gauge needs its id, and no other pin has one."
        );
        return kind;
    }

    private Task<Drawing> FindAsync(int id, CancellationToken cancel) =>
        db.Drawings.Include(each => each.Structure).OneAsync(each => each.Id == id, cancel);

    /// <returns>The pin as it would be if new, and the stored ones of its element, kind and location.</returns>
    private async Task<(Pin Named, List<Pin> Alike)> NamedAsync(
        Drawing drawing,
        NewPin wanted,
        CancellationToken cancel
    )
    {
        CheckPlace(wanted.X, wanted.Y);

        var elements = await AssetEditor.ElementsOfAsync(
            db,
            drawing.StructureId,
            [wanted.ElementId],
            "elementId",
            cancel
        );
        var named = new Pin
        {
            Drawing = drawing,
            Element = elements.Single(),
            Kind = KindOf(wanted),
            Location = string.IsNullOrWhiteSpace(wanted.Location) ? null : wanted.Location.Trim(),
            Quantity = wanted.Quantity,
            PhotoId = wanted.PhotoId,
            GaugeId = wanted.GaugeId,
        };
        if (wanted.GaugeId is { } gaugeId)
            InputGuard.Require(
                await db.Gauges.AnyAsync(each => each.Id == gaugeId && each.ElementId == wanted.ElementId, cancel),
                "gaugeId",
                $"{named.Element.Name} has no such gauge. It may have been archived."
            );
        if (wanted.DefectId is { } defectId)
            await NameDefectAsync(named, defectId, cancel);
        var ofElement = await db
            .Pins.Where(each => each.DrawingId == drawing.Id && each.ElementId == wanted.ElementId)
            .OrderBy(each => each.Id)
            .ToListAsync(cancel);
        return (
            named,
            ofElement.FindAll(each =>
                each.Kind == named.Kind
                && each.PhotoId == named.PhotoId
                && each.GaugeId == named.GaugeId
                && each.DefectId == named.DefectId
                && OpenDefects.IsSamePlace(each.Location, named.Location)
            )
        );
    }

    // A derived defect has one pin, whether it is named by its row or by its location.
    private async Task NameDefectAsync(Pin pin, int defectId, CancellationToken cancel)
    {
        var defect = await db
            .Defects.AsNoTracking()
            .SingleOrDefaultAsync(each => each.Id == defectId && each.ElementId == pin.Element.Id, cancel);
        InputGuard.Require(defect is not null, "defectId", $"{pin.Element.Name} has no such defect.");
        pin.DefectId = defect!.Derived is null ? defectId : null;
        (pin.Location, pin.Quantity) = (defect.Derived?.Location, defect.Derived?.Quantity);
    }

    private async Task<bool> HasRoomAsync(int drawingId, CancellationToken cancel) =>
        await db.Pins.CountAsync(each => each.DrawingId == drawingId, cancel) < MaxPins;

    private async Task<Pin> AddAsync(Pin pin, bool mayBeClosed, CancellationToken cancel)
    {
        var (drawingId, element) = (pin.Drawing.Id, pin.Element);
        InputGuard.Require(
            await HasRoomAsync(drawingId, cancel),
            "elementId",
            $"A drawing may have {MaxPins:N0} pins."
        );
        if (pin.Kind == PinKind.Photo)
        {
            var isItsOwn = await db.Photos.AnyAsync(
                photo => photo.Id == pin.PhotoId && photo.Inspection.ElementId == element.Id,
                cancel
            );
            InputGuard.Require(isItsOwn, "photoId", $"{element.Name} has no such photograph.");
        }
        else if (pin is { Kind: PinKind.Defect, DefectId: null } && !mayBeClosed)
        {
            var defects = await OpenDefects.OfAsync(db, [element], cancel);
            InputGuard.Require(
                defects[element.Id].Any(pin.StandsFor),
                "location",
                $"{element.Name} has no open defect at that location."
            );
        }

        return db.Pins.Add(pin).Entity;
    }

    private async Task CommitAsync(WriteTransaction write, Drawing drawing, CancellationToken cancel)
    {
        await write.CommitAsync(cancel);
        live.Changed([drawing.Structure.SiteId]);
    }
}
