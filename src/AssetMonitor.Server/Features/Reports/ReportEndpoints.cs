using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

internal static class ReportEndpoints
{
    internal static void AddReports(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<StructureReport>().AddScoped<PlanReports>();

    internal static void MapReports(this RouteGroupBuilder api)
    {
        var reports = api.MapGroup("").WithTags(PlanEndpoints.Tag).RequireAuthorization(Policies.Viewer);
        reports
            .MapGet(
                "/structures/{structureId:int}/report",
                (int structureId, StructureReport report, CancellationToken cancel) =>
                    report.WriteAsync(structureId, cancel)
            )
            .WithSummary("A structure's report, as PDF");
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
                (int siteId, string? format, PlanReports files, CancellationToken cancel) =>
                    files.OfWorksAsync(siteId, format, cancel)
            )
            .WithSummary("A site's approved works, as xlsx or pdf");
    }
}
