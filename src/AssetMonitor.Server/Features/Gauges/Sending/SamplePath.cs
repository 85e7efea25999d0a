using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>A JSON path of names and indexes, such as <c>$.data[0]['crack 1']</c>. One <c>[*]</c> stands for each sample.</summary>
internal sealed partial class SamplePath
{
    private const int EachItem = -1;

    // Each is a field's name, or else an index.
    private readonly (string? Name, int Index)[] steps;

    private SamplePath((string? Name, int Index)[] steps) => this.steps = steps;

    public bool StartsInList => steps is [(null, _), ..];

    /// <returns>Null when it is no such path.</returns>
    public static SamplePath? Parse(string text)
    {
        var rest = text switch
        {
            "$" or ['$', '.' or '[', ..] => text[1..],
            ['.' or '[', ..] => text,
            _ => "." + text,
        };
        var found = Step().Matches(rest);
        (string? Name, int Index)[] steps = [.. found.Select(StepOf)];
        var isWhole = found.Sum(step => step.Length) == rest.Length;
        return isWhole && steps.Count(step => step.Index == EachItem) <= 1 ? new(steps) : null;
    }

    /// <returns>What <c>[*]</c> stands for, or null where the path has none.</returns>
    public JsonElement? ListIn(JsonElement json) =>
        Array.FindIndex(steps, step => step.Index == EachItem) is >= 0 and var count
            ? Follow(json, steps.AsSpan(0, count), 0)
            : null;

    /// <param name="item">The index that <c>[*]</c> takes.</param>
    /// <returns>Undefined where nothing is there.</returns>
    public JsonElement In(JsonElement json, int item) => Follow(json, steps, item);

    private static JsonElement Follow(JsonElement json, ReadOnlySpan<(string? Name, int Index)> path, int item)
    {
        foreach (var (name, given) in path)
        {
            var index = given == EachItem ? item : given;
            if (name is not null && json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var field))
                json = field;
            else if (name is null && json.ValueKind == JsonValueKind.Array && index < json.GetArrayLength())
                json = json[index];
            else
                return default;
        }
        return json;
    }

    private static (string? Name, int Index) StepOf(Match step)
    {
        if (step.Groups["name"] is { Success: true } name)
            return (name.Value, 0);
        var index = step.Groups["index"].Value;
        return (null, index == "*" ? EachItem : int.Parse(index, CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(
        """\G(\.(?<name>[^.\[\]*]+)|\['(?<name>[^']*)'\]|\["(?<name>[^"]*)"\]|\[(?<index>[0-9]{1,6}|\*)\])"""
    )]
    private static partial Regex Step();
}
