using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Drawings;

internal sealed record DrawingEdit(string Name) : Edit;

/// <summary>Adds, renames and archives drawings.</summary>
internal sealed class DrawingService(AppDb db, LiveUpdates live, PdfPicture pdfPicture, TimeProvider clock)
{
    // A phone's browser cannot hold much more.
    private const int LongestPx = 5000;
    private const int MaxDrawings = 100;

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

    private async Task<Picture> PictureOfAsync(byte[] file, int page, CancellationToken cancel)
    {
        var type = FileTypes.Of(file);
        InputGuard.Require(
            type is not (null or FileTypes.Heic),
            "file",
            $"The file is not a picture that can be used as a drawing: send PNG, JPEG or PDF."
        );
        var pixels = type == FileTypes.Pdf ? await pdfPicture.OfPageAsync(file, page, LongestPx, cancel) : file;
        return await Picture.FitAsync(pixels, LongestPx, asJpeg: type == FileTypes.Jpeg, cancel);
    }

    private static Task<Drawing> FindAsync(IQueryable<Drawing> drawings, int id, CancellationToken cancel) =>
        drawings.Include(each => each.Structure).OneAsync(each => each.Id == id, cancel);

    private async Task CommitAsync(WriteTransaction write, Drawing drawing, CancellationToken cancel)
    {
        await write.CommitAsync(cancel);
        live.Changed([drawing.Structure.SiteId]);
    }
}
