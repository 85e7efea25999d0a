using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Operation;

internal static class OperationEndpoints
{
    public static void AddOperation(this WebApplicationBuilder builder) =>
        builder.Services.AddScoped<PartStates>().AddScoped<BackupWriter>().AddScoped<TestMail>();

    public static void MapOperation(this RouteGroupBuilder api)
    {
        var operation = api.MapGroup("").WithTags("Operation").RequireAuthorization(Policies.Admin);
        operation
            .MapGet("/parts", (PartStates parts, CancellationToken cancel) => parts.AllAsync(cancel))
            .WithSummary("The state of mail, backups, Redis, the MQTT broker and the receivers of alerts");
        operation
            .MapPost("/parts/mail/test", (TestMailRequest body, TestMail mail, CancellationToken cancel) =>
                mail.SendAsync(body.Email, cancel)
            )
            .WithSummary("Send a user a test mail now. If it does not go, the refusal gives the cause");
        operation
            .MapPost("/backups", (JobStarter jobs) =>
            {
                jobs.Start<RequestedBackupJob>();
                return TypedResults.Accepted("parts");
            })
            .WithSummary("Start a backup into the server's backup folder");
    }
}
