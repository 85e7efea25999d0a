using System.Globalization;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class ReferenceFileTests
{
    private static readonly string[] Folders = ["imports", "layouts", "sheets"];

    public static TheoryData<string, string> Files =>
        [.. Folders.SelectMany(folder => CasesIn(folder).Select(file => (folder, file.Key)))];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_reference_file_is_read_or_refused_as_expected(string folder, string name)
    {
        var expected = CasesIn(folder)[name]!;
        string[] TextsOf(string field) => [.. expected[field]?.AsArray().Select(each => $"{each}") ?? []];

        var run = await Command.RunAsync(["read", Reference($"{folder}/{name}"), .. TextsOf("flags")]);

        if (TextsOf("refusalNames") is [_, ..] causes)
        {
            Assert.All(causes, word => Assert.Contains(word, run.Refusal));
            return;
        }

        var rows = run.Json.List("rows");
        Assert.Equal(
            expected
                .List("rows")
                .Select(row => ($"{row[0]} {row[1]} {row[2]} {row[3]}", row[4]!.GetValue<double>()))
                .Order(),
            rows.Select(row =>
                    ($"{row["structure"]} {row["element"]} {row["date"]} {row["quantity"]}", ToTenths(row.Num("value")))
                )
                .Order()
        );
        if (expected["depthsMm"] is not null)
            Assert.Equal(TextsOf("depthsMm"), rows.Select(row => $"{row["depthMm"]}"));
        Assert.All(TextsOf("warningNames"), word =>
            Assert.Contains(word, string.Join(' ', run.Json.List("warnings").AsEnumerable()))
        );
    }

    // The cases round the binary number itself, so 0.95 gives 0.9. Math.Round scales it first, and gives 1.
    private static double ToTenths(double value) =>
        double.Parse(value.ToString("F1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static JsonObject CasesIn(string folder) =>
        JsonNode.Parse(File.ReadAllText(Reference($"{folder}/expected.json")))!["files"]!.AsObject();
}
