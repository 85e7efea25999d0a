using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// A backup is a zip of the database as an SQLite file, the data folder's settings, and their checksums. Photographs
/// and original files are in the database. It is the same from either kind of database, and restores into either.
/// </summary>
internal static class Backup
{
    private const string DatabaseEntry = "assetmonitor.db";
    private const string SettingsEntry = "appsettings.json";
    private const string ChecksumsEntry = "sha256.json";
    private const string ZipName = "backup.zip";

    /// <summary>May run beside a server. The file appears only once it is whole.</summary>
    public static async Task WriteAsync(Database database, DataFolder folder, string path, CancellationToken cancel)
    {
        InputGuard.Require(!Path.Exists(path), "", $"{path} exists already, and is never overwritten.");
        InputGuard.Require(!database.IsNew, "", $"There is no database in {folder.Path}.");

        using var beside = new WorkFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        if (database.Backups.IsEncrypted)
        {
            // Nothing in clear touches the disk that an encrypted backup is meant for.
            using var clear = new WorkFolder(folder.Path);
            await WriteZipAsync(database, folder, clear, cancel);
            await using var encrypted = File.Create(beside[ZipName]);
            await BackupCipher.EncryptAsync(clear[ZipName], encrypted, database.Backups.Passphrase!, cancel);
        }
        else
        {
            await WriteZipAsync(database, folder, beside, cancel);
        }

        await using (var finished = File.Open(beside[ZipName], FileMode.Open))
            finished.Flush(flushToDisk: true);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(beside[ZipName], UnixFileMode.UserRead | UnixFileMode.UserWrite);
        File.Move(beside[ZipName], path);
    }

    /// <summary>Checks the archive, and puts it into an installation that has no records.</summary>
    /// <returns>
    /// Where the archive's settings were put, if it has any. They are not put in force, as they may name the database
    /// that was backed up.
    /// </returns>
    public static async Task<string?> RestoreAsync(
        string path,
        Database database,
        DataFolder folder,
        CancellationToken cancel
    )
    {
        InputGuard.Require(File.Exists(path), "", $"There is no file {path}.");
        using var noServer = folder.LockForServer();
        InputGuard.Require(
            database.Postgres is not null
                || Directory.GetFiles(folder.Path, Path.GetFileName(database.SqliteFile) + "*").Length == 0,
            "",
            $"{folder.Path} has a database already, which is never overwritten. Restore into a new folder with --data."
        );

        using var work = new WorkFolder(folder.Path);
        var snapshot = new Database(work[DatabaseEntry]);
        await UnpackAsync(path, await DecryptedAsync(path, database.Backups, work, cancel), work, cancel);
        await using (var db = snapshot.Connect())
        {
            await Schema.VersionOfAsync(db, cancel);
            var verdict = await db.Database.SqlQuery<string>($"PRAGMA integrity_check").ToListAsync(cancel);
            InputGuard.Require(
                verdict is ["ok"],
                "",
                $"{path} is damaged, or is no backup of AssetMonitor. {verdict[0]}"
            );
            await db.Database.ExecuteSqlAsync($"PRAGMA journal_mode = WAL", cancel);
        }

        if (database.Postgres is not null)
            await DatabaseCopy.RunAsync(snapshot, database, cancel);
        snapshot.Release();
        if (database.Postgres is null)
            File.Move(snapshot.SqliteFile, database.SqliteFile);

        if (!File.Exists(work[SettingsEntry]))
            return null;
        var kept = Path.ChangeExtension(folder.SettingsFile, "restored.json");
        File.Move(work[SettingsEntry], kept, overwrite: true);
        return kept;
    }

    private static async Task WriteZipAsync(
        Database database,
        DataFolder folder,
        WorkFolder work,
        CancellationToken cancel
    )
    {
        var snapshot = new Database(work[DatabaseEntry]);
        if (database.Postgres is null)
        {
            await using var db = database.Connect();
            await db.Database.ExecuteSqlAsync($"VACUUM INTO {snapshot.SqliteFile}", cancel);
        }
        else
        {
            await DatabaseCopy.RunAsync(database, snapshot, cancel);
            snapshot.Release();
        }

        if (File.Exists(folder.SettingsFile))
            File.Copy(folder.SettingsFile, work[SettingsEntry]);
        var checksums = new[] { DatabaseEntry, SettingsEntry }
            .Where(name => File.Exists(work[name]))
            .ToDictionary(name => name, name => ChecksumOf(work[name]));
        await File.WriteAllTextAsync(work[ChecksumsEntry], JsonSerializer.Serialize(checksums), cancel);

        await using var zip = await ZipFile.OpenAsync(work[ZipName], ZipArchiveMode.Create, cancel);
        foreach (var name in checksums.Keys.Append(ChecksumsEntry))
            await zip.CreateEntryFromFileAsync(work[name], name, CompressionLevel.Fastest, cancel);
    }

    private static async Task<string> DecryptedAsync(
        string path,
        BackupSettings settings,
        WorkFolder work,
        CancellationToken cancel
    )
    {
        if (!BackupCipher.IsEncrypted(path))
            return path;

        InputGuard.Require(
            settings.IsEncrypted,
            "",
            $"{path} is encrypted. Give its passphrase in the variable ASSETMONITOR_Backups__Passphrase."
        );
        await BackupCipher.DecryptAsync(path, work[ZipName], settings.Passphrase!, cancel);
        return work[ZipName];
    }

    private static async Task UnpackAsync(string path, string zipPath, WorkFolder work, CancellationToken cancel)
    {
        try
        {
            await using var zip = await ZipFile.OpenReadAsync(zipPath, cancel);
            ZipArchiveEntry Entry(string name) =>
                zip.GetEntry(name) ?? throw new InvalidDataException($"It lacks {name}.");
            var checksums = await JsonSerializer.DeserializeAsync<Dictionary<string, string>>(
                await Entry(ChecksumsEntry).OpenAsync(cancel),
                cancellationToken: cancel
            ) ?? [];
            foreach (
                var name in checksums.ContainsKey(SettingsEntry)
                    ? [DatabaseEntry, SettingsEntry]
                    : new[] { DatabaseEntry }
            )
            {
                await Entry(name).ExtractToFileAsync(work[name], cancel);
                if (ChecksumOf(work[name]) != checksums.GetValueOrDefault(name))
                    throw new InvalidDataException($"The checksum of {name} is wrong.");
            }
        }
        catch (Exception damage) when (damage is InvalidDataException or JsonException)
        {
            throw new InputException(
                "",
                Message.Of($"{path} is damaged, or is no backup of AssetMonitor. {damage.Message}")
            );
        }
    }

    private static string ChecksumOf(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file));
    }
}
