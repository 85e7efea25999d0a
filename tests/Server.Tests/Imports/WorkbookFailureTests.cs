using System.IO.Compression;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class WorkbookFailureTests
{
    // The reader takes the first ten letters of this date without looking at its length.
    private const string Unforeseen =
        """<null-date xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" t:date-value="x"/>""";

    [Theory]
    [InlineData("merged-1904.xlsx")]
    [InlineData("old-format.xls")]
    public void A_workbook_that_is_cut_short_is_called_damaged(string name)
    {
        var whole = File.ReadAllBytes(Reference($"imports/{name}"));

        Assert.All([8, 600, whole.Length / 2, whole.Length * 3 / 4], length =>
        {
            var refused = Assert.Throws<ImportRefusedException>(() =>
                FileReader.Read(whole[..length], new(), new(2026, 12, 20))
            );
            Assert.Null(refused.Unexpected);
            Assert.Contains("may be damaged", refused.Message);
        });
    }

    [Fact]
    public async Task The_server_logs_an_unforeseen_failure_with_its_stack_and_does_not_call_it_damage()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var log = await RecordedLog.OfAsync(host);

        Assert.Contains(
            "may be damaged",
            (await host.Admin.UploadAsync(OpenDocumentOf("<a"))).Errors[0].Str("message")
        );
        Assert.Empty(log.Text);

        var answer = await host.Admin.UploadAsync(OpenDocumentOf(Unforeseen));

        Assert.Contains("failed unexpectedly", answer.Errors[0].Str("message"));
        Assert.DoesNotContain("OpenDocument.Read", answer.Body);
        Assert.Matches("(?s)^Error: .*ArgumentOutOfRangeException.*OpenDocument.Read", log.Text);
    }

    [Theory]
    [InlineData("read")]
    [InlineData("forecast")]
    public async Task A_command_prints_an_unforeseen_failure_with_its_stack(string name)
    {
        var command = await Command.PipeAsync(OpenDocumentOf(Unforeseen), name, "-");

        Assert.Equal((1, ""), (command.ExitCode, command.Output));
        Assert.Matches("(?s)failed unexpectedly.*ArgumentOutOfRangeException.*OpenDocument.Read", command.Error);
    }

    private static byte[] OpenDocumentOf(string content)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        using (var entry = new StreamWriter(zip.CreateEntry("content.xml").Open()))
            entry.Write(content);
        return file.ToArray();
    }
}
