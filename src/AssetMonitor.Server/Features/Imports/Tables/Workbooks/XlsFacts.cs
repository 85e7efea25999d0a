using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Looks through the records of an xls workbook, as [MS-XLS] and [MS-CFB] lay them out.</summary>
internal static class XlsFacts
{
    private const int HeaderBytes = 512;
    private const int EndRecord = 0x0A;
    private const int DateSystemRecord = 0x22;
    private const int PasswordRecord = 0x2F;
    private const int FontRecord = 0x31;
    private const int SheetRecord = 0x85;
    private const int NumbersRecord = 0xBD;
    private const int StyleRecord = 0xE0;
    private const int StruckOutFlag = 0x08;

    // The format never had a font of this index.
    private const int SkippedFont = 4;

    // A formula, a shared text, a number, a text and a packed number. Each starts with its row, column and style.
    private static readonly int[] CellRecords = [0x06, 0xFD, 0x203, 0x204, 0x27E];

    private static ReadOnlySpan<byte> StartOfExcel97 => [0x09, 0x08, 0x10, 0x00, 0x00, 0x06, 0x05, 0x00];

    private static ReadOnlySpan<byte> StartOfExcel95 => [0x09, 0x08, 0x08, 0x00, 0x00, 0x05, 0x05, 0x00];

    public static WorkbookFacts Of(byte[] content)
    {
        if (content.Length < HeaderBytes)
            throw new InvalidDataException("The file ends within its header.");

        var (facts, start) = (new WorkbookFacts(), content.AsSpan().IndexOf(StartOfExcel97));
        var isExcel97 = start >= 0;
        if (!isExcel97 && (start = content.AsSpan().IndexOf(StartOfExcel95)) < 0)
            return facts;

        var stream = StreamFrom(content, start);
        var globals = Records(stream, 0)
            .TakeWhile(record => record.Type != PasswordRecord)
            .ToLookup(record => record.Type, record => record.Data);
        facts.Counts1904 = globals[DateSystemRecord].Any(data => data is [1, 0]);

        var struckFonts = globals[FontRecord]
            .Index()
            .Where(font => (WordAt(font.Item, 2) & StruckOutFlag) != 0)
            .Select(font => font.Index < SkippedFont ? font.Index : font.Index + 1)
            .ToHashSet();
        var struckStyles = globals[StyleRecord]
            .Index()
            .Where(style => struckFonts.Contains(WordAt(style.Item, 0)))
            .Select(style => style.Index)
            .ToHashSet();
        foreach (var sheet in struckStyles.Count == 0 ? [] : globals[SheetRecord])
        {
            var cells = Records(stream, BitConverter.ToInt32(sheet[..4])).SelectMany(CellsOf);
            facts
                .OfSheet(NameOf(sheet, isExcel97))
                .Struck.UnionWith(
                    cells.Where(cell => struckStyles.Contains(cell.Style)).Select(cell => (cell.Row, cell.Column))
                );
        }

        return facts;
    }

    private static int WordAt(ArraySegment<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    private static string NameOf(ArraySegment<byte> sheet, bool isExcel97) =>
        !isExcel97
            ? Encoding.Latin1.GetString(sheet[7..])
            : (sheet[7] == 1 ? Encoding.Unicode : Encoding.Latin1).GetString(sheet[8..]);

    private static IEnumerable<(int Row, int Column, int Style)> CellsOf((int Type, ArraySegment<byte> Data) record)
    {
        const int BytesPerNumber = 6;
        var data = record.Data;
        var count =
            record.Type == NumbersRecord ? (data.Count - 6) / BytesPerNumber
            : CellRecords.Contains(record.Type) ? 1
            : 0;
        return Enumerable
            .Range(0, count)
            .Select(next => (WordAt(data, 0), WordAt(data, 2) + next, WordAt(data, 4 + BytesPerNumber * next)));
    }

    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Records(ArraySegment<byte> stream, int offset)
    {
        while (offset + 4 <= stream.Count)
        {
            var (type, length) = (WordAt(stream, offset), WordAt(stream, offset + 2));
            if (type == EndRecord || offset + 4 + length > stream.Count)
                yield break;
            yield return (type, stream.Slice(offset + 4, length));
            offset += 4 + length;
        }
    }

    // The file is a chain of sectors, and a table says which follows which.
    private static ArraySegment<byte> StreamFrom(byte[] content, int start)
    {
        const int SectorSizeAt = 30,
            MoreTablesAt = 68,
            FirstTablesAt = 76;
        var size = 1 << WordAt(content, SectorSizeAt);
        var sectorCount = content.Length / size;
        ReadOnlySpan<byte> Sector(int number)
        {
            var offset = (number + 1L) * size;
            if (offset < 0 || offset > content.Length)
                throw new InvalidDataException($"The file has no sector {number}.");
            return content.AsSpan((int)offset, Math.Min(size, content.Length - (int)offset));
        }

        List<int> tables = [.. MemoryMarshal.Cast<byte, int>(content.AsSpan(FirstTablesAt..HeaderBytes))];
        for (var more = BitConverter.ToInt32(content, MoreTablesAt); more >= 0 && tables.Count < sectorCount; )
        {
            var listed = MemoryMarshal.Cast<byte, int>(Sector(more));
            tables.AddRange(listed[..^1]);
            more = listed[^1];
        }

        var stream = new MemoryStream();
        for (var sector = start / size - 1; sector >= 0 && stream.Length < content.Length; )
        {
            stream.Write(Sector(sector));
            sector = MemoryMarshal.Cast<byte, int>(Sector(tables[sector / (size / 4)]))[sector % (size / 4)];
        }

        return new(stream.GetBuffer(), start % size, (int)stream.Length - start % size);
    }
}
