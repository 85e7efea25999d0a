namespace AssetMonitor.Server.Common;

/// <summary>The folder that holds an installation's database, settings and locks.</summary>
internal sealed class DataFolder
{
    private DataFolder(string path) => Path = path;

    public string Path { get; }

    public string DatabaseFile => System.IO.Path.Combine(Path, "assetmonitor.db");

    public string BackupFolder => System.IO.Path.Combine(Path, "backups");
    public string SettingsFile => System.IO.Path.Combine(Path, "appsettings.json");

    /// <summary>Creates the folder if need be, for its owner alone.</summary>
    public static DataFolder Open(string? path, bool demo = false)
    {
        InputGuard.Require(path is null || path.Trim() != "", "--data", $"A value is needed.");
        if (!demo && Environment.GetEnvironmentVariable("ASSETMONITOR_DATA") is { Length: > 0 } named)
            path ??= named;
        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        var full = System.IO.Path.GetFullPath(
            path ?? System.IO.Path.Combine(applicationData, demo ? "AssetMonitor-demo" : "AssetMonitor")
        );
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(full);
        else
            Directory.CreateDirectory(full, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return new(full);
    }

    /// <summary>
    /// The operating system lets go of these locks when their process dies, so none is ever left over.
    /// </summary>
    public IDisposable LockForServer() =>
        TryLock("server.lock")
        ?? throw new InputException(
            "",
            Message.Of($"A server is running on the data folder {Path}. Stop it, or choose another folder with --data.")
        );

    public async Task<IDisposable> LockForMigrationAsync(Action<string> tell, CancellationToken cancel)
    {
        for (var waited = TimeSpan.Zero; waited < TimeSpan.FromMinutes(10); waited += TimeSpan.FromMilliseconds(100))
        {
            if (TryLock("migration.lock") is { } held)
                return held;
            if (waited == TimeSpan.FromSeconds(2))
                tell($"Waiting for another start or upgrade in {Path}.");
            await Task.Delay(100, cancel);
        }

        throw new IOException($"Another process has been upgrading the database in {Path} for ten minutes.");
    }

    // ERROR_SHARING_VIOLATION on Windows, and else EWOULDBLOCK. A disk that is read-only or failing is no lock.
    private static int HeldByAnother =>
        OperatingSystem.IsWindows() ? unchecked((int)0x80070020)
        : OperatingSystem.IsLinux() ? 11
        : 35;

    private FileStream? TryLock(string name)
    {
        var file = System.IO.Path.Combine(Path, name);
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException held) when (held.HResult == HeldByAnother)
        {
            return null;
        }
    }
}
