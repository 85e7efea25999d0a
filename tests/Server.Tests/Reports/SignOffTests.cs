namespace AssetMonitor.Server.Tests.Reports;

public sealed class SignOffTests
{
    private const string Notice = "The same account prepared and approved this report.";

    [Fact]
    public async Task A_report_says_when_one_account_signed_twice_and_a_setting_forbids_that()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        var email = await host.AddUserAsync(Role.Manager);
        await host.Admin.PrepareAsync();

        Assert.True((await host.Admin.ApproveAsync(1)).Json["isSelfApproved"]!.GetValue<bool>());
        using (var pdf = await host.Admin.PdfAsync("reports/1"))
            pdf.AssertSays(Notice);

        host.Settings["Reports:AllowSelfApproval"] = "false";
        await host.RestartAsync();
        using var manager = await Session.OfAsync(host, email);
        await manager.PostAsync("/structures/1/reports", ("author", "Invented manager"));
        await host.Admin.ReportJobsAsync();
        var page = (await manager.GetAsync("/structures/1/reports")).Body;
        var refused = await manager.PostAsync(
            "/structures/1/reports?handler=Approve&reportId=2",
            ("approver", "Another name")
        );

        Assert.Contains(Notice, page);
        Assert.DoesNotContain("name=\"approver\"", page);
        Assert.Contains("another account must approve it", refused.Body);
        Assert.Null((await host.Admin.GetAsync("structures/1/reports"))[0]!["approvedOn"]);
        Assert.False((await host.Admin.ApproveAsync(2)).Json["isSelfApproved"]!.GetValue<bool>());
        using var second = await host.Admin.PdfAsync("reports/2");
        Assert.False(second.Says(Notice));
    }
}
