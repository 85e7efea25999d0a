using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Server.Tests.Gauges;

[Trait("Runs", "once")]
public sealed class MqttTests
{
    private const string Acknowledged = "Received PUBACK from assetmonitor";

    [Fact]
    public async Task Samples_come_by_TLS_and_survive_a_stopped_server_a_restarted_broker_and_a_failing_database()
    {
        await using var broker = await new Mosquitto().StartAsync();
        await using var host = await new TestHost
        {
            Data = TestData.Migrated(onPostgres: false),
            Settings = broker.Settings,
            RunsJobs = false,
        }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await broker.PublishAsync("bare", ["0.9"], retains: true);
        var bare = await AddGaugeAsync(host.Admin, new { topic = "bare" });
        var left = await AddGaugeAsync(
            host.Admin,
            new
            {
                topic = "wall",
                valuePath = "$.ch[0]",
                timePath = "ts",
            }
        );
        var right = await AddGaugeAsync(
            host.Admin,
            new
            {
                topic = "wall",
                valuePath = "$.ch[1]",
                timePath = "ts",
            }
        );
        await broker.SubscribedAsync("wall");
        await broker.SubscribedAsync("bare");

        await broker.PublishAsync("wall", [Wall(0), "<xml/>", Wall(1), Wall(1)]);
        await broker.PublishAsync("bare", ["0.1", "0.1"]);
        await broker.LoggedAsync(Acknowledged, times: 7);
        Assert.Equal([10, 11], await host.Admin.RawValuesAsync(left));
        Assert.Equal([20, 21], await host.Admin.RawValuesAsync(right));
        Assert.Equal([0.1, 0.1], await host.Admin.RawValuesAsync(bare));
        Assert.Contains(await NoticesAsync(host, left), text =>
            text.Contains("could not be read") && text.Contains("<xml/>")
        );

        await host.StopAsync();
        await broker.PublishAsync("wall", [Wall(2)]);
        await broker.PublishAsync("bare", ["0.2", "0.3"]);
        await host.StartAsync();
        await HoldsAsync(host.Admin, bare, [0.1, 0.1, 0.2, 0.3]);
        await HoldsAsync(host.Admin, left, [10, 11, 12]);
        Assert.Contains(await NoticesAsync(host, bare), text => text.Contains("may have waited at the broker"));

        await broker.StopAsync();
        Assert.Contains("There is no connection to the broker", await CauseOfFailureAsync(host));
        await broker.StartAsync();
        await broker.SubscribedAsync("bare");

        // The first gauge's sample is stored and the second's is not, so the first gets the message twice.
        var twin = await AddGaugeAsync(host.Admin, new { topic = "bare" });
        await AddGaugeAsync(host.Admin, new { topic = "later" });
        await broker.SubscribedAsync("later");
        await broker.LoggedAsync(Acknowledged);
        await EventuallyAsync(async () => await host.DegradedAsync() is [], "the broker counts as working");
        var acknowledged = broker.CountLogged(Acknowledged);
        await SqlAsync(
            host,
            $"CREATE TRIGGER Fails BEFORE INSERT ON SampleBlocks WHEN NEW.GaugeId = {twin} BEGIN SELECT RAISE(ABORT, 'full'); END"
        );
        await broker.PublishAsync("bare", ["0.4"]);
        Assert.Contains("could not be stored", await CauseOfFailureAsync(host));
        Assert.Equal(acknowledged, broker.CountLogged(Acknowledged));
        Assert.Contains(0.4, await host.Admin.RawValuesAsync(bare));
        await SqlAsync(host, "DROP TRIGGER Fails");
        await HoldsAsync(host.Admin, twin, [0.4]);
        Assert.Equal([0.1, 0.1, 0.2, 0.3, 0.4], await host.Admin.RawValuesAsync(bare));
    }

