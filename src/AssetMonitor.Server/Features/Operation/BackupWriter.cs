using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Operation;

/// <summary>Writes the server's own backups, and notes whether that works. Old ones go only once the new one is whole.</summary>
internal sealed class BackupWriter(
    AppDb db,
    Database database,
    DataFolder folder,
    JobLog log,
    PartLog parts,
    LiveUpdates live,
    TimeProvider clock
)
{
    private string Target => database.Backups.Folder ?? folder.BackupFolder;

    /// <param name="series">Each is thinned out by itself, so that backups on request cannot push out the daily ones.</param>
    public async Task WriteAsync(string series, CancellationToken cancel)
    {
        var latest = Path.Combine(Target, $"{series}-{clock.UtcNow():yyyyMMdd-HHmmss}{database.Backups.Extension}");
        try
        {
            // Another node or request may have made one this very second.
            if (!File.Exists(latest))
                await Backup.WriteAsync(database, folder, latest, cancel);
            RemoveOld(series, latest);
            await log.RecordAsync(db, JobName.Backup, cancel);
            await parts.NoteAsync(Part.Backup, null, cancel);
        }
        catch (Exception failure) when (!cancel.IsCancellationRequested)
        {
            await parts.NoteAsync(Part.Backup, Message.Of($"The backup in {Target} failed: {failure.Message}"), cancel);
            throw;
        }
        finally
        {
            live.ChangedFor(null);
        }
    }

    // One that a wrong clock dated later must not push the new ones out.
    private void RemoveOld(string series, string latest)
    {
        var upToLatest = Directory
            .GetFiles(Target, $"{series}-*.zip")
            .Concat(Directory.GetFiles(Target, $"{series}-*.zip.gpg"))
            .OrderDescending(StringComparer.Ordinal)
            .SkipWhile(file => string.CompareOrdinal(file, latest) > 0);
        foreach (var old in upToLatest.Skip(database.Backups.Keep))
            File.Delete(old);
    }
}
