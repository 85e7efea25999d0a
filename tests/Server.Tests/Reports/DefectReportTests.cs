using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Reports;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Reports;

public sealed class DefectReportTests
{
    [Fact]
    public async Task A_report_compares_with_the_last_approved_one_and_is_outdated_by_a_new_photograph()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(Invented.Register, Invented.Readings("2025-06-01,damage,5,Joint"));
        foreach (var reference in new[] { "Grows", "Stays", "Eases", "Dries", "Unseen" })
            await api.SeeAsync(reference, "2025-06-01", "moderate");
        await api.PrepareAsync();
        _ = (await api.ApproveAsync(1)).Json;

        var grown = await api.SeeAsync("Grows", "2026-06-01", "severe");
        await api.SeeAsync("Stays", "2026-06-01", "moderate");
        await api.SeeAsync("Eases", "2026-06-01", "minor");
        await api.SeeAsync("Dries", "2026-06-01", "gone");
        await api.ImportAsync(
            "structure,element,reference,date,defect,severity,location\nTower,Shell,Fresh,2026-06-01,spall,,North <b>face"
        );

        // A draft is nothing to compare with.
        Assert.False((await api.PrepareAsync())["isOutdated"]!.GetValue<bool>());
        var photos = $"defects/{grown["defectId"]}/entries/{grown["entryId"]}/photos?caption=Wet%20to%20the%20touch";
        _ = (await api.SendFileAsync(photos, Pictures.Jpeg())).Json;

        Assert.True((await api.GetAsync("structures/1/reports"))[0]!["isOutdated"]!.GetValue<bool>());
        using var pdf = await api.PdfAsync();
        pdf.AssertSays(
            "Open defects: 6. Elements that have them: 1.",
            "since the approved report 1 of 20 Dec 2026: 1 new, 1 worse, 1 unchanged, 1 better and 1 gone.",
            "Not inspected since: 2.",
            "Grows Shell Leak. First seen on 1 Jun 2025, last on 1 Jun 2026. Severe Still open. Repair: by 1 Jun 2027. Worse. It was: Moderate",
            "Fresh Shell Spall, North <b>face. Seen on 1 Jun 2026. Moderate (assumed)",
            "at Joint on 1 Jun 2025. Not graded: derived from readings",
            "Dries Shell Leak Gone, 1 Jun 2026",
            "Grows, Shell, 1 Jun 2026. Wet to the touch"
        );
    }

    [Fact]
    public async Task A_report_tells_of_a_safety_measure_a_proposal_a_remark_and_a_movement()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        using var inspector = await host.ApiAsync(Role.Inspector);
        await api.ImportAsync(Invented.Register);
        await api.SeeAsync("B-1", "2026-06-01", "critical", "bearing");
        await api.ImportAsync("structure,element,date,defect,severity\nTower,Shell,2026-06-01,graffiti,minor");
        using (var before = await api.PdfAsync())
        {
            before.AssertSays("Today, prop each element", "Only inspected by eye: 1", "Other defect (graffiti)");
            Assert.False(before.Says("Nothing has been surveyed"));
        }

        var measure = new
        {
            date = "2026-06-02",
            kind = "propped",
            restriction = "No vehicles",
            reviewOn = "2027-03-01",
        };
        _ = (await api.PostAsync("elements/1/safety-measures", measure)).Json;
        await inspector.SeeAsync("B-1", "2026-07-01", "minor", "bearing");
        await api.ImportAsync(
            "structure,element,date,quantity,value,location,note\n"
                + "Tower,Shell,2022-06-01,settlement,10,Corner,\n"
                + "Tower,Shell,2024-06-01,settlement,16,Corner,The ledge is sagging"
        );

        using var pdf = await api.PdfAsync();
        Assert.False(pdf.Says("Today, prop"));
        pdf.AssertSays(
            "Made safe on 2 Jun 2026: propped. Restriction: \"No vehicles\". Review it by 1 Mar 2027.",
            "2027 Review the safety measure",
            "A milder grade was proposed for the defect B-1.",
            "remarks that await review: 1. With words of alarm: 1.",
            "Shell, Corner 1 Jun 2024 The ledge is sagging",
            // 9 mm are left, at 3 mm a year.
            "Assumed limit: 25 mm At its latest rate, 3.0 mm a year, it will reach its limit in about 2027.",
            "Settlement over time"
        );
    }

    [Fact]
    public void A_schedule_of_thousands_counts_them_all_lists_the_gravest_and_says_so()
    {
        ReportedDefect[] defects =
        [
            .. Enumerable
                .Range(1, 3000)
                .Select(id => new ReportedDefect
                {
                    Id = id,
                    Reference = $"R{id}x",
                    Kind = DefectKind.Leak,
                    Severity = id == 3000 ? DefectSeverity.Severe : DefectSeverity.Minor,
                }),
        ];
        using var pages = new PdfPages();

        new DefectSchedule(pages, new Text(), new(2026, 12, 20)).Write(
            DefectComparison.Of(defects, null),
            isUpdating: false
        );

        using var pdf = PdfDocument.Open(pages.Finish("Invented", (_, _) => "Invented"));
        pdf.AssertSays("Open defects: 3,000.", "Leak 1 2,999", "The most severe 500 of 3,000 are listed.", "R3000x");
        Assert.InRange(pdf.NumberOfPages, 10, 30);
    }
}
