using System.Collections;
using System.Text;
using System.Text.Json;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Common;

/// <summary>
/// Reads an input record from JSON by its declared fields, and names every field that is unknown, missing or of the
/// wrong kind.
/// </summary>
internal sealed class JsonInput
{
    private readonly List<InputProblem> problems = [];

    private JsonInput() { }

    public static object Read(Type record, byte[] json)
    {
        try
        {
            using var text = new StreamReader(
                new MemoryStream(json),
                Encoding.UTF8,
                detectEncodingFromByteOrderMarks: true
            );
            using var document = JsonDocument.Parse(
                text.ReadToEnd(),
                new()
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowDuplicateProperties = false,
                }
            );
            return Read(record, document.RootElement);
        }
        catch (Exception broken) when (IsOfJsonText(broken))
        {
            throw FieldText.Refused($"The input is not valid JSON. {broken.Message}");
        }
    }

    // A text that is no valid Unicode is found only when it is read, and as an invalid operation.
    private static bool IsOfJsonText(Exception failure) =>
        failure is JsonException
        || (failure is InvalidOperationException && failure.TargetSite?.Module == typeof(JsonElement).Module);

    public static object Read(Type record, JsonElement json)
    {
        var (input, problems) = ReadWhatFits(record, json);
        return problems.Count == 0 ? input! : throw new InputException(problems);
    }

    /// <returns>The record without the fields that were refused, or null when the JSON is no object.</returns>
    public static (object? Record, IReadOnlyList<InputProblem> Problems) ReadWhatFits(Type record, JsonElement json)
    {
        var reader = new JsonInput();
        return (reader.Value(record, json, ""), reader.problems);
    }

    private object? Value(Type type, JsonElement json, string path)
    {
        try
        {
            return type switch
            {
                _ when type == typeof(double) => Number(json),
                _ when type == typeof(long) => Number(json) is var whole
                && double.IsInteger(whole)
                && Math.Abs(whole) < 9e18
                    ? (long)whole
                    : throw FieldText.Refused($"Give a whole number, not {Short(json)}."),
                _ when type == typeof(string) => json.ToString(),
                _ when type == typeof(DateTime) => FieldText.ParseTimeUtc(json.ToString()),
                _ when type == typeof(Uncertain) && json.ValueKind != JsonValueKind.Object => (Uncertain)Number(json),
                _ when type == typeof(bool) => json.ValueKind is JsonValueKind.True or JsonValueKind.False
                    ? json.GetBoolean()
                    : throw FieldText.Refused($"Give true or false, not {Short(json)}."),
                { IsEnum: true } => FieldText.ParseChoice(type, json.ToString()),
                _ when FieldText.IsDesignation(type) => FieldText.ParseDesignation(type, json.ToString()),
                _ when Field.ItemTypeOf(type) == typeof(double) && json.ValueKind == JsonValueKind.Number => new[]
                {
                    Number(json),
                },
                _ when Field.ItemTypeOf(type) is { } item => List(item, json, path),
                _ => Record(type, json, path),
            };
        }
        catch (InputException refused)
        {
            problems.AddRange(refused.Problems.Select(problem => problem with { Field = path }));
            return null;
        }
    }

    private static double Number(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw FieldText.Refused($"Give a number, not {Short(json)}.");

    private Array List(Type item, JsonElement json, string path)
    {
        InputGuard.Require(
            json.ValueKind == JsonValueKind.Array,
            "",
            $"Give a list in square brackets, not {Short(json)}."
        );
        var (list, index) = (Array.CreateInstance(item, json.GetArrayLength()), 0);
        foreach (var each in json.EnumerateArray())
        {
            if (Value(item, each, $"{path}[{index}]") is { } value)
                ((IList)list)[index] = value;
            index++;
        }

        return list;
    }

    private object Record(Type type, JsonElement json, string path)
    {
        InputGuard.Require(
            json.ValueKind == JsonValueKind.Object,
            "",
            $"Give an object in curly brackets, not {Short(json)}."
        );
        var (record, fields, prefix) = (Activator.CreateInstance(type)!, Field.Of(type), path == "" ? "" : path + ".");
        var missing = fields.Where(field => field.IsRequired).ToList();
        foreach (var given in json.EnumerateObject())
        {
            if (fields.FirstOrDefault(each => each.Name == given.Name) is not { } field)
            {
                problems.Add(
                    new(
                        prefix + given.Name,
                        Message.Of(
                            $"There is no such field.{Suggestions.For(given.Name, fields.Select(each => each.Name))}"
                        )
                    )
                );
            }
            else if (given.Value.ValueKind != JsonValueKind.Null)
            {
                missing.Remove(field);
                if (Value(field.Type, given.Value, prefix + field.Name) is { } value)
                    field.Property.SetValue(record, value);
            }
        }

        problems.AddRange(
            missing.Select(field => new InputProblem(prefix + field.Name, Message.Of($"A value is needed.")))
        );
        return record;
    }

    private static string Short(JsonElement json) =>
        json.GetRawText() is { Length: > 40 } text ? text[..40] + "…" : json.GetRawText();
}
