using ClosedXML.Excel;

namespace AssetMonitor.Server.Tests.Reports;

public sealed class DefectExportTests
{
    [Fact]
    public async Task The_exports_follow_the_filter_keep_text_as_text_and_never_pass_off_an_assumed_grade()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(Invented.Register, Invented.Readings("2025-06-01,damage,5,Joint"));
        await api.SeeAsync("007", "2025-06-01", "minor", "spall", "=1+1");
        await api.SeeAsync("007", "2026-06-01", "severe", "spall");
        var assumedId = (int)(await api.SeeAsync("L-1", "2026-06-01", "moderate")).Num("entryId");
        var mistake = await api.SeeAsync("L-1", "2026-06-01", "moderate");
        await host.DbAsync(db =>
            db.DefectEntries.Where(entry => entry.Id == assumedId)
                .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.IsSeverityAssumed, true), Cancel)
        );
        async Task<string[]> LinesAsync(string path) =>
            (await api.SendAsync(HttpMethod.Get, path)).Body.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);

        Assert.Contains(
            "L-1,2026-06-01,leak,moderate,,,,,,open",
            (await LinesAsync("defects/export?format=csv&kind=leak"))[1]
        );
        var withdrawal = $"defects/{mistake["defectId"]}/entries/{mistake["entryId"]}/withdraw";
        _ = (await api.PostAsync(withdrawal, new { reason = "Wrong wall" })).Json;
        await api.ForecastsAsync();

        var lines = await LinesAsync("defects/export?format=csv");
        Assert.Equal(4, lines.Length);
        Assert.StartsWith(
            "site,structure,element,reference,date,defect,severity,location,extent,unit,width_mm,",
            lines[0]
        );
        Assert.Contains(
            "Tower,Shell,007,2026-06-01,spall,severe,'=1+1,,,,,open,2025-06-01,,repair,2027-06-01",
            lines[1]
        );
        Assert.Contains("L-1,2026-06-01,leak,,,,,,moderate,open", lines[2]);
        Assert.Contains("5% of the surface at Joint", lines[3]);

        using var workbook = new XLWorkbook(
            new MemoryStream(await api.Http.GetByteArrayAsync("defects/export?severity=severe", Cancel))
        );
        var row = workbook.Worksheet(1).LastRowUsed()!;
        Assert.Equal(
            (2, "007", new DateTime(2026, 6, 1), "=1+1", false),
            (
                row.RowNumber(),
                row.Cell(4).GetText(),
                row.Cell(5).GetDateTime(),
                row.Cell(8).GetText(),
                row.Cell(8).HasFormula
            )
        );

        var history = await LinesAsync("exports/defect-history?format=csv&structureId=1");
        Assert.Equal(5, history.Length);
        Assert.EndsWith("2026-12-20,Admin script,Wrong wall,,", history[4]);
        Assert.Contains(
            "cannot be read back",
            (await api.UploadAsync(string.Join('\n', history))).Errors[0].Str("message")
        );
        Assert.Contains(
            "is not one of",
            (await api.SendAsync(HttpMethod.Get, "defects/export?format=doc")).Errors[0].Str("message")
        );

        foreach (var format in new[] { "csv", "xlsx" })
        {
            var again = await api.UploadAsync(
                await api.Http.GetByteArrayAsync($"defects/export?format={format}", Cancel)
            );
            Assert.Equal("defects", again.Json.Str("kind"));
            await api.ForecastsAsync();
            Assert.Equal(lines, await LinesAsync("defects/export?format=csv"));
        }

        var otherSiteId = (int)(await api.PostAsync("sites", new { name = "Other" })).Json.Num("id");
        using var stranger = await host.ApiAsync(Role.Viewer, otherSiteId);
        foreach (var path in new[] { "defects/export", "exports/defect-history" })
            Assert.DoesNotContain("Shell", (await stranger.SendAsync(HttpMethod.Get, path + "?format=csv")).Body);
    }
}
