using System.Text;
using System.Text.Json;

namespace AssetMonitor.Server.Host.Commands;

/// <summary>
/// A command's streams, in UTF-8 whatever the console's code page. Results go to <see cref="Out"/> and all else to <see
/// cref="Error"/>.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, Stream error)
{
    private static readonly JsonSerializerOptions Readable = new(ApiJson.Options) { WriteIndented = true };

    public TextWriter Out { get; } = WriterOf(output);

    public TextWriter Error { get; } = WriterOf(error);

    public void WriteJson(object value)
    {
        JsonSerializer.Serialize(output, value, value.GetType(), Readable);
        Out.WriteLine();
    }

    public void WriteBytes(byte[] content) => output.Write(content);

    /// <summary>Writes rows in aligned columns.</summary>
    public void WriteTable(IReadOnlyList<string[]> rows)
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        foreach (var row in rows)
            Out.WriteLine(
                string.Join("  ", row.Select((cell, column) => cell.ReplaceLineEndings(" ").PadRight(widths[column])))
                    .TrimEnd()
            );
    }

    /// <summary>Reads a file, or standard input for "-".</summary>
    public async Task<byte[]> ReadFileAsync(string path, CancellationToken cancel)
    {
        InputGuard.Require(path == "-" || File.Exists(path), "", $"There is no file {path}.");
        await using var stream = path == "-" ? input : File.OpenRead(path);
        return await FileLimits.ReadAsync(stream, statedLength: null, cancel);
    }

    private static StreamWriter WriterOf(Stream stream) => new(stream, new UTF8Encoding(false)) { AutoFlush = true };
}
