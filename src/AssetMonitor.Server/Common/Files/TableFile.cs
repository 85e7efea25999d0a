using System.Diagnostics;
using System.Globalization;
using System.Text;
using CsvHelper;

namespace AssetMonitor.Server.Common;

internal enum TableFormat
{
    Xlsx,
    Csv,
}

/// <summary>Writes a table so that it reads back as it is, and so that no text can run as a formula.</summary>
internal static class TableFile
{
    // A sheet ends a little after this, and an import takes no more.
    private const int MaxWorkbookRows = FileLimits.MaxRows;

    /// <summary>In memory, for a table that is there already.</summary>
    /// <param name="rows">The heading first. A cell is text, a number, a date, or null.</param>
    public static Download Write(string name, TableFormat format, IEnumerable<object?[]> rows)
    {
        using var content = new MemoryStream();
        Write(content, format, rows);
        return new(FileNameOf(name, format), ContentTypeOf(format), content.ToArray());
    }

    /// <summary>Through a file, for a table that is read as it is written.</summary>
    public static Task<FileDownload> WriteAsync(
        ScratchFiles scratch,
        string name,
        TableFormat format,
        IEnumerable<object?[]> rows
    ) =>
        scratch.DownloadAsync(FileNameOf(name, format), ContentTypeOf(format), file =>
            Task.Run(() => Write(file, format, rows))
        );

    public static Download Workbook(string name, params IEnumerable<(string Title, IEnumerable<object?[]> Rows)> sheets)
    {
        using var content = new MemoryStream();
        XlsxWriter.Write(content, [.. sheets.Select(sheet => (sheet.Title, WithinSheet(sheet.Rows)))]);
        return new(FileNameOf(name, TableFormat.Xlsx), XlsxWriter.ContentType, content.ToArray());
    }

    public static TableFormat FormatOf(string? format) =>
        format is null ? TableFormat.Xlsx : (TableFormat)FieldText.ParseChoice(typeof(TableFormat), format);

    /// <summary>The cells as a CSV file has them, with no end of line.</summary>
    public static string CsvLine(object?[] cells)
    {
        using var line = new StringWriter();
        using (var csv = new CsvWriter(line, CultureInfo.InvariantCulture))
            WriteCells(csv, cells);
        return line.ToString();
    }

    // The reader takes this apostrophe off again.
    private static void WriteCells(CsvWriter csv, object?[] cells)
    {
        foreach (var cell in cells)
            csv.WriteField(
                cell is string and ['=' or '+' or '-' or '@' or '\'', ..] ? $"'{cell}" : FieldText.Format(cell)
            );
    }

    private static string FileNameOf(string name, TableFormat format) => $"{name}.{ApiJson.NameOf(format)}";

    private static string ContentTypeOf(TableFormat format) =>
        format switch
        {
            TableFormat.Csv => "text/csv; charset=utf-8",
            TableFormat.Xlsx => XlsxWriter.ContentType,
            _ => throw new UnreachableException(),
        };

    private static void Write(Stream file, TableFormat format, IEnumerable<object?[]> rows)
    {
        if (format == TableFormat.Xlsx)
        {
            XlsxWriter.Write(file, [("AssetMonitor", WithinSheet(rows))]);
            return;
        }

        using var text = new StreamWriter(file, Encoding.UTF8, leaveOpen: true);
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        foreach (var row in rows)
        {
            WriteCells(csv, row);
            csv.NextRecord();
        }
    }

    private static IEnumerable<object?[]> WithinSheet(IEnumerable<object?[]> rows)
    {
        foreach (var (index, row) in rows.Index())
        {
            if (index > MaxWorkbookRows)
                throw new InputException(
                    "format",
                    Message.Of(
                        $"A workbook takes up to {MaxWorkbookRows:N0} rows. Export CSV, or one structure at a time."
                    )
                );
            yield return row;
        }
    }
}
