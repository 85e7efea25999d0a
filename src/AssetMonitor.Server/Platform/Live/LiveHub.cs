using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.StackExchangeRedis;

namespace AssetMonitor.Server.Platform.Live;

/// <summary>Puts each connection in the groups of the sites that its user may see, and in that user's own.</summary>
internal sealed class LiveHub(RedisWatch? redis = null) : Hub
{
    internal const string AllSites = "all sites";
    internal const string Everyone = "everyone";

    public override async Task OnConnectedAsync()
    {
        // A page that no push can reach must not say that it is live. It connects again by itself.
        Action abort = Context.Abort;
        redis?.Lost += abort;
        Context.ConnectionAborted.Register(() => redis?.Lost -= abort);

        var access = Context.User!.AccessScope();
        foreach (
            var group in (access.AtEverySite is null ? access.BySite.Keys.Select(GroupOf) : [AllSites])
                .Append(Context.User!.Id())
                .Append(Everyone)
                .Where(name => name != "")
        )
            await Groups.AddToGroupAsync(Context.ConnectionId, group);

        // A connection counts as open before it is in its groups, so a change may have fallen in between.
        await Clients.Caller.SendAsync("joined");
    }

    internal static string GroupOf(int siteId) => $"site {siteId}";
}

internal static class LiveSetup
{
    public static void AddLiveUpdates(this WebApplicationBuilder builder)
    {
        var signalR = builder.Services.AddSignalR();
        if (
            Settings.Section<ConnectionSettings>(builder.Configuration, "ConnectionStrings").Redis is
            { Length: > 0 } redis
        )
        {
            signalR.AddStackExchangeRedis();
            builder
                .Services.AddSingleton(services => ActivatorUtilities.CreateInstance<RedisWatch>(services, redis))
                .AddHostedService(services => services.GetRequiredService<RedisWatch>());
            builder
                .Services.AddOptions<RedisOptions>()
                .Configure<RedisWatch>(
                    (options, watch) => options.ConnectionFactory = _ => watch.WorkingConnectionAsync()
                );
        }

        builder
            .Services.AddSingleton<LiveUpdates>()
            .AddHostedService(services => services.GetRequiredService<LiveUpdates>());
    }

    public static void MapLiveUpdates(this WebApplication app) =>
        app.MapHub<LiveHub>("/live", hub => hub.CloseOnAuthenticationExpiration = true)
            .RequireAuthorization(Policies.Viewer);
}
