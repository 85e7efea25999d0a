using System.Globalization;

namespace AssetMonitor.Benchmarks;

/// <summary>A row of a plain CSV file, which has no quotation marks.</summary>
internal sealed class CsvRow(string[] headings, string[] cells)
{
    public string this[string column] =>
        Array.IndexOf(headings, column) is >= 0 and var index
            ? cells[index]
            : throw new InvalidDataException($"The file has no column {column}.");

    public static CsvRow[] AllOf(string path)
    {
        var lines = File.ReadLines(path).Select(line => line.Split(',')).ToArray();
        return [.. lines.Skip(1).Select(cells => new CsvRow(lines[0], cells))];
    }

    public double Number(string column) => double.Parse(this[column], CultureInfo.InvariantCulture);
}
