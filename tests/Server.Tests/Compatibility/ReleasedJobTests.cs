using Hangfire;
using Hangfire.Common;
using Hangfire.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>PostgreSQL keeps jobs across an upgrade, so today's server must run each release's.</summary>
[Trait("Runs", "once")]
public sealed class ReleasedJobTests
{
    public static TheoryData<string> Versions => [.. Release.FullVersions];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Every_stored_job_loads_and_has_a_worker_and_no_schedule_is_left_behind(string version)
    {
        var stored = new Release(version).Jobs;
        var (enqueued, recurring) = (stored.List("enqueued"), stored.List("recurring"));
        Assert.NotEmpty(enqueued);
        Assert.NotEmpty(recurring);
        await using var host = await new TestHost { RunsJobs = true }.StartAsync();

        await host.UsingAsync<IServiceProvider>(async services =>
        {
            Assert.All(enqueued, each => AssertCanBeMade(Load(each["job"]!, each["arguments"]!), services));

            var storage = services.GetRequiredService<JobStorage>();
            using var connection = storage.GetConnection();
            var today = connection.GetRecurringJobs().Select(each => (each.Id, each.Job.Type));
            Assert.All(recurring, each => Assert.Contains((each.Str("id"), LoadRecurring(each["job"]!).Type), today));

            var queues = enqueued.Concat(recurring).Select(each => each.Str("queue")).Distinct();
            foreach (var queue in queues)
                await EventuallyAsync(() => Task.FromResult(HasWorker(storage, queue)), $"{queue} has a worker");
        });
    }

    private static Job Load(JsonNode job, JsonNode arguments) =>
        new InvocationData(
            job.Str("Type"),
            job.Str("Method"),
            job.Str("ParameterTypes"),
            arguments.ToJsonString()
        ).DeserializeJob();

    private static Job LoadRecurring(JsonNode job) =>
        InvocationData.DeserializePayload(job.ToJsonString()).DeserializeJob();

    private static void AssertCanBeMade(Job job, IServiceProvider services) =>
        Assert.IsType(job.Type, ActivatorUtilities.GetServiceOrCreateInstance(services, job.Type));

    private static bool HasWorker(JobStorage storage, string queue) =>
        storage.GetMonitoringApi().Servers().Any(server => server.Queues.Contains(queue));
}
