using System.Globalization;
using System.Text;
using AssetMonitor.Server.Assets;
using CsvHelper;
using CsvHelper.Configuration;

namespace AssetMonitor.Server.Imports;

/// <summary>The one reader behind the page, the route and the commands.</summary>
public static class FileReader
{
    private static readonly string[] RegisterBasics = ["site", "structure", "element", "commissioned", "mix"];

    /// <param name="latestDate">A later date is refused as being in the future.</param>
    public static ReadFile Read(byte[] content, DateOnly latestDate)
    {
        var problems = new ImportProblems();
        var rows = new List<FileRow>();
        try
        {
            using var text = new StreamReader(new MemoryStream(content), new UTF8Encoding(false, throwOnInvalidBytes: true));
            using var csv = new CsvParser(text, new CsvConfiguration(CultureInfo.InvariantCulture) { IgnoreBlankLines = false, TrimOptions = TrimOptions.Trim });
            var header = csv.Read() ? csv.Record! : throw new ImportRefusedException(Message.Of($"The file is empty."));
            var kind = header.Contains("commissioned") ? FileKind.Register : FileKind.Readings;
            string[] required = kind == FileKind.Register ? ["structure", "element"] : ["structure", "element", "date", "quantity", "value"];
            foreach (var missing in required.Except(header))
                problems.Refuse(1, missing, $"The header lacks this column.");
            problems.ThrowIfAny();

            while (csv.Read())
            {
                if (csv.Row > FileLimits.MaxRows + 1)
                    throw new ImportRefusedException(Message.Of($"The file has more than {FileLimits.MaxRows} rows. Split it into several."));
                var cells = new Cells(csv.Row, header, csv.Record!, latestDate, problems);
                if (csv.Record!.Any(cell => cell != "") && (kind == FileKind.Register ? (FileRow)RegisterRow(cells, header) : ReadingRow(cells)) is { } row && !cells.Failed)
                    rows.Add(row);
            }

            return new(kind, rows, problems);
        }
        catch (Exception unreadable) when (unreadable is CsvHelperException or DecoderFallbackException)
        {
            throw new ImportRefusedException(Message.Of($"The file is not CSV in UTF-8."));
        }
    }

    private static RegisterRow RegisterRow(Cells cells, string[] header)
    {
        var own = header.Where(name => !RegisterBasics.Contains(name) && RegisterColumn.Find(name) is null).Distinct().ToDictionary(name => name, name => cells.Text(name) ?? "");
        var values = header.Where(name => RegisterColumn.Find(name) is not null).DistinctBy(RegisterColumn.Find)
            .ToDictionary(name => RegisterColumn.Find(name)!, name => cells.Optional(name, text => FieldText.Parse(RegisterColumn.Find(name)!.Field, text)));
        return new RegisterRow(cells.Row, cells.Name(), cells.Date("commissioned"), cells.Text("mix"), values, own);
    }

    private static ReadingRow? ReadingRow(Cells cells)
    {
        if (cells.Text("value") is not { } raw || cells.Required("quantity", text => (Quantity?)(Quantity)FieldText.ParseChoice(typeof(Quantity), text)) is not { } quantity)
            return null;

        var value = cells.Required("value", text => Quantities.Check(quantity, FieldText.ParseNumber(text)));
        var mass = cells.Parse("unit", cells.Text("unit") ?? "", text => Quantities.CheckUnit(quantity, text));
        var depthMm = Quantities.NeedsDepth(quantity) || cells.Text("depth_mm") is not null
            ? cells.Required("depth_mm", text => (double?)Quantities.Check(Quantity.AttackDepth, FieldText.ParseNumber(text)))
            : null;
        return new ReadingRow(cells.Row, cells.Name(), new(cells.Date("date"), quantity, value, cells.Text("location"), depthMm, mass), raw, cells.Text("unit"))
        {
            Inspector = cells.Text("inspector"),
            Instrument = cells.Text("instrument"),
            Note = cells.Text("note"),
        };
    }

    private sealed class Cells(int row, string[] header, string[] texts, DateOnly latestDate, ImportProblems problems)
    {
        public int Row => row;

        public bool Failed { get; private set; }

        public string? Text(string column) => texts.ElementAtOrDefault(Array.IndexOf(header, column)) is not (null or "" or "-" or "n/a") and var text ? text : null;

        public ElementName Name() => new(Text("site"), Required("structure", text => text)!, Required("element", text => text)!);

        public DateOnly Date(string column) => Required(column, text =>
        {
            var valid = DateOnly.TryParseExact(text.Length == 4 && column == "commissioned" ? text + "-07-01" : text, "yyyy-MM-dd", out var date);
            InputGuard.Require(valid && date.Year >= 1850, "", $"\"{text}\" is no date: write it like 2025-05-14.");
            InputGuard.Require(date <= latestDate, "", $"{text} is in the future.");
            return date;
        });

        public T? Optional<T>(string column, Func<string, T> parse) => Text(column) is { } text ? Parse(column, text, parse) : default;

        public T? Required<T>(string column, Func<string, T> parse) => Parse(column, Text(column) ?? "", text => text == "" ? throw FieldText.Refused($"A value is needed.") : parse(text));

        public T? Parse<T>(string column, string text, Func<string, T> parse)
        {
            try
            {
                return parse(text);
            }
            catch (InputException refused)
            {
                Failed = true;
                problems.Refuse(row, column, refused.Problems[0].Message);
                return default;
            }
        }
    }
}
