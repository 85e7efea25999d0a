using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Opens text. Of the possible encodings and separators it takes those under which the most headings are known.
/// </summary>
internal static partial class TextTable
{
    private const int SampleBytes = 64 * 1024;

    private const int SampleRows = 40;
    private const int SampleColumns = 50;
    private const string WideGap = "  ";

    // Of those that do equally well, the first is taken.
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    public static (IReadOnlyList<Sheet> Sheets, Message Format) Open(
        byte[] content,
        ReadOptions options,
        ImportProblems problems
    )
    {
        var (encoding, separator, sample, _) = BestReading(content, options);
        var isWebPage = WebPage.IsOne(sample);
        if (!isWebPage && IsNoTable(sample))
            throw new ImportRefusedException(TableFormats.NoTable);
        if (encoding.IsSingleByte && options.Encoding is null)
            problems.Warn(
                $"The file is not in Unicode. It was read as {encoding.WebName}, which gives: {TextEncodings.ExamplesIn(content, encoding)}. If that looks wrong, choose another encoding."
            );
        if (encoding.CodePage == Encoding.UTF8.CodePage && content.AsSpan().IndexOf("\ufffd"u8) >= 0)
            problems.Query(
                $"Some letters were lost before the file was saved, and show as �. Are the names in the file still right?"
            );
        if (isWebPage)
            return ([WebPage.Open(encoding.GetString(content).TrimStart('\ufeff'))], Message.Of($"An HTML page"));

        TextReader Reopen() =>
            new StreamReader(new MemoryStream(content), encoding, detectEncodingFromByteOrderMarks: false);
        var sheet = new Sheet(null, Rows(Reopen, separator, isSample: false))
        {
            HasSemicolons = separator == ";",
            HasCommas = separator == ",",
            MostRows = 1 + Math.Max(content.AsSpan().Count((byte)'\n'), content.AsSpan().Count((byte)'\r')),
        };
        var mark = separator switch
        {
            "\t" => Message.Of($"tabs"),
            WideGap or " " => Message.Of($"spaces"),
            _ => Message.Of($"\"{separator}\""),
        };
        return ([sheet], Message.Of($"Text in {encoding.WebName}, with cells separated by {mark}"));
    }

    private static Attempt BestReading(byte[] content, ReadOptions options)
    {
        var best = (
            from encoding in TextEncodings.CandidatesFor(content, options.Encoding)
            let sample = encoding.GetString(content, 0, Math.Min(content.Length, SampleBytes)).TrimStart('\ufeff')
            from separator in sample.TrimStart('"') is ['s', 'e', 'p', '=', var stated, ..] ? [$"{stated}"] : Separators
            where separator == "," || sample.Contains(separator, StringComparison.Ordinal)
            let attempt = Attempt.Of(encoding, separator, sample)
            let scores = attempt.Scores(options)
            orderby scores.Max() descending, attempt.Cleanness() descending, scores.Sum() descending, WidthOfMost(
                attempt.Rows
            ) descending
            select attempt
        ).First();
        var isParted =
            best.Separator == ","
                ? PartingComma().IsMatch(best.Sample)
                : best.Rows.Count(row => row.Cells.Length > 1) > 1;
        if (isParted || best.Scores(options).Max() >= 2)
            return best;

        // Names and titles have spaces too, so these part cells only where nothing else does.
        return new[] { WideGap, " " }
            .Select(gap => Attempt.Of(best.Encoding, gap, best.Sample))
            .FirstOrDefault(spaced => IsSpacedTable(spaced.Rows, options))
            ?? best;
    }

    private static bool IsSpacedTable(TableRow[] rows, ReadOptions options)
    {
        var parted = Array.FindAll(rows, row => row.Cells.Length > 1);
        if (!parted.Any(FirstHeading.HasNumber))
            return false;

        if (parted.Any(row => Headings.Score(row) >= 2) || options.RoleOf("2") is not null)
            return true;

        // With no heading, "4 250" may be one number, and lines of several lengths are lists of readings.
        static bool IsOneNumber(TableRow row) =>
            TypedValue.One(string.Join(' ', row.Filled().Select(cell => cell.Text))) is { OtherEnd: null };
        return !parted.All(IsOneNumber)
            && rows.Where(FirstHeading.HasNumber).DistinctBy(row => row.Cells.Length).Count() == 1;
    }

