using System.IO.Compression;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// An import keeps its file, but not the bytes of the photographs that its defects hold. Each of those is left as an empty
/// entry, whose comment gives its hash.
/// </summary>
internal static class KeptZips
{
    private const string Mark = "assetmonitor:photo:";

    public static byte[] WithoutPhotos(PhotoZip zip, IEnumerable<ZippedFile> stored)
    {
        var hashes = stored.DistinctBy(file => file.Index).ToDictionary(file => file.Index, file => file.Hash);
        if (hashes.Count == 0)
            return zip.Content;

        using var source = PhotoZip.Open(zip.Content);
        using var kept = new MemoryStream();
        using (var target = new ZipArchive(kept, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (index, entry) in source.Entries.Index().Where(each => each.Item.FullName != ""))
            {
                if (hashes.TryGetValue(index, out var hash))
                    target.CreateEntry(entry.FullName).Comment = Mark + hash;
                else
                    Copy(entry, target);
            }
        }

        return kept.ToArray();
    }

    /// <summary>The file with its photographs back in, but for those that an undo has taken away.</summary>
    public static async Task<byte[]> ContentOfAsync(AppDb db, ImportFile file, CancellationToken cancel)
    {
        var content = Packing.Unpack(file.PackedContent);
        if (
            content is not [(byte)'P', (byte)'K', ..]
            || content.AsSpan().IndexOf(System.Text.Encoding.ASCII.GetBytes(Mark)) < 0
        )
            return content;

        await using var source = PhotoZip.Open(content);
        using var whole = new MemoryStream();
        await using (var target = new ZipArchive(whole, ZipArchiveMode.Create, leaveOpen: true))
        {
            var isLeftOut = source.Entries.ToLookup(entry => entry.Comment.StartsWith(Mark, StringComparison.Ordinal));
            foreach (var entry in isLeftOut[false])
                Copy(entry, target);

            var wanted = isLeftOut[true].GroupBy(entry => entry.Comment[Mark.Length..]).ToDictionary(same => same.Key);
            var photos = db
                .DefectPhotoFiles.WithArchived()
                .Where(each => each.Photo.Sources.Any(link => link.ImportId == file.ImportId))
                .Select(each => new { each.Photo.Hash, each.Content });
            await foreach (var photo in photos.AsAsyncEnumerable().WithCancellation(cancel))
            {
                foreach (
                    var entry in wanted.Remove(photo.Hash, out var same) ? same : Enumerable.Empty<ZipArchiveEntry>()
                )
                {
                    await using var stream = await target
                        .CreateEntry(entry.FullName, CompressionLevel.Fastest)
                        .OpenAsync(cancel);
                    await stream.WriteAsync(photo.Content, cancel);
                }
            }
        }

        return whole.ToArray();
    }

    private static void Copy(ZipArchiveEntry entry, ZipArchive target)
    {
        using var to = target.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
        try
        {
            using var from = entry.Open();
            from.CopyTo(to);
        }
        catch (InvalidDataException)
        {
            // A damaged entry has been reported, and is kept as far as it can be read.
        }
    }
}
