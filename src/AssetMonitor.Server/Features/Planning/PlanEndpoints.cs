namespace AssetMonitor.Server.Features.Planning;

internal static class PlanEndpoints
{
    public const string Tag = "Repairs and planning";

    public static void AddPlanning(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<PlanInputs>()
            .AddScoped<PlanBases>()
            .AddScoped<PlanNotices>()
            .AddScoped<PlanReader>()
            .AddScoped<PlanQueue>()
            .AddScoped<PlanCalculation>()
            .AddScoped<PlanOrders>()
            .AddSingleton<SmallPlanJob.BusySites>()
            .AddSingleton<SharedPlanDetails>()
            .AddScoped<PlanCoverage>()
            .AddScoped<PlanDecisions>()
            .AddScoped<DecisionLapses>()
            .AddScoped<PlanService>()
            .AddScoped<PlanApprover>()
            .AddWorks();

    public static void MapPlanning(this RouteGroupBuilder api)
    {
        var viewers = api.MapGroup("").WithTags(Tag).RequireAuthorization(Policies.Viewer);
        var managers = api.MapGroup("").WithTags(Tag).RequireAuthorization(Policies.Manager);
        MapReads(viewers);
        MapChanges(managers);
        WorkEndpoints.Map(viewers, managers);
    }

    private static void MapReads(RouteGroupBuilder api)
    {
        api.MapGet("/plans", (int? siteId, int? page, int? pageSize, PlanReader plans, CancellationToken cancel) =>
                plans.OfSite(siteId).PageAsync(page, pageSize, cancel)
            )
            .WithSummary("The plans, each with its summary");
        api.MapGet("/plans/{planId:int}", (int planId, PlanReader plans, CancellationToken cancel) =>
                plans.OneAsync(planId, cancel)
            )
            .WithSummary("A plan's state, progress and summary");
        api.MapGet("/plans/{planId:int}/schedule", async (int planId, PlanReader plans, CancellationToken cancel) =>
                PlanSchedule.Of(await plans.DetailsAsync(planId, cancel), await plans.PlacesAsync(planId, cancel))
            )
            .WithSummary("A plan's lines, by year, structure and action");
        api.MapGet(
                "/plans/{planId:int}/entries",
                async (
                    int planId,
                    string? part,
                    int? year,
                    int? structureId,
                    string? action,
                    int? page,
                    int? pageSize,
                    PlanReader plans,
                    CancellationToken cancel
                ) =>
                {
                    var query = new EntryQuery(
                        Choice<PlanPart>(part) ?? PlanPart.Works,
                        year,
                        structureId,
                        Choice<PlanAction>(action)
                    );
                    var places = await plans.PlacesAsync(planId, cancel);
                    return query
                        .Apply(await plans.DetailsAsync(planId, cancel))
                        .Page(page, pageSize)
                        .Select(entry => EntryView.Of(entry, places));
                }
            )
            .WithSummary("A plan's works, deferred works or reserves by element, each with its reasons");
        api.MapGet(
                "/plans/{planId:int}/changes",
                async (int planId, int? page, int? pageSize, PlanReader plans, CancellationToken cancel) =>
                    (
                        await plans.ChangesAsync(
                            await plans.OneAsync(planId, cancel),
                            await plans.DetailsAsync(planId, cancel),
                            cancel
                        )
                    ).Page(page, pageSize)
            )
            .WithSummary("How the forecasts have changed since a plan was made");
    }

    private static void MapChanges(RouteGroupBuilder api)
    {
        api.MapPost(
                "/sites/{siteId:int}/plans",
                async (
                    int siteId,
                    PlanEdit edit,
                    HttpContext http,
                    PlanService planService,
                    PlanReader plans,
                    CancellationToken cancel
                ) => await plans.OneAsync(await planService.CreateAsync(siteId, edit, http.User.Name(), cancel), cancel)
            )
            .WithSummary(
                "Start a plan for a site, and for any more in siteIds. Ask for it again until its state is ready"
            );
        var plan = api.MapGroup("/plans/{planId:int}");
        plan.MapPut(
                "",
                (int planId, PlanEdit edit, PlanService planService, PlanReader plans, CancellationToken cancel) =>
                    plans.AfterAsync(planService.ChangeAsync(planId, edit, cancel), planId, cancel)
            )
            .WithSummary("Change a draft's name, sites, terms or decisions, and plan again");
        plan.MapPost(
                "/rules",
                (int planId, RuleEdit edit, PlanService planService, PlanReader plans, CancellationToken cancel) =>
                    plans.AfterAsync(planService.DecideAsync(planId, edit, cancel), planId, cancel)
            )
            .WithSummary("Fix, move, bar or free a work, and plan again around it");
        plan.MapPost(
                "/estimates",
                (int planId, EstimateEdit edit, PlanService planService, PlanReader plans, CancellationToken cancel) =>
                    plans.AfterAsync(planService.EstimateAsync(planId, edit, cancel), planId, cancel)
            )
            .WithSummary("Price a work by your own estimate, and plan again");
        plan.MapPost(
                "/decisions/drop",
                (
                    int planId,
                    DroppedDecisions dropped,
                    PlanService planService,
                    PlanReader plans,
                    CancellationToken cancel
                ) => plans.AfterAsync(planService.DropDecisionsAsync(planId, dropped, cancel), planId, cancel)
            )
            .WithSummary("Drop single fixed years, bars or estimates, and plan again");
        plan.MapPost("/run", (int planId, PlanService planService, PlanReader plans, CancellationToken cancel) =>
                plans.AfterAsync(planService.RunAgainAsync(planId, cancel), planId, cancel)
            )
            .WithSummary("Plan again from today's forecasts and costs");
        plan.MapPost("/cancel", (int planId, PlanService planService, PlanReader plans, CancellationToken cancel) =>
                plans.AfterAsync(planService.CancelAsync(planId, cancel), planId, cancel)
            )
            .WithSummary("Stop a plan's calculation");
        plan.MapPost(
                "/approve",
                (
                    int planId,
                    Approval approval,
                    HttpContext http,
                    PlanApprover approver,
                    PlanReader plans,
                    CancellationToken cancel
                ) => plans.AfterAsync(approver.ApproveAsync(planId, approval, http.User.Name(), cancel), planId, cancel)
            )
            .WithSummary("Approve a plan, which keeps it and makes its works");
        plan.MapDelete("", (int planId, PlanService planService, CancellationToken cancel) =>
                planService.DeleteAsync(planId, cancel)
            )
            .WithSummary("Delete a draft");
    }

    private static async Task<PlanView> AfterAsync(
        this PlanReader plans,
        Task change,
        int planId,
        CancellationToken cancel
    )
    {
        await change;
        return await plans.OneAsync(planId, cancel);
    }

    private static T? Choice<T>(string? text)
        where T : struct, Enum => text is null ? null : (T)FieldText.ParseChoice(typeof(T), text);
}
