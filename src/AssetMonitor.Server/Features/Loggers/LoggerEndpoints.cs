using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Features.Loggers;

internal static class LoggerEndpoints
{
    public static void AddLoggers(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<LoggerTies>()
            .AddScoped<SampleLikeness>()
            .AddScoped<TieRecognition>()
            .AddScoped<LoadPlanner>()
            .AddScoped<LoggerLoader>();

    public static void MapLoggers(this RouteGroupBuilder api)
    {
        var loggers = api.MapGroup("").WithTags("Gauges").RequireAuthorization(Policies.Viewer);
        loggers
            .MapGet(
                "/logger-channels",
                (int? gaugeId, int? page, int? pageSize, LoggerTies ties, CancellationToken cancel) =>
                    ties.PageAsync(gaugeId, page, pageSize, cancel)
            )
            .WithSummary("List the ties between loggers' channels and gauges");

        var changes = loggers.MapGroup("").RequireAuthorization(Policies.Inspector);
        changes
            .MapDelete(
                "/gauges/{gaugeId:int}/logger-channels/{channelId:int}",
                (int gaugeId, int channelId, LoggerTies ties, CancellationToken cancel) =>
                    ties.RemoveAsync(gaugeId, channelId, cancel)
            )
            .WithSummary("Untie a logger's channel from its gauge");
        changes
            .MapPost("/logger-files", LoadByTiesAsync)
            .WithSummary("Load a logger's file, sent as the body or as the form field \"file\"")
            .WithDescription(
                "A channel is tied by tie=column=gaugeId, and its thermometer by thermometer=column=temperatureColumn."
            )
            .Accepts<Stream>("application/octet-stream", "*/*")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        changes
            .MapPost("/gauges/{gaugeId:int}/files", LoadIntoGaugeAsync)
            .WithSummary("Load one channel of a logger's file into this gauge")
            .Accepts<Stream>("application/octet-stream", "*/*")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
    }

    private static async Task<LoggerFileResult> LoadByTiesAsync(
        HttpRequest http,
        string? fileName,
        string? logger,
        string? dateOrder,
        string? encoding,
        bool? replace,
        bool? dryRun,
        LoadPlanner planner,
        LoggerLoader loader,
        CancellationToken cancel,
        [FromQuery] string[]? tie = null,
        [FromQuery] string[]? thermometer = null
    )
    {
        var request = await RequestOfAsync(http, fileName, dateOrder, cancel) with
        {
            Ties = TiesOf(ReadOptions.Pairs(tie ?? [], "tie"), ReadOptions.Pairs(thermometer ?? [], "thermometer")),
            Logger = logger,
            Encoding = encoding,
            Replaces = replace == true,
        };
        return await RunAsync(await planner.PlanAsync(request, cancel), dryRun, loader, cancel);
    }

    private static async Task<LoggerFileResult> LoadIntoGaugeAsync(
        HttpRequest http,
        int gaugeId,
        string? column,
        string? temperatureColumn,
        string? fileName,
        string? dateOrder,
        string? encoding,
        bool? replace,
        bool? dryRun,
        LoadPlanner planner,
        LoggerLoader loader,
        CancellationToken cancel
    )
    {
        var request = await RequestOfAsync(http, fileName, dateOrder, cancel) with
        {
            GaugeId = gaugeId,
            Column = column,
            TemperatureColumn = temperatureColumn,
            Encoding = encoding,
            Replaces = replace == true,
        };
        return await RunAsync(await planner.PlanAsync(request, cancel), dryRun, loader, cancel);
    }

    private static ChosenTie[] TiesOf(Dictionary<string, string> gaugeIds, Dictionary<string, string> thermometers)
    {
        foreach (var column in thermometers.Keys)
            InputGuard.Require(
                gaugeIds.ContainsKey(column),
                "thermometer",
                $"Tie the column \"{column}\" to its gauge too."
            );
        ChosenTie TieOf(KeyValuePair<string, string> pair) =>
            int.TryParse(pair.Value, out var gaugeId)
                ? new(pair.Key, gaugeId, thermometers.GetValueOrDefault(pair.Key))
                : throw new InputException("tie", Message.Of($"\"{pair.Value}\" is not a valid value."));
        return [.. gaugeIds.Select(TieOf)];
    }

    private static async Task<LoggerRequest> RequestOfAsync(
        HttpRequest http,
        string? fileName,
        string? dateOrder,
        CancellationToken cancel
    )
    {
        var (name, content) = await UploadedFile.OfAsync(http, cancel);
        return new(UploadedFile.NameOf(fileName ?? name), content)
        {
            DateOrder = dateOrder is null ? null : (DateOrder)FieldText.ParseChoice(typeof(DateOrder), dateOrder),
        };
    }

    private static async Task<LoggerFileResult> RunAsync(
        LoadPlan plan,
        bool? dryRun,
        LoggerLoader loader,
        CancellationToken cancel
    )
    {
        if (dryRun == true)
            return plan.Preview();
        if (plan.Questions.Count > 0)
            throw new ImportRefusedException(
                [.. plan.Questions.Select(question => new ImportError(null, null, question))],
                plan.Questions.Count
            );
        return await loader.LoadAsync(plan, cancel);
    }
}
