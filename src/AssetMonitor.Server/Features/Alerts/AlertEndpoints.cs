namespace AssetMonitor.Server.Features.Alerts;

internal sealed record Acknowledgement(string? Comment = null);

internal sealed record Assignment(string? Email);

internal sealed record Snooze(DateOnly Until);

internal sealed record SwitchState(bool IsOn);

internal static class AlertEndpoints
{
    public static void MapCalendarFeed(this WebApplication app) =>
        app.MapGet("/calendar/{secret}.ics", (string secret, CalendarFeed feed, CancellationToken cancel) =>
                feed.ReadAsync(secret, cancel)
            )
            .AllowAnonymous()
            .ExcludeFromDescription();

    public static void MapAlerts(this RouteGroupBuilder api)
    {
        api.MapPost("/parts/mail/test", (TestMailRequest body, TestMail mail, CancellationToken cancel) =>
                mail.SendAsync(body.Email, cancel)
            )
            .WithSummary("Send a user a test mail now. If it does not go, the refusal gives the cause")
            .WithTags("Operation")
            .RequireAuthorization(Policies.Admin);

        var alerts = api.MapGroup("/alerts").WithTags("Alerts").RequireAuthorization(Policies.Viewer);
        alerts
            .MapGet(
                "",
                (bool? resolved, int? page, int? pageSize, AlertService alertService, CancellationToken cancel) =>
                    alertService.ListAsync(resolved == true, page, pageSize, cancel)
            )
            .WithSummary("List the open alerts, or the resolved ones");
        alerts
            .MapGet("/{alertId:long}", (long alertId, AlertService alertService, CancellationToken cancel) =>
                alertService.OneAsync(alertId, cancel)
            )
            .WithSummary("An alert with its history");

        var one = alerts.MapGroup("/{alertId:long}").RequireAuthorization(Policies.Manager);
        one.MapPost(
                "/acknowledge",
                (
                    long alertId,
                    Acknowledgement body,
                    HttpContext http,
                    AlertService alertService,
                    CancellationToken cancel
                ) => alertService.AcknowledgeAsync(alertId, body.Comment, http.User.Name(), cancel)
            )
            .WithSummary("Acknowledge an alert");
        one.MapPost(
                "/assign",
                (
                    long alertId,
                    Assignment body,
                    HttpContext http,
                    AlertService alertService,
                    CancellationToken cancel
                ) => alertService.AssignAsync(alertId, body.Email, http.User.Name(), cancel)
            )
            .WithSummary("Assign an alert");
        one.MapPost(
                "/snooze",
                (long alertId, Snooze body, HttpContext http, AlertService alertService, CancellationToken cancel) =>
                    alertService.SnoozeAsync(alertId, body.Until, http.User.Name(), cancel)
            )
            .WithSummary("Snooze an alert");
        one.MapDelete(
                "/snooze",
                (long alertId, HttpContext http, AlertService alertService, CancellationToken cancel) =>
                    alertService.LiftSnoozeAsync(alertId, http.User.Name(), cancel)
            )
            .WithSummary("Lift an alert's snooze");

        // A token is no person, so it is an administrator's that manages anyone's. With no userId, these are the
        // webhooks.
        var channels = api.MapGroup("").WithTags("Subscriptions").RequireAuthorization(Policies.Admin);
        channels
            .MapGet("/subscriptions", (string? userId, Subscriptions all, CancellationToken cancel) =>
                all.ListAsync(userId, cancel)
            )
            .WithSummary("A user's subscriptions, or with no userId the webhooks and chats");
        channels
            .MapPost(
                "/subscriptions",
                (string? userId, NewSubscription body, Subscriptions all, CancellationToken cancel) =>
                    all.AddAsync(userId, body, cancel)
            )
            .WithSummary("Add a subscription");
        channels
            .MapPut(
                "/subscriptions/{id:int}",
                (string? userId, int id, SwitchState body, Subscriptions all, CancellationToken cancel) =>
                    all.SwitchAsync(userId, id, body.IsOn, cancel)
            )
            .WithSummary("Switch a subscription on or off");
        channels
            .MapPut(
                "/subscriptions/{id:int}/address",
                (string? userId, int id, AddressChange body, Subscriptions all, CancellationToken cancel) =>
                    all.ChangeAddressAsync(userId, id, body, cancel)
            )
            .WithSummary("Give a webhook or a chat a new address");
        channels
            .MapDelete(
                "/subscriptions/{id:int}",
                (string? userId, int id, Subscriptions all, CancellationToken cancel) =>
                    all.RemoveAsync(userId, id, cancel)
            )
            .WithSummary("Remove a subscription");
        channels
            .MapPost(
                "/subscriptions/{id:int}/test",
                (string? userId, int id, Subscriptions all, CancellationToken cancel) =>
                    all.TestAsync(userId, id, cancel)
            )
            .WithSummary("Send a test message");
        channels
            .MapGet(
                "/deliveries",
                (string? userId, int? page, int? pageSize, Subscriptions all, CancellationToken cancel) =>
                    all.DeliveriesAsync(userId, page, pageSize, cancel)
            )
            .WithSummary("Messages, with their attempts");
        channels
            .MapPost(
                "/deliveries/{id:guid}/retry",
                (string? userId, Guid id, Subscriptions all, CancellationToken cancel) =>
                    all.RetryAsync(userId, id, cancel)
            )
            .WithSummary("Try a failed message again");
    }
}
