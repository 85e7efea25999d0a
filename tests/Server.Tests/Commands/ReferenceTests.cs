using System.Globalization;

namespace AssetMonitor.Server.Tests.Commands;

[Trait("Runs", "once")]
public sealed class ReferenceTests
{
    public static TheoryData<string, int, string> CalculatorCases =>
        [
            .. from file in Directory.GetFiles(Reference(""), "*.json").Order()
            from each in Load(file).AsArray().Index()
            select (Path.GetFileName(file), each.Index, each.Item.Str("method")),
        ];

    public static TheoryData<string> Plants => ["plant", "awkward", "repaired"];

    [Theory]
    [MemberData(nameof(CalculatorCases))]
    public async Task A_calculator_gives_the_reference_answer(string file, int index, string method)
    {
        var reference = Load(Reference(file))[index]!;

        var result = (await Command.PipeAsync(reference["input"]!.ToJsonString(), "calc", method, "-")).Json;

        foreach (var (name, expected) in reference["expect"]!.AsObject())
            AssertClose(name, expected, result[name], reference);
    }

    [Theory]
    [MemberData(nameof(Plants))]
    public async Task A_plant_gets_the_reference_deadlines(string plant)
    {
        var expected = Load(Reference($"{plant}/expected.json"));

        var forecasts = (
            await Command.RunAsync([
                "forecast",
                .. Directory.GetFiles(Reference(plant), "*.csv"),
                "--as-of",
                expected.Str("asOf"),
                "--json",
            ])
        ).Json.AsArray();

        foreach (var (element, states) in expected["elements"]!.AsObject())
        {
            foreach (var (id, wanted) in states!.AsObject())
            {
                var state = forecasts
                    .Single(each => each.Str("element") == element)
                    .List("limitStates")
                    .Single(each => each.Str("id") == id);
                if (wanted!["betaNow"] is not null)
                    Assert.Equal(wanted.Num("betaNow"), state.Num("betaNow"), tolerance: 0.1);
                else
                    Assert.Equal(
                        Day(wanted, "deadline"),
                        Day(state, "deadline"),
                        tolerance: 0.03 * (Day(wanted, "deadline") - Day(wanted, "commissioned"))
                    );
            }
        }
    }

    [Theory]
    [InlineData("judgement")]
    [InlineData("families")]
    [InlineData("hazards")]
    [InlineData("readings-check")]
    public async Task Each_element_gets_a_verdict_within_the_reference_bounds(string plant)
    {
        var expected = Load(Reference($"{plant}/expected.json"));
        string[] words =
        [
            "forecast",
            .. Directory.GetFiles(Reference(plant), "*.csv"),
            "--as-of",
            expected.Str("asOf"),
            "--json",
        ];
        var forecasts = (await Command.RunAsync(words))
            .Json.AsArray()
            .ToDictionary(each => each.Str("element"), each => each!);

        Assert.All(expected["verdicts"]!.AsObject(), verdict =>
            AssertWithin(verdict.Value!, forecasts[verdict.Key], forecasts)
        );
    }

    private static void AssertWithin(JsonNode bounds, JsonNode forecast, Dictionary<string, JsonNode> all)
    {
        JsonNode State(string id) => forecast.List("limitStates").Single(state => state.Str("id") == id);
        IEnumerable<KeyValuePair<string, JsonNode?>> Each(string name) => bounds[name]?.AsObject() ?? [];
        double DayOf(JsonNode? date) =>
            date is null ? double.MaxValue : DateOnly.Parse($"{date}", CultureInfo.InvariantCulture).DayNumber;

        foreach (
            var name in new[] { "status", "action", "condition", "evidence" }.Where(name => bounds[name] is not null)
        )
            Assert.Contains($"{forecast[name]}", bounds[name]!.AsArray().Select(allowed => $"{allowed}"));
        Assert.InRange(DayOf(forecast["repairDeadline"]), 0, DayOf(bounds["repairBy"]));
        Assert.All(Each("by"), bound => Assert.InRange(DayOf(State(bound.Key)["deadline"]), 0, DayOf(bound.Value)));
        Assert.All(Each("after"), bound => Assert.True(DayOf(State(bound.Key)["deadline"]) > DayOf(bound.Value)));
        Assert.All(Each("betaAtMost"), bound =>
            Assert.InRange(State(bound.Key).Num("betaNow"), -6, bound.Value!.GetValue<double>())
        );
        Assert.All(Each("inputsAtMost"), bound =>
            Assert.InRange(
                forecast.List("inputs").Single(input => input.Str("name") == bound.Key).Num("value"),
                0,
                bound.Value!.GetValue<double>()
            )
        );
        if (bounds["sameAs"] is { } twin)
        {
            Assert.Equal(all[$"{twin}"].Str("status"), forecast.Str("status"));
            Assert.Equal(DayOf(all[$"{twin}"]["repairDeadline"]), DayOf(forecast["repairDeadline"]), tolerance: 365);
        }
    }

    private static JsonNode Load(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    private static double Day(JsonNode node, string name) =>
        DateOnly.Parse(node.Str(name), CultureInfo.InvariantCulture).DayNumber;

    private static void AssertClose(string name, JsonNode? expected, JsonNode? actual, JsonNode reference)
    {
        if (expected is JsonArray list)
        {
            Assert.Equal(list.Count, actual!.AsArray().Count);
            foreach (var (index, item) in list.Index())
                AssertClose($"{name}[{index}]", item, actual[index], reference);
        }
        else if (expected is JsonValue value && value.TryGetValue<double>(out var number))
        {
            var tolerance = Math.Max(reference.Num("absTol"), reference.Num("relTol") * Math.Abs(number));
            Assert.True(
                Math.Abs(actual!.GetValue<double>() - number) <= tolerance,
                $"{name} is {actual}, not {number}"
            );
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(expected, actual), $"{name} is {actual}, not {expected}");
        }
    }
}
