namespace AssetMonitor.Server.Imports;

public static class FileLimits
{
    public const int MaxBytes = 50 * 1024 * 1024;
    public const int MaxRows = 1_000_000;

    public static Message TooLarge => Message.Of($"The file is larger than {MaxBytes / 1024 / 1024} MB. Split it into several.");

    /// <summary>Reads a whole stream, and stops as soon as it passes the limit.</summary>
    public static async Task<byte[]> ReadAsync(Stream stream, CancellationToken cancel)
    {
        using var content = new MemoryStream();
        var buffer = new byte[81920];
        while (await stream.ReadAsync(buffer, cancel) is > 0 and var count)
        {
            if (content.Length + count > MaxBytes)
                throw new ImportRefusedException(TooLarge);
            content.Write(buffer, 0, count);
        }

        return content.ToArray();
    }
}
