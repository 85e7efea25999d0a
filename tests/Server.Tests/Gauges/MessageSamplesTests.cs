using System.Text;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Mqtt;

namespace AssetMonitor.Server.Tests.Gauges;

[Trait("Runs", "once")]
public sealed class MessageSamplesTests
{
    [Theory]
    [InlineData("0.412", null, null, "now 0.412")]
    [InlineData("nan", null, null, "now NaN")]
    [InlineData("""{"value": "0.4", "temperatureC": 18.5}""", null, null, "now 0.4 18.5")]
    [InlineData("""{"samples": [{"time": "2026-05-31T17:30:00+03:00", "value": 1}]}""", null, null, "14:30Z 1")]
    [InlineData(
        """[{"time": 1780237800, "value": 1}, {"time": "2026-05-31 17:31", "value": 2}]""",
        null,
        null,
        "14:30Z 1; 17:31 2"
    )]
    [InlineData("""{"ts": 1780237800000, "data": {"crack 1": 3}}""", "$.data['crack 1']", "$.ts", "14:30Z 3")]
    [InlineData(
        """{"rows": [{"t": "1780237800000000", "ch": [4, 5]}, {"t": 1780237860, "ch": [6, 7]}]}""",
        "$.rows[*].ch[1]",
        "$.rows[*].t",
        "14:30Z 5; 14:31Z 7"
    )]
    [InlineData("[1780237800, 8]", "$[1]", "$[0]", "14:30Z 8")]
    [InlineData("[1, 2]", null, null, "BadTime")]
    [InlineData("""{"value": 1}""", null, "ts", "BadTime")]
    [InlineData("""{"other": 1}""", "width", null, "Unreadable")]
    [InlineData("""{"\ud800abcdef": 1}""", "width", null, "Unreadable")]
    [InlineData("0,412", null, null, "Unreadable")]
    [InlineData("[1, 2, 3, 4]", null, null, "Unreadable")]
    public void A_message_is_read_by_its_gauges_paths(
        string payload,
        string? valuePath,
        string? timePath,
        string expected
    )
    {
        using var limits = new SampleLimits(new() { SamplesPerRequest = 3 });
        var source = new MqttSource
        {
            Topic = "wall",
            ValuePath = valuePath,
            TimePath = timePath,
        };

        var read = MessageSamples.Read(Encoding.UTF8.GetBytes(payload), source, DateTime.UnixEpoch, limits);

        string[] found =
        [
            .. read.Timed.Select(sample => FormattableString.Invariant($"{sample.Time:HH:mmK} {sample.Value}")),
            .. read.Timeless is { } one
                ? [FormattableString.Invariant($"now {one.Value} {one.TemperatureC}").Trim()]
                : Array.Empty<string>(),
            .. read.Warnings.Select(warning => $"{warning.Fault}"),
        ];
        Assert.Equal(expected, string.Join("; ", found));
    }

    [Fact]
    public void A_path_with_anything_but_names_indexes_and_one_list_is_refused() =>
        Assert.All(["$..a", "$.a[", "$.a[?(@.b)]", "$[*][*]", "$.a[-1]", "$.*"], path =>
            Assert.Null(SamplePath.Parse(path))
        );
}
