using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace AssetMonitor.Server.Common;

/// <summary>Writes a workbook (ECMA-376) row by row. The libraries for it hold all its cells in memory.</summary>
internal static partial class XlsxWriter
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string PartType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    // Places among the cell formats of Styles.
    private const string HeadingStyle = "1";
    private const string DateStyle = "2";

    private const string Styles = $"""
        <styleSheet xmlns="{Main}">
          <numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd"/></numFmts>
          <fonts count="2">
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
          </fonts>
          <fills count="2">
            <fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
          </fills>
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

    private const string FrozenHeading = """
        <sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><sheetFormatPr defaultColWidth="17.7" defaultRowHeight="15"/>
        """;

    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        NewLineHandling = NewLineHandling.Entitize,
        CloseOutput = true,
    };

    /// <param name="sheets">Each with its heading first. A cell is text, a number, a date, or null.</param>
    public static void Write(Stream file, IReadOnlyList<(string Title, IEnumerable<object?[]> Rows)> sheets)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        WriteIndex(zip, [.. sheets.Select(sheet => sheet.Title)]);
        foreach (var (index, sheet) in sheets.Index())
        {
            using var xml = XmlWriter.Create(zip.CreateEntry($"xl/worksheets/sheet{index + 1}.xml").Open(), Settings);
            xml.WriteStartElement("worksheet", Main);
            xml.WriteRaw(FrozenHeading);
            xml.WriteStartElement("sheetData", Main);
            foreach (var (row, cells) in sheet.Rows.Index())
                WriteRow(xml, row + 1, cells);
            xml.WriteEndDocument();
        }
    }

    private static void WriteIndex(ZipArchive zip, string[] titles)
    {
        void Add(string path, string content)
        {
            using var xml = XmlWriter.Create(zip.CreateEntry(path).Open(), Settings);
            XDocument.Parse(content).Save(xml);
        }
        string ForEachSheet(Func<int, string> part) => string.Concat(Enumerable.Range(1, titles.Length).Select(part));

        Add(
            "[Content_Types].xml",
            $"""
            <Types xmlns="{Package}/content-types">
              <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
              <Override PartName="/xl/workbook.xml" ContentType="{PartType}.sheet.main+xml"/>
              <Override PartName="/xl/styles.xml" ContentType="{PartType}.styles+xml"/>
              {ForEachSheet(number =>
                $"<Override PartName='/xl/worksheets/sheet{number}.xml' ContentType='{PartType}.worksheet+xml'/>"
            )}
            </Types>
            """
        );
        Add(
            "_rels/.rels",
            $"""
            <Relationships xmlns="{Package}/relationships">
              <Relationship Id="book" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """
        );
        Add(
            "xl/_rels/workbook.xml.rels",
            $"""
            <Relationships xmlns="{Package}/relationships">
              <Relationship Id="styles" Type="{Relations}/styles" Target="styles.xml"/>
              {ForEachSheet(number =>
                $"<Relationship Id='rId{number}' Type='{Relations}/worksheet' Target='worksheets/sheet{number}.xml'/>"
            )}
            </Relationships>
            """
        );
        Add(
            "xl/workbook.xml",
            $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}">
              <bookViews><workbookView/></bookViews>
              <sheets>{ForEachSheet(number =>
                $"<sheet {new XAttribute("name", titles[number - 1])} sheetId='{number}' r:id='rId{number}'/>"
            )}</sheets>
            </workbook>
            """
        );
        Add("xl/styles.xml", Styles);
    }

    private static void WriteRow(XmlWriter xml, int number, object?[] cells)
    {
        var row = number.ToString(CultureInfo.InvariantCulture);
        xml.WriteStartElement("row", Main);
        xml.WriteAttributeString("r", row);
        foreach (var (column, value) in cells.Index().Where(cell => cell.Item is not null))
        {
            xml.WriteStartElement("c", Main);
            xml.WriteAttributeString("r", LettersOf(column) + row);
            WriteValue(xml, value, isHeading: number == 1);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void WriteValue(XmlWriter xml, object? value, bool isHeading)
    {
        // A workbook has no dates before 1900.
        double? number = value switch
        {
            int whole => whole,
            double real when double.IsFinite(real) => real,
            DateOnly { Year: > 1900 } date => date.ToDateTime(default).ToOADate(),
            _ => null,
        };
        if (number is not null && value is DateOnly)
            xml.WriteAttributeString("s", DateStyle);
        else if (isHeading)
            xml.WriteAttributeString("s", HeadingStyle);

        if (number is not null)
        {
            xml.WriteElementString("v", Main, XmlConvert.ToString(number.Value));
            return;
        }

        // Text of this type is never taken for a formula.
        xml.WriteAttributeString("t", "inlineStr");
        xml.WriteStartElement("is", Main);
        xml.WriteStartElement("t", Main);
        xml.WriteAttributeString("xml", "space", null, "preserve");
        xml.WriteString(NeedsEscape().Replace(FieldText.Format(value), found => $"_x{(int)found.Value[0]:X4}_"));
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf(column / 26 - 1)) + (char)('A' + column % 26);

    // What XML cannot hold, and the start of what would be read as such an escape.
    [GeneratedRegex(
        @"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]|_(?=x[0-9A-Fa-f]{4}_)"
    )]
    private static partial Regex NeedsEscape();
}
