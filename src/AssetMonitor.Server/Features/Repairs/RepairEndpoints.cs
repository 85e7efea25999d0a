using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Repairs;

internal sealed record WhatIfView(Outlook DoingNothing, Outlook WithRepair);

internal static class RepairEndpoints
{
    public static void AddRepairs(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<RepairService>().AddScoped<WorkPlan>();

    public static void MapRepairs(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("").WithTags("Repairs and planning").RequireAuthorization(Policies.Viewer);
        var element = all.MapGroup("/elements/{elementId:int}");
        element
            .MapGet("/repairs", (int elementId, RepairService repairService, CancellationToken cancel) =>
                repairService.ListAsync(elementId, cancel)
            )
            .WithSummary("An element's repairs");
        element
            .MapPost(
                "/repairs",
                (
                    int elementId,
                    NewRepair repair,
                    int? closesWorkId,
                    HttpContext http,
                    RepairService repairService,
                    CancellationToken cancel
                ) => repairService.RecordAsync(elementId, repair, closesWorkId, http.User.Name(), cancel)
            )
            .WithSummary("Record a repair, and with closesWorkId close the open work that it fulfils")
            .RequireAuthorization(Policies.Manager);
        element
            .MapDelete(
                "/repairs/{repairId:int}",
                (int elementId, int repairId, RepairService repairService, CancellationToken cancel) =>
                    repairService.WithdrawAsync(elementId, repairId, cancel)
            )
            .WithSummary("Withdraw a repair that was recorded by mistake")
            .RequireAuthorization(Policies.Manager);
        element
            .MapPost(
                "/what-if",
                async (int elementId, NewRepair planned, RepairService repairService, CancellationToken cancel) =>
                    await repairService.WhatIfAsync(elementId, planned, cancel) is var both
                        ? new WhatIfView(both.DoingNothing.Outlook, both.WithRepair.Outlook)
                        : null
            )
            .WithSummary("Compare a planned repair with doing nothing");
        element
            .MapGet("/history", (int elementId, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                DeadlineMove.OfElementAsync(db, elementId, page, pageSize, cancel)
            )
            .WithSummary("How an element's deadline moved, and why");

        all.MapGet("/plan", (int? years, int? siteId, WorkPlan plan, CancellationToken cancel) =>
                plan.LinesAsync(years, siteId, cancel)
            )
            .WithSummary("The work due in each year");
        all.MapGet(
                "/plan/export",
                (int? years, int? siteId, string? format, WorkPlan plan, Text t, CancellationToken cancel) =>
                    plan.ExportAsync(years, siteId, format, t, cancel)
            )
            .WithSummary("That plan as xlsx or csv");
    }
}
