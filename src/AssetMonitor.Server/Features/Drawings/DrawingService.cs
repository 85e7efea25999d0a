using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Drawings;

/// <param name="X">A share of the width, from the left.</param>
/// <param name="Y">A share of the height, from the top.</param>
/// <param name="Kind">By default a photograph if one is named, a defect if a location is, and else the element.</param>
/// <param name="Location">That of an open defect of the element.</param>
internal sealed record NewPin(
    int ElementId,
    double X,
    double Y,
    PinKind? Kind = null,
    string? Location = null,
    int? PhotoId = null
);

internal sealed record DrawingEdit(string Name) : Edit;

/// <summary>Adds drawings, and puts pins on them.</summary>
internal sealed class DrawingService(AppDb db, LiveUpdates live, PdfPicture pdfPicture, TimeProvider clock)
{
    // A phone's browser cannot hold much more.
    private const int LongestPx = 5000;
    private const int MaxDrawings = 100;
    private const int MaxPins = 5000;

    /// <param name="page">Of a PDF, counted from 1.</param>
    public async Task<Drawing> AddAsync(int structureId, string? name, byte[] file, int? page, CancellationToken cancel)
    {
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        name = string.IsNullOrWhiteSpace(name) ? null : NameGuard.Checked(name);
        var picture = await PictureOfAsync(file, page ?? 1, cancel);

        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
        var count = await db.Drawings.CountAsync(each => each.StructureId == structureId, cancel);
        InputGuard.Require(
            count < MaxDrawings,
            "file",
            $"A structure may have {MaxDrawings} drawings. Archive one first."
        );
        var drawing = new Drawing
        {
            Structure = structure,
            Name = name ?? $"{structure.Name} {count + 1}",
            WidthPx = picture.WidthPx,
            HeightPx = picture.HeightPx,
        };
        db.DrawingFiles.Add(
            new()
            {
                Drawing = drawing,
                Picture = picture.Content,
                Original = file,
            }
        );
        await CommitAsync(write, drawing, cancel);
        return drawing;
    }

    public async Task<Drawing> RenameAsync(int drawingId, DrawingEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(db.Drawings, drawingId, cancel);
        edit.CheckIsOf(drawing.Revision++);
        drawing.Name = NameGuard.Checked(edit.Name);
        await CommitAsync(write, drawing, cancel);
        return drawing;
    }

    public async Task SetArchivedAsync(int drawingId, bool archived, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(db.Drawings.WithArchived(), drawingId, cancel);
        (drawing.ArchivedUtc, drawing.Revision) = (archived ? clock.UtcNow() : null, drawing.Revision + 1);
        await CommitAsync(write, drawing, cancel);
    }

    /// <summary>What is on the drawing already is moved.</summary>
    public async Task<Pin> PinAsync(int drawingId, NewPin wanted, CancellationToken cancel)
    {
        InputGuard.Require(
            wanted.X is >= 0 and <= 1,
            "x",
            $"Give x and y as shares of the width and the height, from 0 to 1."
        );
        InputGuard.Require(
            wanted.Y is >= 0 and <= 1,
            "y",
            $"Give x and y as shares of the width and the height, from 0 to 1."
        );
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(db.Drawings, drawingId, cancel);
        var element = (
            await AssetEditor.ElementsOfAsync(db, drawing.StructureId, [wanted.ElementId], "elementId", cancel)
        ).Single();
        var kind = KindOf(wanted);
        var location = string.IsNullOrWhiteSpace(wanted.Location) ? null : wanted.Location.Trim();

        var alike = await db
            .Pins.Where(each => each.DrawingId == drawingId && each.ElementId == element.Id)
            .ToListAsync(cancel);
        var pin = alike.Find(each =>
            each.Kind == kind && each.PhotoId == wanted.PhotoId && OpenDefects.IsSamePlace(each.Location, location)
        );
        if (pin is null)
        {
            pin = new()
            {
                Drawing = drawing,
                Element = element,
                Kind = kind,
                Location = location,
                PhotoId = wanted.PhotoId,
            };
            await CheckNewAsync(pin, cancel);
            db.Pins.Add(pin);
        }

        (pin.X, pin.Y) = (wanted.X, wanted.Y);
        await CommitAsync(write, drawing, cancel);
        return pin;
    }

    public async Task UnpinAsync(int drawingId, int pinId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDrawingAsync(drawingId, cancel);
        var drawing = await FindAsync(db.Drawings, drawingId, cancel);
        db.Remove(
            await db
                .Pins.Include(each => each.Element)
                .OneAsync(each => each.Id == pinId && each.DrawingId == drawingId, cancel)
        );
        await CommitAsync(write, drawing, cancel);
    }

    private async Task<Picture> PictureOfAsync(byte[] file, int page, CancellationToken cancel)
    {
        var type = FileTypes.Of(file);
        InputGuard.Require(
            type is not (null or FileTypes.Heic),
            "file",
            $"The file is no picture that a drawing can be: send PNG, JPEG or PDF."
        );
        var pixels = type == FileTypes.Pdf ? await pdfPicture.OfPageAsync(file, page, LongestPx, cancel) : file;
        return await Picture.FitAsync(pixels, LongestPx, asJpeg: type == FileTypes.Jpeg, cancel);
    }

    private static PinKind KindOf(NewPin pin)
    {
        var kind = pin.Kind
            ?? (
                pin.PhotoId is not null ? PinKind.Photo
                : pin.Location is not null ? PinKind.Defect
                : PinKind.Element
            );
        var fitsItsKind =
            (kind == PinKind.Photo) == (pin.PhotoId is not null) && (kind == PinKind.Defect || pin.Location is null);
        InputGuard.Require(
            fitsItsKind && Enum.IsDefined(kind),
            "kind",
            $"A pin of a photograph needs its id, and only a pin of a defect has a location."
        );
        return kind;
    }

    private static Task<Drawing> FindAsync(IQueryable<Drawing> drawings, int id, CancellationToken cancel) =>
        drawings.Include(each => each.Structure).OneAsync(each => each.Id == id, cancel);

    private async Task CheckNewAsync(Pin pin, CancellationToken cancel)
    {
        var (drawingId, element) = (pin.Drawing.Id, pin.Element);
        InputGuard.Require(
            await db.Pins.CountAsync(each => each.DrawingId == drawingId, cancel) < MaxPins,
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
        else if (pin.Kind == PinKind.Defect)
        {
            var defects = await OpenDefects.OfAsync(db, [element], cancel);
            InputGuard.Require(
                defects[element.Id].Any(defect => OpenDefects.IsSamePlace(defect.Location, pin.Location)),
                "location",
                $"{element.Name} has no open defect at that location."
            );
        }
    }

    private async Task CommitAsync(WriteTransaction write, Drawing drawing, CancellationToken cancel)
    {
        await write.CommitAsync(cancel);
        live.Changed([drawing.Structure.SiteId]);
    }
}
