using AssetMonitor.Server.Features.Inspections;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Defects;

internal sealed record DefectPhotoView(int Id, string FileName, string? Caption);

internal sealed record PhotoCaption(string? Caption);

/// <summary>Keeps each photograph of a defect as it came, with a thumbnail for pages and reports.</summary>
internal sealed partial class DefectPhotographs(AppDb db, LiveUpdates live, ILogger<DefectPhotographs> log)
{
    /// <summary>Sending the same file again adds nothing.</summary>
    public async Task<DefectPhotoView> AddAsync(
        int defectId,
        int entryId,
        string fileName,
        byte[] content,
        string? caption,
        CancellationToken cancel
    )
    {
        var (contentType, hash) = (PhotoFiles.CheckedTypeOf(fileName, content), PhotoFiles.HashOf(content));
        var jpeg = await PhotoFiles.ShrunkAsync(fileName, content, cancel);

        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var entry = await db
            .DefectEntries.Include(each => each.Photos)
            .Include(each => each.Defect.Element.Structure)
            .OneAsync(each => each.Id == entryId && each.DefectId == defectId, cancel, "entry");
        var photo = entry.Photos.Find(each => each.Hash == hash);
        if (photo is null)
        {
            photo = new()
            {
                Entry = entry,
                FileName = fileName,
                ContentType = contentType,
                Hash = hash,
            };
            db.DefectPhotoFiles.Add(new() { Photo = photo, Content = content });
            db.DefectThumbnails.Add(new() { Photo = photo, Jpeg = jpeg });
        }
        photo.Caption ??= DefectChecks.Note(caption, "caption");

        // What someone added by hand does not go with a file that gave it too.
        photo.IsImported = false;
        await write.CommitAsync(cancel);
        live.Changed([entry.Defect.Element.Structure.SiteId]);
        return new(photo.Id, photo.FileName, photo.Caption);
    }

    public async Task SetCaptionAsync(int defectId, int photoId, string? caption, CancellationToken cancel)
    {
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        var photo = await db
            .DefectPhotos.Include(each => each.Entry.Defect.Element.Structure)
            .OneAsync(each => each.Id == photoId && each.Entry.DefectId == defectId, cancel, "photograph");
        photo.Caption = DefectChecks.Note(caption, "caption");
        await write.CommitAsync(cancel);
        live.Changed([photo.Entry.Defect.Element.Structure.SiteId]);
    }

    public async Task<Download> OriginalAsync(int defectId, int photoId, CancellationToken cancel)
    {
        var file = await FileAsync(defectId, photoId, cancel);
        return new(null, file.Photo.ContentType, file.Content) { IsReused = true };
    }

    public async Task<Download> ThumbnailAsync(int defectId, int photoId, CancellationToken cancel) =>
        PhotoFiles.ThumbnailOf(await ThumbnailJpegAsync(defectId, photoId, cancel));

    /// <returns>Nothing for a photograph that cannot be decoded.</returns>
    public async Task<byte[]> ThumbnailJpegAsync(int defectId, int photoId, CancellationToken cancel) =>
        await db
            .DefectThumbnails.Where(each => each.PhotoId == photoId && each.Photo.Entry.DefectId == defectId)
            .Select(each => each.Jpeg)
            .SingleOrDefaultAsync(cancel)
        ?? await AddThumbnailAsync(defectId, await FileAsync(defectId, photoId, cancel), cancel);

    private async Task<byte[]> AddThumbnailAsync(int defectId, DefectPhotoFile file, CancellationToken cancel)
    {
        byte[] jpeg;
        try
        {
            jpeg = await PhotoFiles.ShrunkAsync(file.Photo.FileName, file.Content, cancel);
        }
        catch (InputException refused)
        {
            LogUnreadable(file.PhotoId, defectId, refused.Problems[0].Message);
            jpeg = [];
        }
        await using var write = await db.WriteAtDefectAsync(defectId, cancel);
        if (
            !await db.DefectThumbnails.AnyAsync(each => each.PhotoId == file.PhotoId, cancel)
            && await db.DefectPhotos.AnyAsync(each => each.Id == file.PhotoId, cancel)
        )
            db.DefectThumbnails.Add(new() { PhotoId = file.PhotoId, Jpeg = jpeg });
        await write.CommitAsync(cancel);
        return jpeg;
    }

    private Task<DefectPhotoFile> FileAsync(int defectId, int photoId, CancellationToken cancel) =>
        db
            .DefectPhotoFiles.AsNoTracking()
            .Include(each => each.Photo)
            .OneAsync(each => each.PhotoId == photoId && each.Photo.Entry.DefectId == defectId, cancel, "photograph");

    [LoggerMessage(LogLevel.Warning, "Photograph {PhotoId} of defect {DefectId} gets no thumbnail. {Cause}")]
    private partial void LogUnreadable(int photoId, int defectId, Message cause);
}
