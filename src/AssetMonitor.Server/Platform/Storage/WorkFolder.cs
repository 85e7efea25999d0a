namespace AssetMonitor.Server.Platform.Storage;

/// <summary>A folder for unfinished files, beside their result so that the last step is a rename.</summary>
internal sealed class WorkFolder : IDisposable
{
    private const string Prefix = ".assetmonitor-";
    private const string LockName = "in-use.lock";

    private readonly string path;
    private readonly FileStream inUse;

    public WorkFolder(string parent)
    {
        path = DataFolder.Open(Path.Combine(parent, $"{Prefix}{Guid.NewGuid():N}")).Path;
        inUse = new(this[LockName], FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None);
        foreach (
            var other in Directory.GetDirectories(parent, Prefix + "*").Where(each => Path.GetFullPath(each) != path)
        )
            RemoveIfAbandoned(other);
    }

    public string this[string name] => Path.Combine(path, name);

    public void Dispose()
    {
        foreach (var database in Directory.GetFiles(path, "*.db"))
            new Database(database).Release();
        inUse.Dispose();
        Remove(path);
    }

    // A killed process leaves its folder behind, with a whole copy of the database in clear.
    private static void RemoveIfAbandoned(string folder)
    {
        try
        {
            var lockFile = Path.Combine(folder, LockName);
            if (File.Exists(lockFile))
                new FileStream(lockFile, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
            else if (Directory.GetLastWriteTimeUtc(folder) > DateTime.UtcNow.AddDays(-1))
                return;
            Remove(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It is in use, or another user's.
        }
    }

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (DirectoryNotFoundException)
        {
            // Another process took it for abandoned as soon as its lock was let go.
        }
    }
}
