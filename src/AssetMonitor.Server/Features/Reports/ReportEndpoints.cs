using System.Security.Claims;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

internal static class ReportEndpoints
{
    internal static void AddReports(this WebApplicationBuilder builder) =>
        builder
            .Services.AddSingleton(Settings.Section<ReportSettings>(builder.Configuration, "Reports"))
            .AddScoped<StructureReport>()
            .AddScoped<ReportGauges>()
            .AddScoped<ReportPhotographs>()
            .AddSingleton<ReportTurns>()
            .AddScoped<ReportDrafts>()
            .AddScoped<ReportQueue>()
            .AddScoped<ReportService>()
            .AddScoped<WorkReports>()
            .AddScoped<WorkPack>()
            .AddScoped<WorkPackPhotographs>()
            .AddScoped<PlanReports>();

    internal static void MapReports(this RouteGroupBuilder api)
    {
        var reports = api.MapGroup("").WithTags(PlanEndpoints.Tag).RequireAuthorization(Policies.Viewer);
        MapStructureReports(api.MapGroup("").WithTags("Reports"));
        MapJobs(api.MapGroup("/structures/{structureId:int}/report-jobs").WithTags("Reports"));
        reports
            .MapGet(
                "/plans/{planId:int}/export",
                (int planId, string? format, PlanReports files, CancellationToken cancel) =>
                    files.OfPlanAsync(planId, format, cancel)
            )
            .WithSummary("A whole plan, as xlsx or pdf");
        reports
            .MapGet(
                "/sites/{siteId:int}/plans/export",
                (int siteId, int[]? planId, string? format, PlanReports files, CancellationToken cancel) =>
                    files.OfScenariosAsync(siteId, planId ?? [], format, cancel)
            )
            .WithSummary("A site's scenarios side by side, as xlsx or pdf");
        reports
            .MapGet(
                "/sites/{siteId:int}/works/export",
                (
                    int siteId,
                    string? state,
                    string? check,
                    string? format,
                    WorkReports files,
                    CancellationToken cancel
                ) => files.OfWorksAsync(WorkQuery.Parse(siteId, state, check), format, cancel)
            )
            .WithSummary("A site's approved works, as xlsx or pdf");
        reports
            .MapGet("/works/{workId:int}/pack", (int workId, WorkPack pack, CancellationToken cancel) =>
                pack.OfAsync(workId, cancel)
            )
            .WithSummary("A work's pack, as a PDF");
    }

    private static void MapJobs(RouteGroupBuilder jobs)
    {
        jobs.MapGet("", (int structureId, ReportQueue queue, CancellationToken cancel) =>
                queue.ListAsync(structureId, cancel)
            )
            .RequireAuthorization(Policies.Viewer)
            .WithSummary("The reports that were asked for in the background, with their progress");
        jobs.MapPost(
                "",
                async (
                    int structureId,
                    ReportOrder order,
                    ClaimsPrincipal user,
                    ReportQueue queue,
                    CancellationToken cancel
                ) =>
                    TypedResults.Accepted(
                        $"/api/v1/structures/{structureId}/report-jobs",
                        await queue.AddAsync(structureId, order, user.Name(), cancel)
                    )
            )
            .RequireAuthorization(Policies.Inspector)
            .WithSummary("Prepare a report in the background");
    }

    private static void MapStructureReports(RouteGroupBuilder all)
    {
        var reads = all.MapGroup("").RequireAuthorization(Policies.Viewer);
        reads
            .MapGet(
                "/structures/{structureId:int}/report",
                (int structureId, ReportService reportService, CancellationToken cancel) =>
                    reportService.CurrentAsync(structureId, cancel)
            )
            .WithSummary("A structure's report, as PDF");
        reads
            .MapGet(
                "/structures/{structureId:int}/reports",
                (int structureId, ReportService reportService, CancellationToken cancel) =>
                    reportService.ListAsync(structureId, cancel)
            )
            .WithSummary("A structure's prepared and approved reports");
        reads
            .MapGet("/reports/{reportId:int}", (int reportId, ReportService reportService, CancellationToken cancel) =>
                reportService.FileAsync(reportId, cancel)
            )
            .WithSummary("A prepared or approved report, as PDF");

        all.MapPost(
                "/structures/{structureId:int}/reports",
                (
                    int structureId,
                    ReportOrder order,
                    ClaimsPrincipal user,
                    ReportService reportService,
                    CancellationToken cancel
                ) => reportService.PrepareAsync(structureId, order, user.Name(), cancel)
            )
            .RequireAuthorization(Policies.Inspector)
            .WithSummary("Prepare a report from today's forecasts");

        var one = all.MapGroup("/reports/{reportId:int}").RequireAuthorization(Policies.Manager);
        one.MapPost(
                "/approve",
                (
                    int reportId,
                    ReportApproval approval,
                    ClaimsPrincipal user,
                    ReportService reportService,
                    CancellationToken cancel
                ) => reportService.ApproveAsync(reportId, approval, user.Name(), cancel)
            )
            .WithSummary("Approve the report, which is then kept as it is");
        one.MapDelete("", (int reportId, ReportService reportService, CancellationToken cancel) =>
                reportService.DiscardAsync(reportId, cancel)
            )
            .WithSummary("Discard a report that is not approved");
    }
}
