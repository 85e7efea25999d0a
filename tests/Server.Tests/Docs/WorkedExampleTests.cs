using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Docs;

/// <summary>
/// Each method page has one worked example, and quotes what the product gives for it. Under the heading
/// "Worked example", a page has:
/// <list type="bullet">
/// <item>its input files, as fenced blocks. The line before each names it, as in "`survey.csv`:";</item>
/// <item>one indented <c>assetmonitor</c> command, which may be a pipe;</item>
/// <item>
/// a table of results, with rows such as "| Deadline | `limitStates[cracking].deadline` | 2049-10 |". Brackets choose
/// from a list by position or by name. A number or a date must agree as far as it is shown.
/// </item>
/// </list>
/// </summary>
[Trait("Runs", "once")]
public sealed partial class WorkedExampleTests
{
    private static readonly string Folder = Path.Combine(Repository.Root, "docs", "methods");
    private static readonly string[] NamingFields = ["id", "name", "element"];

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Folder, "*.md").Select(path => Path.GetFileName(path)).Except(["README.md"]).Order()];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_method_page_quotes_what_the_product_gives_for_its_example(string page)
    {
        var text = File.ReadAllText(Path.Combine(Folder, page)).ReplaceLineEndings("\n");
        var example = Assert.Single(ExampleSection().Matches(text)).Value;
        var rows = ResultRow().Matches(example);
        Assert.NotEmpty(rows);

        var result = await RunAsync(example);

        Assert.All(rows, row =>
        {
            var (field, shown) = (row.Groups["field"].Value, row.Groups["value"].Value);
            var actual = ValueAt(result, field);
            Assert.True(Agrees(shown, actual), $"{page} shows {shown} for {field}, and the product gives {actual}.");
        });
    }

    private static async Task<JsonNode> RunAsync(string example)
    {
        using var folder = new TempFolder();
        var paths = InputFile()
            .Matches(example)
            .ToDictionary(
                file => file.Groups["name"].Value,
                file => folder.Write(file.Groups["name"].Value, file.Groups["content"].Value)
            );

        JsonNode? output = null;
        foreach (var command in Assert.Single(CommandText().Matches(example)).Value.Trim().Split(" | "))
        {
            string[] arguments = [.. command.Split(' ').Skip(1).Select(word => paths.GetValueOrDefault(word, word))];
            output = (await Command.PipeAsync(output?.ToJsonString() ?? "", arguments)).Json;
        }

        // A forecast lists its elements, and the page of a lone one does not name it.
        return output is JsonArray and [{ } only] ? only : output!;
    }

    private static string ValueAt(JsonNode result, string field)
    {
        var node = result;
        foreach (var step in field.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            node = node is JsonArray list ? ItemOf(list, step) : node[step];
            Assert.True(node is not null, $"The result has no {step} in {field}.");
        }

        return node.ToString();
    }

    private static JsonNode? ItemOf(JsonArray list, string choice) =>
        int.TryParse(choice, CultureInfo.InvariantCulture, out var position)
            ? list.ElementAtOrDefault(position)
            : list.SingleOrDefault(item => NamingFields.Any(name => item![name]?.ToString() == choice));

    private static bool Agrees(string shown, string actual)
    {
        if (shown.StartsWith('`'))
            return shown.Trim('`') == actual;

        if (DateOnly.TryParseExact(actual, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _))
            return $"{actual}-".StartsWith($"{shown}-", StringComparison.Ordinal);

        var error = Math.Abs(NumberOf(shown) - NumberOf(actual));
        return error <= UnitOfLastDigit(shown) / 2;
    }

    private static double NumberOf(string text) => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);

    // That of "4.6e-13" is 1e-14.
    private static double UnitOfLastDigit(string number)
    {
        var parts = number.Split('e');
        var decimalCount = parts[0].Split('.') is [_, var decimals] ? decimals.Length : 0;
        var exponent = parts is [_, var power] ? NumberOf(power) : 0;
        return Math.Pow(10, exponent - decimalCount);
    }

    [GeneratedRegex(@"^## Worked example\n.*?(?=^## |^<!--|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ExampleSection();

    [GeneratedRegex(@"`(?<name>[\w.]+)`:\n\n```\w+\n(?<content>[^`]*)```")]
    private static partial Regex InputFile();

    [GeneratedRegex("^    assetmonitor .*", RegexOptions.Multiline)]
    private static partial Regex CommandText();

    // A unit may follow the value.
    [GeneratedRegex(@"^\|[^|\n]+\| `(?<field>[^`]+)` \| (?<value>\S+)", RegexOptions.Multiline)]
    private static partial Regex ResultRow();
}
