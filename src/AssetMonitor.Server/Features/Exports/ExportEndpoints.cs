using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Families;

namespace AssetMonitor.Server.Features.Exports;

internal static class ExportEndpoints
{
    internal static void AddExports(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<Exporter>().AddScoped<DefectExports>().AddScoped<GaugeExports>();

    internal static void MapExports(this RouteGroupBuilder api)
    {
        api.MapGet(
                "/structures/{structureId:int}/survey-plan/template",
                async (
                    int structureId,
                    int? tests,
                    int? years,
                    string? format,
                    SurveyPlanner planner,
                    CancellationToken cancel
                ) => PlanTemplate.Of(await planner.PlanAsync(structureId, tests, years, cancel), format)
            )
            .WithTags("Families")
            .WithSummary("What to survey next, as a template to fill in, in csv or xlsx")
            .RequireAuthorization(Policies.Viewer);
        api.MapGet(
                "/defects/export",
                (
                    [AsParameters] DefectFilter filter,
                    string? format,
                    DefectExports exports,
                    Text t,
                    CancellationToken cancel
                ) => exports.RegisterAsync(filter.ToQuery(), format, t, cancel)
            )
            .WithTags("Defects")
            .WithSummary("The register of defects, or a choice from it, as csv or xlsx")
            .RequireAuthorization(Policies.Viewer);
        api.MapGet("/gauges/export", (int? structureId, GaugeExports exports, CancellationToken cancel) =>
                exports.SamplesAsync(structureId, cancel)
            )
            .WithTags("Gauges")
            .WithSummary("The samples of all gauges, or of a structure's, as csv")
            .RequireAuthorization(Policies.Viewer);
        api.MapGet("/gauges/{gaugeId:int}/export", (int gaugeId, GaugeExports exports, CancellationToken cancel) =>
                exports.SamplesOfGaugeAsync(gaugeId, cancel)
            )
            .WithTags("Gauges")
            .WithSummary("A gauge's samples, raw and measured, as csv")
            .RequireAuthorization(Policies.Viewer);
        api.MapGet(
                "/exports/{table}",
                (string table, string? format, int? structureId, Exporter exporter, CancellationToken cancel) =>
                    exporter.ExportAsync(table, format, structureId, cancel)
            )
            .WithTags("Imports")
            .WithSummary(
                "Export the register, readings, forecasts, defects, defect-history, remarks, safety-measures or gauges, or a survey-template, profile-template, defects-template or register-template, as csv or xlsx"
            )
            .RequireAuthorization(Policies.Viewer);
    }
}