    private static int WidthOfMost(TableRow[] rows)
    {
        var widths = rows.Where(row => !row.IsBlank).Select(row => row.Cells.Length).DefaultIfEmpty().Order().ToArray();
        return widths[widths.Length / 3];
    }

    private static bool IsNoTable(string text) =>
        text.Any(letter => letter < ' ' && !"\t\r\n\f\u001a".Contains(letter))
        || text.TrimStart() is ['<', '?' or '!' or >= 'A', ..] or ['{', ..] or ['%', 'P', 'D', 'F', ..];

    private static IEnumerable<TableRow> Rows(Func<TextReader> open, string separator, bool isSample) =>
        separator is WideGap or " "
            ? SpacedText.Rows(open, hasWideGaps: separator == WideGap, isSample)
            : SeparatedRows(open, separator, isSample);

    private static IEnumerable<TableRow> SeparatedRows(Func<TextReader> open, string separator, bool isSample)
    {
        var isBad = false;
        using var reader = open();
        if (reader.Peek() == '\ufeff')
            reader.Read();
        var stream = (reader as StreamReader)?.BaseStream;
        using var csv = new CsvParser(
            reader,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                WhiteSpaceChars = [' '],
                CacheFields = !isSample,
                BadDataFound = _ => isBad = true,
            }
        );
        for (; csv.Read(); isBad = false)
        {
            var width = csv.Count;
            while (width > FileLimits.MaxColumns && csv[width - 1] == "")
                width--;
            if (width > FileLimits.MaxColumns && !isSample)
                throw new ImportRefusedException(FileLimits.TooManyCells);

            var cells = new object?[Math.Min(width, FileLimits.MaxColumns)];
            var spansLines = false;
            for (var column = 0; column < cells.Length; column++)
            {
                var text = csv[column];
                spansLines |= text.AsSpan().ContainsAny('\r', '\n');
                cells[column] = Unescaped(CellText.Trimmed(text));
                if (!isSample && text.Contains('\0'))
                    throw new ImportRefusedException(TableFormats.NoTable);
            }

            // A quotation mark that is never closed would swallow the rows after it.
            if (spansLines && !isSample && (isBad || csv.RawRecord.Count('"') % 2 == 1))
                throw new ImportRefusedException(
                    [
                        new(
                            csv.Row,
                            null,
                            Message.Of(
                                $"A quotation mark opens a cell here and is not closed. Remove it, or double it."
                            )
                        ),
                    ],
                    1
                );
            yield return new(csv.Row, cells, (double?)stream?.Position / stream?.Length ?? 0);
        }
    }

    // Undoes the two ways of keeping a spreadsheet from taking text for a formula or a number.
    private static string? Unescaped(string? text) =>
        text switch
        {
            ['\'', '=' or '+' or '-' or '@' or '\'', ..] => text[1..],
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => CellText.Trimmed(inner),
            _ => text,
        };

    // Any comma that is neither a decimal mark nor punctuation.
    [GeneratedRegex(@"[^0-9\s],\S|,[^0-9\s]|,[0-9.]+,|, -?[0-9.]+, -?[0-9]")]
    private static partial Regex PartingComma();

    /// <summary>A file's first rows under one encoding and one separator.</summary>
    private sealed record Attempt(Encoding Encoding, string Separator, string Sample, TableRow[] Rows)
    {
        public static Attempt Of(Encoding encoding, string separator, string sample) =>
            new(
                encoding,
                separator,
                sample,
                [.. TextTable.Rows(() => new StringReader(sample), separator, isSample: true).Take(SampleRows)]
            );

        /// <summary>Under the right separator, numbers stand alone, and no cell holds another separator.</summary>
        public int Cleanness() =>
            Rows.SelectMany(row => row.Filled().Take(SampleColumns))
                .Sum(cell =>
                    cell.Text.AsSpan().ContainsAny(";\t|") ? -2
                    : NumberText.Parse(cell.Text) is null ? 0
                    : 1
                );

        public int[] Scores(ReadOptions options) =>
            [.. Rows.Select(row => Headings.Score(row, options)).DefaultIfEmpty()];
    }
}
