using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Reports;

/// <summary>Records defects on the first element, and reads reports on the first structure.</summary>
internal static class ReportCalls
{
    public static async Task<JsonNode> SeeAsync(
        this Api api,
        string reference,
        string date,
        string severity,
        string kind = "leak",
        string? location = null
    ) =>
        (
            await api.PostAsync(
                "elements/1/defects",
                new
                {
                    reference,
                    date,
                    severity,
                    kind,
                    location,
                }
            )
        ).Json;

    public static async Task<JsonNode> PrepareAsync(this Api api)
    {
        await api.ForecastsAsync();
        return (await api.PostAsync("structures/1/reports", new { author = "Invented inspector" })).Json;
    }

    public static Task ReportJobsAsync(this Api api) =>
        EventuallyAsync(
            async () =>
                (await api.GetAsync("structures/1/report-jobs"))
                    .AsArray()
                    .All(job => job!.Str("state") is "ready" or "failed"),
            "all reports are written"
        );

    public static Task<Answer> ApproveAsync(this Api api, int reportId) =>
        api.PostAsync($"reports/{reportId}/approve", new { approver = "Invented manager" });

    public static async Task<PdfDocument> PdfAsync(this Api api, string path = "structures/1/report")
    {
        await api.ForecastsAsync();
        return PdfDocument.Open(await api.Http.GetByteArrayAsync(path, Cancel));
    }

    /// <summary>Spaces are left out on both sides, since a line may break at any.</summary>
    public static bool Says(this PdfDocument pdf, string words) =>
        Unspaced(string.Concat(pdf.GetPages().Select(page => page.Text)))
            .Contains(Unspaced(words), StringComparison.Ordinal);

    public static void AssertSays(this PdfDocument pdf, params string[] sentences)
    {
        var text = Unspaced(string.Concat(pdf.GetPages().Select(page => page.Text)));
        Assert.All(sentences, words => Assert.Contains(Unspaced(words), text));
    }

    private static string Unspaced(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
}
