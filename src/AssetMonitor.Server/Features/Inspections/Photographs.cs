using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Inspections;

/// <summary>A photograph with the inspection that it was taken at.</summary>
internal sealed record ElementPhoto(int Id, int InspectionId, int ElementId, DateOnly Date, string FileName)
{
    /// <summary>The newest first. Those of an archived inspection are left out.</summary>
    public static IQueryable<ElementPhoto> Query(IQueryable<Photo> photos) =>
        photos
            .OrderByDescending(photo => photo.Inspection.Date)
            .ThenBy(photo => photo.Id)
            .Select(photo => new ElementPhoto(
                photo.Id,
                photo.InspectionId,
                photo.Inspection.ElementId,
                photo.Inspection.Date,
                photo.FileName
            ));
}

/// <summary>Keeps each photograph as it came, with a thumbnail for pages and reports.</summary>
internal sealed partial class Photographs(AppDb db, LiveUpdates live, ILogger<Photographs> log)
{
    /// <summary>Sending the same file again adds nothing.</summary>
    public async Task<int> AddAsync(int inspectionId, string fileName, byte[] content, CancellationToken cancel)
    {
        var contentType = PhotoFiles.CheckedTypeOf(fileName, content);
        var jpeg = await PhotoFiles.ShrunkAsync(fileName, content, cancel);
        var hash = PhotoFiles.HashOf(content);
        await using var write = await db.WriteAtInspectionAsync(inspectionId, cancel);
        var inspection = await db
            .Inspections.WithArchived()
            .Include(each => each.Element.Structure)
            .OneAsync(each => each.Id == inspectionId && each.Element.ArchivedUtc == null, cancel);
        var knownId = await db
            .Photos.WithArchived()
            .Where(each => each.InspectionId == inspectionId && each.Hash == hash)
            .Select(each => each.Id)
            .FirstOrDefaultAsync(cancel);
        if (knownId > 0)
            return knownId;

        var photo = new Photo
        {
            Inspection = inspection,
            FileName = fileName,
            ContentType = contentType,
            Hash = hash,
            Content = content,
        };
        db.Thumbnails.Add(new() { Photo = photo, Jpeg = jpeg });
        await write.CommitAsync(cancel);
        live.Changed([inspection.Element.Structure.SiteId]);
        return photo.Id;
    }

    public async Task<Download> OriginalAsync(int inspectionId, int photoId, CancellationToken cancel)
    {
        var photo = await OneAsync(inspectionId, photoId, cancel);
        return new(null, photo.ContentType, photo.Content) { IsReused = true };
    }

    public async Task<Download> ThumbnailAsync(int inspectionId, int photoId, CancellationToken cancel) =>
        PhotoFiles.ThumbnailOf(await ThumbnailJpegAsync(inspectionId, photoId, cancel));

    /// <returns>Nothing for a photograph that cannot be decoded.</returns>
    public async Task<byte[]> ThumbnailJpegAsync(int inspectionId, int photoId, CancellationToken cancel) =>
        await db
            .Thumbnails.WithArchived()
            .Where(each => each.PhotoId == photoId && each.Photo.InspectionId == inspectionId)
            .Select(each => each.Jpeg)
            .SingleOrDefaultAsync(cancel)
        ?? await AddThumbnailAsync(await OneAsync(inspectionId, photoId, cancel), cancel);

    // Release 0.1.0 stored no thumbnails, and did not check that a photograph could be read.
    private async Task<byte[]> AddThumbnailAsync(Photo photo, CancellationToken cancel)
    {
        byte[] jpeg;
        try
        {
            jpeg = await PhotoFiles.ShrunkAsync(photo.FileName, photo.Content, cancel);
        }
        catch (InputException refused)
        {
            LogUnreadable(photo.Id, photo.InspectionId, refused.Problems[0].Message);
            jpeg = [];
        }

        await using var write = await db.WriteAtInspectionAsync(photo.InspectionId, cancel);
        if (!await db.Thumbnails.WithArchived().AnyAsync(each => each.PhotoId == photo.Id, cancel))
            db.Thumbnails.Add(new() { PhotoId = photo.Id, Jpeg = jpeg });

        await write.CommitAsync(cancel);
        return jpeg;
    }

    private Task<Photo> OneAsync(int inspectionId, int photoId, CancellationToken cancel) =>
        db
            .Photos.WithArchived()
            .AsNoTracking()
            .OneAsync(each => each.Id == photoId && each.InspectionId == inspectionId, cancel);

    [LoggerMessage(LogLevel.Warning, "Photograph {PhotoId} of inspection {InspectionId} gets no thumbnail. {Cause}")]
    private partial void LogUnreadable(int photoId, int inspectionId, Message cause);
}
