namespace AssetMonitor.Server.Common;

/// <summary>Files for what is too large for memory. They are in the data folder, as a container's /tmp may be memory.</summary>
internal sealed class ScratchFiles(DataFolder folder)
{
    private const int BufferBytes = 64 * 1024;

    /// <summary>The file goes when it is disposed, or when the process is killed.</summary>
    public FileStream Create()
    {
        var path = Path.Combine(folder.Path, $".scratch-{Guid.NewGuid():N}");
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, BufferBytes, options);
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
        return file;
    }

    /// <summary>The file is whole before any of it is sent, so a failure is never taken for a short file.</summary>
    public async Task<FileDownload> DownloadAsync(string fileName, string contentType, Func<Stream, Task> write)
    {
        var file = Create();
        try
        {
            await write(file);
            file.Position = 0;
            return new(fileName, contentType, file);
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }
}
