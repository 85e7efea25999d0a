using AssetMonitor.Server.Common;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace AssetMonitor.Server.Tests.Reports;

public sealed class XlsxWriterTests
{
    [Fact]
    public void A_workbook_meets_the_schema_and_another_library_reads_it_back()
    {
        object?[] row = ["=1+1", " <a> & b\nc ", 1.5e-7, new DateOnly(2024, 2, 29), .. new object?[23], 7];
        var file = TableFile
            .Workbook(
                "Invented",
                (
                    "A & \"B\"",
                    [
                        ["heading"],
                        row,
                    ]
                ),
                (
                    "Second",
                    [
                        ["bell\a"],
                    ]
                )
            )
            .Content;

        using var package = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(package, Cancel).Select(error => error.Description));
        using var workbook = new XLWorkbook(new MemoryStream(file));
        var sheet = workbook.Worksheet("A & \"B\"");
        Assert.False(sheet.Cell("A2").HasFormula);
        Assert.Equal(("=1+1", " <a> & b\nc "), (sheet.Cell("A2").GetText(), sheet.Cell("B2").GetText()));
        Assert.Equal((1.5e-7, 7), (sheet.Cell("C2").GetDouble(), sheet.Cell("AB2").GetDouble()));
        Assert.Equal(new DateTime(2024, 2, 29), sheet.Cell("D2").GetDateTime());
    }
}
