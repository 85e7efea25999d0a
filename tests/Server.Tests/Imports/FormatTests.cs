using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class FormatTests
{
    // One invented sheet, as LibreOffice 7.4 saves it. The strict one has the namespaces and dates of that format.
    [Theory]
    [InlineData("marks.xlsx")]
    [InlineData("marks-strict.xlsx")]
    [InlineData("marks.xls")]
    [InlineData("marks.ods")]
    public void A_workbooks_formats_and_marks_count_in_every_format(string name)
    {
        var file = Read(File.ReadAllBytes(Reference($"workbooks/{name}")));

        Assert.Equal("carbonation 12|chloride 2.4@10|carbonation 14|1.10 2023-02-15 carbonation 16", file.Readings());
        Assert.All(
            ["\"99\" is struck out", "Row 5 is hidden", "Row 7: a formula gives the error", "hidden sheet \"Old\""],
            warning => Assert.Contains(warning, file.Warnings())
        );
    }

    [Fact]
    public void An_xls_file_may_count_its_days_from_1904() =>
        Assert.Equal("cover 30|cover 31", Read(File.ReadAllBytes(Reference("workbooks/1904.xls"))).Readings());

    [Fact]
    public void Each_element_may_have_its_own_sheet_under_a_cover_sheet() =>
        AssertRead(
            Read(
                Workbook(book =>
                {
                    Fill(book, "Title", "Condition survey", "Structure,Tank", "Date,2024-05-14", "All values in cm");
                    Fill(book, "Wall", "Cover", "3", "4");
                    Fill(book, "Roof", "Carbonation", "Point,Value", "1,1.2");
                })
            ),
            "cover 30|cover 40|Roof carbonation 12",
            "The element \"Roof\" is taken from"
        );

    [Fact]
    public void A_struck_out_name_takes_its_row_with_it_and_lends_none_to_the_next()
    {
        byte[] WithLastRow(string row) =>
            Workbook(book =>
                Fill(book, "Survey", $"{Names},Cover", $"{Wall},30", "Tank,Roof,2024-05-14,18", row)
                    .Cell("B3")
                    .Style.Font.Strikethrough = true
            );

        AssertRead(Read(WithLastRow($"{Wall},31")), "cover 30|cover 31", "its Element is struck out");
        Assert.Contains("Row 4, column Element", RefusalOf(WithLastRow(",,,19")));
    }

    [Fact]
    public void Of_a_corrected_cell_the_correction_is_read_and_a_hidden_column_is_named() =>
        AssertRead(
            Read(
                Workbook(book =>
                {
                    var sheet = Fill(book, "Survey", $"{Names},Cover", Wall);
                    sheet
                        .Cell("D2")
                        .CreateRichText()
                        .AddText("53")
                        .SetStrikethrough()
                        .AddText(" 35")
                        .SetStrikethrough(false);
                    sheet.Column(4).Hide();
                })
            ),
            "cover 35",
            "\"Cover\" is hidden"
        );

    [Fact]
    public void A_raised_footnote_does_not_join_its_number() =>
        AssertRead(
            Read(
                Workbook(book =>
                    Fill(book, "Survey", $"{Names},Carbonation", Wall)
                        .Cell("D2")
                        .CreateRichText()
                        .AddText("8")
                        .AddText("1")
                        .SetVerticalAlignment(XLFontVerticalTextAlignmentValues.Superscript)
                )
            ),
            "carbonation 8",
            "without the symbol beside the number"
        );

    [Fact]
    public void A_formula_with_no_value_does_not_borrow_the_name_above() =>
        Assert.Contains(
            "Row 3, column Element: The formula here gives no value",
            RefusalOf(
                Workbook(book =>
                    Fill(book, "Survey", $"{Names},Cover", $"{Wall},30", ",,,18").Cell("B3").FormulaA1 = "Z1"
                )
            )
        );

    [Fact]
    public void A_web_page_is_read_with_its_titles_spans_and_entities() =>
        AssertRead(
            Read(
                """
                <html><head><title>Cover in m</title><style>td { color: red }</style></head>
                <h1>Carbonation&nbsp;(cm)</h1><p>Structure: Tank</p>
                <table><tr><th rowspan=2>Element<th rowspan=2>Date<th colspan=2>Value<tr><th>1<th>2
                <tr><td rowspan=2>A&amp;B<td>2024-05-14<td>1.2<td>&lt;1
                <tr><td>2024-05-14<td><s>9.9</s><td><b>1.</b>4<sup>2</sup></table>
                """
            ),
            "A&B carbonation 12|A&B carbonation 5|A&B carbonation 14",
            "\"9.9\" is struck out"
        );

    [Theory]
    [InlineData("windows-1252", "Außenwand Süd")]
    [InlineData("windows-1252", "Façade nº 2, côté mer")]
    [InlineData("windows-1251", "Стена №2")]
    [InlineData("koi8-r", "Стена северная")]
    [InlineData("cp866", "Стена северная")]
    public void A_known_code_page_is_found(string encoding, string name) =>
        AssertRead(Read(Encoded(name, encoding)), $"{name} cover 30", encoding);

    [Theory]
    [InlineData("windows-1250", "Słup żelbetowy")]
    [InlineData("windows-1253", "Τοίχος βόρειος")]
    [InlineData("shift_jis", "北側の壁")]
    [InlineData("gb2312", "北侧墙体")]
    public void Another_code_page_is_refused_until_it_is_named(string encoding, string name)
    {
        Assert.Contains("code page that is not known", RefusalOf(Encoded(name, encoding)));
        Assert.Equal($"{name} cover 30", Read(Encoded(name, encoding), new() { Encoding = encoding }).Readings());
    }

    [Fact]
    public void A_stray_byte_in_utf8_is_refused_by_its_row() =>
        Assert.Contains(
            "Row 3: The file is in UTF-8, but this row has a character",
            RefusalOf([
                .. "Structure,Element,Date,Cover,Note\nБак,Стена,2024-05-14,30,\nБак,Стена,2024-05-14,31,20 "u8,
                0xB0,
                .. "C"u8,
            ])
        );

    [Fact]
    public void A_file_that_is_too_wide_or_has_too_many_readings_is_refused()
    {
        static string Table(int columns, int rows) =>
            Names
            + string.Concat(Enumerable.Repeat(",Cover", columns))
            + string.Concat(Enumerable.Repeat("\n" + Wall + string.Concat(Enumerable.Repeat(",9", columns)), rows));

        Assert.Contains("1,000 columns", RefusalOf(Table(10_000, 1)));
        Assert.Contains("2,000,000 readings", RefusalOf(Table(900, 2300)));
    }

    [Fact]
    public void An_ods_file_cannot_ask_for_a_billion_cells()
    {
        using var saved = new MemoryStream();
        using (var zip = new ZipArchive(saved, ZipArchiveMode.Create))
        using (var xml = new StreamWriter(zip.CreateEntry("content.xml").Open()))
            xml.Write(
                """
                <t:table xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
                <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="1000"><x:p>9</x:p></t:table-cell></t:table-row>
                </t:table>
                """
            );

        Assert.Contains("Split it into several", RefusalOf(saved.ToArray()));
    }

    private static byte[] Encoded(string name, string encoding) =>
        CodePagesEncodingProvider
            .Instance.GetEncoding(encoding)!
            .GetBytes($"Structure;Element;Date;Cover\nTank;{name};2024-05-14;30");

    private static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        using var saved = new MemoryStream();
        fill(book);
        book.SaveAs(saved);
        return saved.ToArray();
    }

    private static IXLWorksheet Fill(XLWorkbook book, string name, params string[] rows)
    {
        var sheet = book.AddWorksheet(name);
        sheet.Cell(1, 1).InsertData(rows.Select(row => row.Split(',')));
        return sheet;
    }
}
