namespace AssetMonitor.Server.Features.Reports;

/// <summary>A document's JPEGs in the order of their numbers, kept in a stream that it owns.</summary>
internal sealed class PdfPictures(Stream store) : IDisposable
{
    private readonly List<int> lengths = [];

    /// <returns>Its number.</returns>
    public int Add(byte[] jpeg)
    {
        store.Write(jpeg);
        lengths.Add(jpeg.Length);
        return lengths.Count - 1;
    }

    /// <summary>One at a time. Call once all are added.</summary>
    public IEnumerable<byte[]> Read()
    {
        store.Position = 0;
        foreach (var length in lengths)
        {
            var jpeg = new byte[length];
            store.ReadExactly(jpeg);
            yield return jpeg;
        }
    }

    public void Dispose() => store.Dispose();
}
