namespace AssetMonitor.Server.Features.Reports;

internal sealed record ReportSettings
{
    [Field("Whether the account that prepared a report may approve it too. The report then says so")]
    public bool AllowSelfApproval { get; init; } = true;
}
