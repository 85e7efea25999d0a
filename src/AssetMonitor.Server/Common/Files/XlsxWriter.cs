using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace AssetMonitor.Server.Common;

/// <summary>
/// Writes plain tables as a workbook (ECMA-376, part 1), a row at a time, so that only the packed file is held in
/// memory. It writes no formula, so no text can run as one.
/// </summary>
internal static partial class XlsxWriter
{
    private const int MaxRows = 200_000;
    private const int MaxCellLength = 32_767;

    private const string Schemas = "http://schemas.openxmlformats.org/";
    private const string Spreadsheet = Schemas + "spreadsheetml/2006/main";
    private const string Relation = Schemas + "officeDocument/2006/relationships";
    private const string PartType = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    // The places of the cell formats in Styles.
    private const string HeadingStyle = "1";
    private const string DateStyle = "2";

    private const string Styles = $"""
        <styleSheet xmlns="{Spreadsheet}">
        <numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/></numFmts>
        <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
        <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        <cellXfs count="3">
        <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
        <xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
        <xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
        </cellXfs>
        <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
        </styleSheet>
        """;

    private const string FrozenHeadingAndWidth = """
        <sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><sheetFormatPr defaultColWidth="17.7" defaultRowHeight="15"/>
        """;

    public static byte[] Write(IReadOnlyList<(string Title, IEnumerable<object?[]> Rows)> sheets)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (path, xml) in PartsAround([.. sheets.Select(sheet => sheet.Title)]))
            {
                using var part = new StreamWriter(zip.CreateEntry(path).Open());
                part.Write(xml);
            }

            foreach (var (index, sheet) in sheets.Index())
            {
                using var part = zip.CreateEntry("xl/" + PathOfSheet(index)).Open();
                WriteSheet(part, sheet.Rows);
            }
        }

        return content.ToArray();
    }

    private static string PathOfSheet(int index) => $"worksheets/sheet{FieldText.Format(index + 1)}.xml";

    private static (string Path, string Xml)[] PartsAround(string[] titles)
    {
        string ForEachSheet(Func<int, string> xml) => string.Concat(titles.Select((_, index) => xml(index)));

        var types = ForEachSheet(index =>
            $"""<Override PartName="/xl/{PathOfSheet(index)}" ContentType="{PartType}worksheet+xml"/>"""
        );
        var names = ForEachSheet(index =>
            $"""<sheet name="{System.Security.SecurityElement.Escape(titles[index])}" sheetId="{FieldText.Format(index + 1)}" r:id="sheet{FieldText.Format(index)}"/>"""
        );
        var links = ForEachSheet(index =>
            $"""<Relationship Id="sheet{FieldText.Format(index)}" Type="{Relation}/worksheet" Target="{PathOfSheet(index)}"/>"""
        );
        return
        [
            (
                "[Content_Types].xml",
                $"""
                <Types xmlns="{Schemas}package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="xml" ContentType="application/xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="{PartType}sheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="{PartType}styles+xml"/>
                {types}
                </Types>
                """
            ),
            (
                "_rels/.rels",
                $"""
                <Relationships xmlns="{Schemas}package/2006/relationships">
                <Relationship Id="workbook" Type="{Relation}/officeDocument" Target="xl/workbook.xml"/>
                </Relationships>
                """
            ),
            (
                "xl/workbook.xml",
                $"""
                <workbook xmlns="{Spreadsheet}" xmlns:r="{Relation}">
                <bookViews><workbookView/></bookViews><sheets>{names}</sheets>
                </workbook>
                """
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"""
                <Relationships xmlns="{Schemas}package/2006/relationships">
                {links}<Relationship Id="styles" Type="{Relation}/styles" Target="styles.xml"/>
                </Relationships>
                """
            ),
            ("xl/styles.xml", Styles),
        ];
    }

    private static void WriteSheet(Stream part, IEnumerable<object?[]> rows)
    {
        using var xml = XmlWriter.Create(
            part,
            new() { Encoding = new UTF8Encoding(false), NewLineHandling = NewLineHandling.Entitize }
        );
        xml.WriteStartElement("worksheet", Spreadsheet);
        xml.WriteRaw(FrozenHeadingAndWidth);
        xml.WriteStartElement("sheetData");
        foreach (var (row, cells) in rows.Index())
        {
            InputGuard.Require(
                row <= MaxRows,
                "format",
                $"A workbook takes up to {MaxRows:N0} rows. Export CSV, or one structure at a time."
            );
            var number = FieldText.Format(row + 1);
            xml.WriteStartElement("row");
            xml.WriteAttributeString("r", number);
            foreach (var (column, value) in cells.Index())
            {
                if (value is not (null or ""))
                    WriteCell(xml, LettersOf(column) + number, value, isHeading: row == 0);
            }

            xml.WriteEndElement();
        }

        xml.WriteEndDocument();
    }

    private static void WriteCell(XmlWriter xml, string address, object value, bool isHeading)
    {
        // A workbook has no dates before 1900, and miscounts that year's days.
        double? number = value switch
        {
            int whole => whole,
            double real when double.IsFinite(real) => real,
            DateOnly { Year: > 1900 } date => date.ToDateTime(default).ToOADate(),
            _ => null,
        };
        xml.WriteStartElement("c");
        xml.WriteAttributeString("r", address);
        if (value is DateOnly && number is not null)
            xml.WriteAttributeString("s", DateStyle);
        else if (isHeading)
            xml.WriteAttributeString("s", HeadingStyle);

        if (number is not null)
        {
            xml.WriteElementString("v", FieldText.Format(number));
        }
        else
        {
            xml.WriteAttributeString("t", "inlineStr");
            xml.WriteStartElement("is");
            xml.WriteStartElement("t");
            xml.WriteAttributeString("xml", "space", null, "preserve");
            xml.WriteString(Escaped(FieldText.Format(value)));
            xml.WriteEndElement();
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf(column / 26 - 1)) + (char)('A' + column % 26);

    private static string Escaped(string text)
    {
        InputGuard.Require(
            text.Length <= MaxCellLength,
            "format",
            $"A workbook's cell takes up to {MaxCellLength:N0} characters. Export CSV."
        );
        return Unwritable()
            .Replace(text, found => string.Create(CultureInfo.InvariantCulture, $"_x{(int)found.Value[0]:X4}_"));
    }

    // What XML cannot hold, half of a surrogate pair, and an underscore that would pass for the start of an escape.
    [GeneratedRegex(
        @"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|_(?=x[0-9A-Fa-f]{4}_)",
        RegexOptions.None,
        1000
    )]
    private static partial Regex Unwritable();
}
