using System.Diagnostics;
using System.Globalization;
using System.Text;
using ClosedXML.Excel;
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
    // ClosedXML holds a whole workbook in memory.
    private const int MaxWorkbookRows = 200_000;

    /// <param name="rows">The heading first. A cell is text, a number, a date, or null.</param>
    public static Download Write(string name, TableFormat format, IEnumerable<object?[]> rows) =>
        format switch
        {
            TableFormat.Csv => new($"{name}.csv", "text/csv; charset=utf-8", Csv(rows)),
            TableFormat.Xlsx => Workbook(name, ("AssetMonitor", rows)),
            _ => throw new UnreachableException(),
        };

    public static Download Workbook(string name, params IEnumerable<(string Title, IEnumerable<object?[]> Rows)> sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (title, rows) in sheets)
            Fill(workbook.AddWorksheet(title), rows);
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return new(
            $"{name}.xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            content.ToArray()
        );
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

    private static byte[] Csv(IEnumerable<object?[]> rows)
    {
        using var content = new MemoryStream();
        using (var csv = new CsvWriter(new StreamWriter(content, Encoding.UTF8), CultureInfo.InvariantCulture))
        {
            foreach (var row in rows)
            {
                WriteCells(csv, row);
                csv.NextRecord();
            }
        }

        return content.ToArray();
    }

    private static void Fill(IXLWorksheet sheet, IEnumerable<object?[]> rows)
    {
        sheet.ColumnWidth = 17;
        foreach (var (row, cells) in rows.Index())
        {
            InputGuard.Require(
                row <= MaxWorkbookRows,
                "format",
                $"A workbook takes up to {MaxWorkbookRows:N0} rows. Export CSV, or one structure at a time."
            );
            foreach (var (column, value) in cells.Index().Where(cell => cell.Item is not null))
            {
                var cell = sheet.Cell(row + 1, column + 1);

                // A workbook has no dates before 1900, and it drops one leading apostrophe.
                cell.Value = value switch
                {
                    double or int => Convert.ToDouble(value, CultureInfo.InvariantCulture),
                    DateOnly { Year: > 1900 } date => date.ToDateTime(default),
                    string and ['\'', ..] => $"'{value}",
                    _ => FieldText.Format(value),
                };
                if (cell.DataType == XLDataType.DateTime)
                    cell.Style.DateFormat.Format = "yyyy-mm-dd";
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
    }
}