    [Fact]
    public async Task The_Health_page_names_an_untrusted_certificate_a_refused_password_and_a_refused_topic()
    {
        await using var broker = await new Mosquitto(maxQos: 0).StartAsync();
        await using var stranger = new InventedAuthority(hasRevoked: false);
        await using var host = new TestHost { Settings = broker.Settings, RunsJobs = false };
        (string Setting, string Value, string Cause)[] faults =
        [
            ("Mqtt:CaFile", stranger.PemFile, "is not trusted (UntrustedRoot)"),
            ("Mqtt:Host", "localhost", "is not trusted (RemoteCertificateNameMismatch)"),
            ("Mqtt:Password", "another", "refused the user or the password"),
            ("Mqtt:Version", "3.1.1", "does not grant at QoS 1: 1, such as wall"),
        ];
        foreach (var (index, (setting, value, cause)) in faults.Index())
        {
            host.Settings[setting] = value;
            await host.StopAsync();
            await host.Data.QueryAsync(db => db.PartFailures.ExecuteDeleteAsync(Cancel));
            await host.StartAsync();
            if (index == 0)
            {
                _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
                await AddGaugeAsync(host.Admin, new { topic = "wall" });
            }
            Assert.Contains(cause, await CauseOfFailureAsync(host));
            host.Settings[setting] = broker.Settings.GetValueOrDefault(setting, value);
        }

        await host.StopAsync();
        host.Settings["Mqtt:Tls"] = "false";
        Assert.Contains("only with TLS", (await Assert.ThrowsAsync<InputException>(host.StartAsync)).Message);
    }

    [Fact]
    public async Task Of_two_nodes_one_listens_and_the_other_takes_over_from_a_kill_with_each_sample_stored_once()
    {
        const int Count = 600;
        await using var broker = await new Mosquitto().StartAsync();
        await using var standby = new TestHost
        {
            Data = TestData.Migrated(onPostgres: true),
            Settings = broker.Settings,
            RunsJobs = false,
        };
        using var first = new ServerProcess(standby.Data.Path, broker.Settings);
        (await first.ConnectAsync("none")).Dispose();
        await broker.LoggedAsync("as assetmonitor");
        await standby.StartAsync();
        _ = (await standby.Admin.UploadAsync(Invented.Register)).Json;
        var gauge = await AddGaugeAsync(standby.Admin, new { topic = "bare" });
        await broker.SubscribedAsync("bare");
        Assert.Equal(1, broker.CountLogged("as assetmonitor"));

        // The first node's clock is the real one, and the other must not find its samples in the future.
        standby.Clock.Now = DateTimeOffset.UtcNow.AddMinutes(10);
        var publishing = broker.PublishAsync("bare", Enumerable.Range(1, Count).Select(value => $"{value}"));
        await broker.LoggedAsync(Acknowledged);
        first.Kill();
        await publishing;
        await broker.PublishAsync("bare", [$"{Count + 1}"]);

        await HoldsAsync(standby.Admin, gauge, [.. Enumerable.Range(1, Count + 1)]);
    }

    private static string Wall(int hour) =>
        $$"""{"ts": {{1767225600 + hour * 3600}}, "ch": [{{10 + hour}}, {{20 + hour}}]}""";

    private static async Task<int> AddGaugeAsync(Api api, object mqtt) =>
        (int)
            (
                await api.PostAsync(
                    "elements/1/gauges",
                    new
                    {
                        name = $"{Guid.NewGuid()}",
                        quantity = "settlement",
                        mqtt,
                    }
                )
            ).Json.Num("id");

    private static async Task HoldsAsync(Api api, int gaugeId, double[] values)
    {
        await EventuallyAsync(
            async () => (await api.RawValuesAsync(gaugeId)).Contains(values[^1]),
            "the last is stored"
        );
        Assert.Equal(values, await api.RawValuesAsync(gaugeId));
    }

    private static async Task<string> CauseOfFailureAsync(TestHost host)
    {
        await EventuallyAsync(async () => await host.DegradedAsync() is ["mqtt"], "the broker counts as failing");
        return (await host.Admin.GetAsync("parts")).AsArray().Single(part => part.Str("part") == "mqtt").Str("cause");
    }

    private static async Task<IEnumerable<string>> NoticesAsync(TestHost host, int gaugeId) =>
        (await host.DbAsync(db => db.GaugeNotices.Where(each => each.GaugeId == gaugeId).ToListAsync(Cancel))).Select(
            notice => $"{notice.Text}"
        );

    private static Task<int> SqlAsync(TestHost host, string sql) =>
        host.DbAsync(db => db.Database.ExecuteSqlRawAsync(sql, Cancel));
}
