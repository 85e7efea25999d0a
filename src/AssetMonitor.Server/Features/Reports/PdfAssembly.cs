using System.Globalization;
using System.Text;
using PdfSharp.Pdf;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>
/// A PDF less its pictures. They follow its pages as an incremental update (ISO 32000-1, 7.5.6) that replaces each
/// <see cref="PdfPlaceholder"/>, so the file can be written with one picture in memory at a time.
/// </summary>
/// <param name="Separators">What stands before each picture, and after the last. Empty without pictures.</param>
internal sealed record PdfAssembly(byte[] Pages, IReadOnlyList<string> Separators)
{
    /// <param name="buffer">An empty stream to save the pages to.</param>
    public static PdfAssembly Of(PdfDocument document, Stream buffer)
    {
        var placeholders = PdfPlaceholder.AllIn(document);
        document.Save(buffer);
        var pages = new byte[buffer.Length];
        buffer.Position = 0;
        buffer.ReadExactly(pages);

        // Saving gives the objects their final numbers.
        var pictures = placeholders.ConvertAll(each => (each.Picture, each.Form.Reference!.ObjectNumber));
        return new(pages, pictures.Count == 0 ? [] : SeparatorsOf(pages, pictures));
    }

    /// <summary>The whole file, piece by piece.</summary>
    public IEnumerable<byte[]> PiecesWith(IEnumerable<byte[]> pictures)
    {
        yield return Pages;
        if (Separators.Count == 0)
            yield break;

        var count = 0;
        foreach (var jpeg in pictures)
        {
            yield return Encoding.Latin1.GetBytes(Separators[count++]);
            yield return jpeg;
        }

        InputGuard.Require(count == Separators.Count - 1, "", $"The draft was discarded while it was being read.");
        yield return Encoding.Latin1.GetBytes(Separators[count]);
    }

    public async Task WriteAsync(Stream file, IEnumerable<byte[]> pictures, CancellationToken cancel)
    {
        foreach (var piece in PiecesWith(pictures))
            await file.WriteAsync(piece, cancel);
    }

    private static List<string> SeparatorsOf(byte[] pages, List<(PdfPlaceholder Picture, int ObjectNumber)> pictures)
    {
        const string EndOfPicture = "\nendstream\nendobj\n";
        var separators = new List<string>();
        var offsets = new SortedDictionary<int, long>();
        long length = pages.Length;
        foreach (var (picture, objectNumber) in pictures)
        {
            var before = separators.Count == 0 ? "\n" : EndOfPicture;
            offsets[objectNumber] = length + before.Length;
            separators.Add(before + HeadingOf(picture, objectNumber));
            length += separators[^1].Length + picture.LengthBytes;
        }

        var table = string.Concat(
            offsets.Select(each =>
                string.Create(CultureInfo.InvariantCulture, $"{each.Key} 1\n{each.Value:D10} 00000 n \n")
            )
        );
        var tableOffset = length + EndOfPicture.Length;
        separators.Add(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{EndOfPicture}xref\n0 1\n0000000000 65535 f \n{table}{TrailerAfter(pages)}\nstartxref\n{tableOffset}\n%%EOF\n"
            )
        );
        return separators;
    }

    private static string HeadingOf(PdfPlaceholder picture, int objectNumber)
    {
        var colours = picture.Channels == 1 ? "DeviceGray" : "DeviceRGB";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{objectNumber} 0 obj\n<</Type/XObject/Subtype/Image/Width {picture.WidthPx}/Height {picture.HeightPx}/ColorSpace/{colours}/BitsPerComponent 8/Interpolate true/Filter/DCTDecode/Length {picture.LengthBytes}>>\nstream\n"
        );
    }

    // An update repeats the pages' trailer, and adds where their own table of objects is.
    private static string TrailerAfter(byte[] pages)
    {
        var end = Encoding.Latin1.GetString(pages.AsSpan(pages.AsSpan().LastIndexOf("trailer"u8)));
        var parts = end.Split(["startxref", "%%EOF"], StringSplitOptions.TrimEntries);
        var previousOffset = long.Parse(parts[1], CultureInfo.InvariantCulture);
        return parts[0]
            .Insert(
                parts[0].LastIndexOf(">>", StringComparison.Ordinal),
                string.Create(CultureInfo.InvariantCulture, $"/Prev {previousOffset}")
            );
    }
}
