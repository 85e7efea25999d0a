using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Operation;

internal static class OperationEndpoints
{
    public static void AddOperation(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<PartStates>().AddScoped<BackupWriter>();

    public static void MapOperation(this RouteGroupBuilder api)
    {
        var operation = api.MapGroup("").WithTags("Operation").RequireAuthorization(Policies.Admin);
        operation
            .MapGet("/parts", (PartStates parts, CancellationToken cancel) => parts.AllAsync(cancel))
            .WithSummary("The state of mail, backups, Redis, the MQTT broker and the receivers of alerts");

        operation
            .MapPost("/backups", (JobStarter jobs) =>
            {
                jobs.Start<RequestedBackupJob>();
                return TypedResults.Accepted("parts");
            })
            .WithSummary("Start a backup into the server's backup folder");
    }
}
