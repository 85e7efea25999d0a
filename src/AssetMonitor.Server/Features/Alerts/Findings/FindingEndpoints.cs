namespace AssetMonitor.Server.Features.Alerts;

internal static class FindingEndpoints
{
    public static void MapFindings(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("/findings").WithTags("Findings").RequireAuthorization(Policies.Viewer);
        all.MapGet("", (int? page, int? pageSize, FindingReader findings, CancellationToken cancel) =>
                findings.OpenAsync(page, pageSize, cancel)
            )
            .WithSummary("List the open alerts as one finding for each family, kind and cause");
        all.MapGet(
                "/{alertId:long}",
                (long alertId, int? page, int? pageSize, FindingReader findings, CancellationToken cancel) =>
                    findings.OneAsync(alertId, page, pageSize, cancel)
            )
            .WithSummary("The finding that an alert belongs to, with a page of its alerts");

        var one = all.MapGroup("/{alertId:long}").RequireAuthorization(Policies.Manager);
        one.MapPost(
                "/acknowledge",
                (
                    long alertId,
                    Acknowledgement body,
                    HttpContext http,
                    AlertService alertService,
                    CancellationToken cancel
                ) =>
                    alertService.AcknowledgeAsync(
                        AlertChoice.FindingOf(alertId),
                        body.Comment,
                        http.User.Name(),
                        cancel
                    )
            )
            .WithSummary("Acknowledge every alert of a finding");
        one.MapPost(
                "/assign",
                (
                    long alertId,
                    Assignment body,
                    HttpContext http,
                    AlertService alertService,
                    CancellationToken cancel
                ) => alertService.AssignAsync(AlertChoice.FindingOf(alertId), body.Email, http.User.Name(), cancel)
            )
            .WithSummary("Assign every alert of a finding");
        one.MapPost(
                "/snooze",
                (long alertId, Snooze body, HttpContext http, AlertService alertService, CancellationToken cancel) =>
                    alertService.SnoozeAsync(AlertChoice.FindingOf(alertId), body.Until, http.User.Name(), cancel)
            )
            .WithSummary("Snooze every alert of a finding");
        one.MapDelete(
                "/snooze",
                (long alertId, HttpContext http, AlertService alertService, CancellationToken cancel) =>
                    alertService.LiftSnoozeAsync(AlertChoice.FindingOf(alertId), http.User.Name(), cancel)
            )
            .WithSummary("Lift the snooze of every alert of a finding");
    }
}
