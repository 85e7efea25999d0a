using AssetMonitor.Server.Common;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;

namespace AssetMonitor.Server.Tests.Reports;

[Trait("Runs", "once")]
public sealed class XlsxWriterTests
{
    private static readonly string[] Texts =
    [
        "=1+1",
        "'quoted",
        " padded ",
        "<b>&\"",
        "two\r\nlines",
        "bell\a",
        "_x0041_",
        "Ёлка 🧱",
        "007",
    ];

    private readonly byte[] file = XlsxWriter.Write([
        (
            "Texts & <more>",
            [
                ["heading"],
                [.. Texts],
            ]
        ),
        (
            "Числа",
            [
                ["heading"],
                [1e-7, 42, new DateOnly(2026, 2, 28), new DateOnly(1890, 1, 2), .. new object?[23], "far"],
            ]
        ),
    ]);

    [Fact]
    public void A_workbook_is_valid_by_the_standards_schema()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(document, Cancel).Select(error => error.Description));
    }

    [Fact]
    public void Any_text_reads_back_as_it_was()
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));

        Assert.True(reader.Read() && reader.Read());
        Assert.Equal("Texts & <more>", reader.Name);
        Assert.Equal(Texts, Texts.Select((_, column) => reader.GetString(column)));
    }

    [Fact]
    public void Numbers_and_dates_keep_their_types_and_their_columns()
    {
        using var workbook = new XLWorkbook(new MemoryStream(file));
        var row = workbook.Worksheet("Числа").Row(2);

        Assert.Equal(
            (1e-7, 42.0, new DateTime(2026, 2, 28), "1890-01-02", "far"),
            (
                row.Cell("A").GetDouble(),
                row.Cell("B").GetDouble(),
                row.Cell("C").GetDateTime(),
                row.Cell("D").GetText(),
                row.Cell("AB").GetText()
            )
        );
    }
}
