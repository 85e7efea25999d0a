using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Platform.Pictures;
using Microsoft.Extensions.Logging;

namespace AssetMonitor.Server.Tests.Drawings;

[Trait("Runs", "once")]
public sealed class PdfFailureTests
{
    // The larger file does not fit into the pipe, which then breaks.
    [Theory]
    [InlineData(100)]
    [InlineData(2_000_000)]
    public async Task A_drawing_process_that_fails_is_logged_with_its_errors_and_the_PDF_is_not_blamed(int fileBytes)
    {
        using var log = new RecordedLog();
        using var logs = new LoggerFactory([log]);
        var pictures = new PdfPicture(logs.CreateLogger<PdfPicture>())
        {
            Program = [NeedProgram("Bash", "bash"), "-c", "echo 'An invented library is missing.' >&2; exit 134"],
        };

        var refused = await Assert.ThrowsAsync<InputException>(() =>
            pictures.OfPageAsync(new byte[fileBytes], 1, 100, Cancel)
        );

        Assert.Contains("failed unexpectedly", refused.Message);
        Assert.Matches("^Error: .*134. An invented library is missing.", log.Text);
    }
}
