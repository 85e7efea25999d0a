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
    /// <param name="rows">The heading first. A cell is text, a number, a date, or null.</param>
    public static Download Write(string name, TableFormat format, IEnumerable<object?[]> rows) =>
        format switch
        {
            TableFormat.Csv => new($"{name}.csv", "text/csv; charset=utf-8", Csv(rows)),
            TableFormat.Xlsx => Workbook(name, ("AssetMonitor", rows)),
            _ => throw new UnreachableException(),
        };

    public static Download Workbook(
        string name,
        params IEnumerable<(string Title, IEnumerable<object?[]> Rows)> sheets
    ) =>
        new(
            $"{name}.xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            XlsxWriter.Write([.. sheets])
        );

    public static TableFormat FormatOf(string? format) =>
        format is null ? TableFormat.Xlsx : (TableFormat)FieldText.ParseChoice(typeof(TableFormat), format);

    private static byte[] Csv(IEnumerable<object?[]> rows)
    {
        using var content = new MemoryStream();
        using (var csv = new CsvWriter(new StreamWriter(content, Encoding.UTF8), CultureInfo.InvariantCulture))
        {
            foreach (var row in rows)
            {
                // The reader takes this apostrophe off again.
                foreach (var cell in row)
                    csv.WriteField(
                        cell is string and ['=' or '+' or '-' or '@' or '\'', ..] ? $"'{cell}" : FieldText.Format(cell)
                    );
                csv.NextRecord();
            }
        }

        return content.ToArray();
    }
}
