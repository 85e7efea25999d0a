using System.Security.Cryptography;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

internal sealed record AttachmentView(int Id, string FileName, int SizeBytes, string By, DateTime AddedUtc);

/// <summary>Keeps a work's files in the database, so that every backup has them. The parts of a split work share theirs.</summary>
internal sealed class WorkAttachments(AppDb db, LiveUpdates live, TimeProvider clock)
{
    public const int MostMegabytes = 20;
    public const int MostFiles = 30;

    public Task<List<AttachmentView>> ListAsync(int firstWorkId, CancellationToken cancel) =>
        db
            .WorkAttachments.Where(each => each.WorkId == firstWorkId)
            .OrderBy(each => each.Id)
            .Select(each => new AttachmentView(each.Id, each.FileName, each.SizeBytes, each.By, each.AddedUtc))
            .ToListAsync(cancel);

    public static void CheckSize(string? sentName, long bytes)
    {
        var name = UploadedFile.NameOf(sentName);
        InputGuard.Require(bytes > 0, "file", $"{name} is empty.");
        InputGuard.Require(bytes <= MostMegabytes * 1024 * 1024, "file", $"{name} is larger than {MostMegabytes} MB.");
    }

    /// <summary>A file that is there already is kept once.</summary>
    public async Task AddAsync(int workId, string? sentName, byte[] content, string by, CancellationToken cancel)
    {
        var hash = Convert.ToHexString(SHA256.HashData(content));
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var (firstId, siteId) = await OwnerAsync(workId, cancel);
        CheckSize(sentName, content.Length);
        var hashes = await db
            .WorkAttachments.Where(each => each.WorkId == firstId)
            .Select(each => each.Hash)
            .ToListAsync(cancel);
        if (hashes.Contains(hash))
            return;
        InputGuard.Require(hashes.Count < MostFiles, "file", $"A work can have up to {MostFiles} attachments.");
        var attachment = new WorkAttachment
        {
            WorkId = firstId,
            FileName = UploadedFile.NameOf(sentName),
            SizeBytes = content.Length,
            Hash = hash,
            By = by,
            AddedUtc = clock.UtcNow(),
        };
        db.WorkAttachmentFiles.Add(new() { Attachment = attachment, Content = content });
        await write.CommitAsync(cancel);
        live.Changed([siteId]);
    }

    /// <summary>Always a download of no particular type, so that a browser never runs what a file holds.</summary>
    public async Task<Download> FileAsync(int workId, int attachmentId, CancellationToken cancel)
    {
        var (firstId, _) = await OwnerAsync(workId, cancel);
        var file = await db
            .WorkAttachmentFiles.AsNoTracking()
            .Include(each => each.Attachment)
            .OneAsync(
                each => each.AttachmentId == attachmentId && each.Attachment.WorkId == firstId,
                cancel,
                "Attachment"
            );
        return new(file.Attachment.FileName, "application/octet-stream", file.Content);
    }

    public async Task RemoveAsync(int workId, int attachmentId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var (firstId, siteId) = await OwnerAsync(workId, cancel);
        db.Remove(
            await db.WorkAttachments.OneAsync(
                each => each.Id == attachmentId && each.WorkId == firstId,
                cancel,
                "Attachment"
            )
        );
        await write.CommitAsync(cancel);
        live.Changed([siteId]);
    }

    private async Task<(int FirstWorkId, int SiteId)> OwnerAsync(int workId, CancellationToken cancel)
    {
        var work = await db
            .PlannedWorks.AsNoTracking()
            .Include(each => each.Structure)
            .OneAsync(each => each.Id == workId, cancel, WorkView.What);
        return (WorkParts.FirstIdOf(work), work.Structure.SiteId);
    }
}
