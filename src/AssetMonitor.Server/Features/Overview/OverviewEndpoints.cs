namespace AssetMonitor.Server.Features.Overview;

internal static class OverviewEndpoints
{
    public static void AddOverview(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<StructureVersions>()
            .AddScoped<FiguresCounter>()
            .AddScoped<PlantFiguresReader>()
            .AddScoped<DecisionReader>()
            .AddScoped<OverviewReader>()
            .AddSingleton<KeptFigures>()
            .AddHostedService(services => services.GetRequiredService<KeptFigures>());

    public static void MapOverview(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("/overview").WithTags("Overview").RequireAuthorization(Policies.Viewer);
        all.MapGet("", (int? siteId, int? page, OverviewReader overview, CancellationToken cancel) =>
                overview.ReadAsync(siteId, page, cancel)
            )
            .WithSummary("The gravest decisions, a page of structures, and what falls due in ten years");
        all.MapGet(
                "/decisions",
                (
                    int? siteId,
                    string? kind,
                    int? structureId,
                    int? after,
                    int? page,
                    int? pageSize,
                    DecisionReader decisions,
                    CancellationToken cancel
                ) => decisions.ListAsync(new(siteId, kind, structureId, after), page, pageSize, cancel)
            )
            .WithSummary("All that needs a decision today, the gravest first");
    }
}
