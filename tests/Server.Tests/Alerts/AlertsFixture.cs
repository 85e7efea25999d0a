using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>A server whose jobs the test runs, with a manager, a mail server and a receiver of webhooks.</summary>
public abstract class AlertsFixture : IAsyncLifetime
{
    private protected const string Manager = "manager@example.com";

    private protected AlertsFixture() =>
        Host = new()
        {
            RunsJobs = false,
            Settings = new(Mail.Settings) { ["Alerts:AllowPrivateWebhooks"] = "true" },
        };

    private protected MailServer Mail { get; } = new();
    private protected WebServer Receiver { get; } = new();
    private protected TestHost Host { get; }
    private protected Api Admin => Host.Admin;
    private protected string ManagerId { get; private set; } = "";

    public async ValueTask InitializeAsync()
    {
        await Host.StartAsync();
        await Host.AddUserAsync(Role.Manager);
        ManagerId = await Host.DbAsync(db => db.Users.Select(user => user.Id).SingleAsync(Cancel));
    }

    public async ValueTask DisposeAsync()
    {
        await Host.DisposeAsync();
        await Mail.DisposeAsync();
        await Receiver.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>Both files go in before any forecast is made.</summary>
    private protected async Task ImportAsync(params string[] files)
    {
        foreach (var file in files)
            _ = (await Admin.UploadAsync(file)).Json;
        await Host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        await SendAsync();
    }

    private protected async Task SendAsync()
    {
        await Host.UsingAsync<DeliveryJob>(job => job.RunAsync(Cancel));
        await Host.UsingAsync<QueueSenders>(senders => senders.WhenDoneAsync());
    }

    private protected async Task PassDaysAsync(int days)
    {
        Host.Clock.Now += TimeSpan.FromDays(days);
        await Host.NightAsync();
        await SendAsync();
    }

    /// <summary>Stands in for a forecast that puts the one element's measured deadline on an exact day.</summary>
    private protected async Task ForecastDaysLeftAsync(int days)
    {
        await Host.UsingAsync<IServiceProvider>(async services =>
        {
            var db = services.GetRequiredService<AppDb>();
            await using var write = await db.WriteAtSiteAsync(1, Cancel);
            var element = await db.Elements.Include(each => each.Structure.Site).SingleAsync(Cancel);
            var (earlier, deadline) = (
                element.RepairDeadline,
                DateOnly.FromDateTime(Host.Clock.Now.UtcDateTime).AddDays(days)
            );
            element.Outlook = new()
            {
                Completeness = Completeness.Complete,
                RepairDeadline = deadline,
                MeasuredRepairDeadline = deadline,
                Basis = Basis.Measured,
                Governing = LimitStateId.Cracking,
                Cause = Cause.Carbonation,
            };
            (element.StaleSinceUtc, element.EngineKey) = (null, services.GetRequiredService<Engine>().Key);
            await services
                .GetRequiredService<StatusUpdater>()
                .UpdateAsync(
                    [element],
                    new Dictionary<int, DateOnly?> { [element.Id] = earlier },
                    new HashSet<int>(),
                    Cancel
                );
            await write.CommitAsync(Cancel);
        });
        await SendAsync();
    }

    private protected async Task<JsonNode[]> OpenAlertsAsync() => (await Admin.GetAsync("alerts")).List("items");

    private protected async Task<JsonNode> SubscribeAsync(string channel, object? more = null)
    {
        var body = System.Text.Json.JsonSerializer.SerializeToNode(more ?? new { })!;
        (body["channel"], body["url"]) = (channel, channel == "webhook" ? Receiver.Address + "/hook" : null);
        return (
            await Admin.PostAsync(channel == "webhook" ? "subscriptions" : $"subscriptions?userId={ManagerId}", body)
        ).Json;
    }
}
