using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Common;

/// <summary>
/// The texts of a form that is made from a record's declared fields. A form becomes the same JSON that a route takes,
/// so both are read by one reader. A list is one text, laid out as a spreadsheet pastes it.
/// </summary>
internal sealed partial record FieldForm(
    Type Record,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyList<InputProblem> Problems
)
{
    /// <summary>Where this form's fields stand inside a larger one, as "sweep.".</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The fields to show, when not all.</summary>
    public Func<Field, bool> Shows { get; init; } = _ => true;

    /// <summary>By the name of each field that was filled for the user.</summary>
    public IReadOnlyDictionary<string, FieldSource>? Sources { get; init; }

    public string this[string name] => Texts.GetValueOrDefault(name, "");

    public static Dictionary<string, string> TextsOf(IFormCollection form) =>
        form.ToDictionary(field => field.Key, field => field.Value.ToString());

    public static Dictionary<string, string> TextsOf(object value) =>
        TextsOf(value.GetType(), JsonSerializer.SerializeToNode(value, ApiJson.Options)!.AsObject());

    public static Dictionary<string, string> TextsOf(Type record, JsonObject json) =>
        Flattened(record, json, "").ToDictionary();

    public IEnumerable<InputProblem> ProblemsOf(string name) =>
        Problems.Where(problem =>
            problem.Field == name
            || problem.Field.StartsWith(name + "[", StringComparison.Ordinal)
            || problem.Field.StartsWith(name + ".", StringComparison.Ordinal)
        );

    /// <exception cref="InputException">
    /// Naming each field that cannot be read, is missing or is out of range.
    /// </exception>
    public object Read()
    {
        var faults = new FormFaults();
        var (record, problems) = JsonInput.ReadWhatFits(Record, JsonSerializer.SerializeToElement(JsonOf(faults)));
        faults.Add(problems);
        faults.Add(InputGuard.ProblemsOf(record!));
        faults.ThrowIfAny();
        return record!;
    }

    public JsonObject ToJson()
    {
        var faults = new FormFaults(Prefix);
        var json = JsonOf(faults);
        faults.ThrowIfAny();
        return json;
    }

    /// <summary>Records that hold lists of records fit no table, so a list of them is written as JSON.</summary>
    public static bool NeedsJson(Type item) =>
        Field.Of(item).Any(field => Field.ItemTypeOf(field.Type) is { } inner && Field.Of(inner).Count > 0);

    private static IEnumerable<(string, string)> Flattened(Type record, JsonObject json, string prefix) =>
        Field
            .Of(record)
            .SelectMany(field =>
                json[field.Name] switch
                {
                    null => [],
                    JsonObject random when field.Type == typeof(Uncertain) => Flattened(
                        field.Type,
                        random,
                        $"{prefix}{field.Name}."
                    ),
                    var constant when field.Type == typeof(Uncertain) =>
                    [
                        ($"{prefix}{field.Name}.mean", CellOf(constant)),
                    ],
                    JsonObject nested => Flattened(field.Type, nested, $"{prefix}{field.Name}."),
                    JsonArray list => [(prefix + field.Name, TextOf(Field.ItemTypeOf(field.Type)!, list))],
                    var single => [(prefix + field.Name, CellOf(single))],
                }
            );

    private static string TextOf(Type item, JsonArray list) =>
        string.Join(
            '\n',
            list.FirstOrDefault() switch
            {
                JsonObject when NeedsJson(item) =>
                [
                    $"[\n{string.Join(",\n", list.Select(row => row?.ToJsonString()))}\n]",
                ],
                JsonObject => list.Select(row =>
                    string.Join('\t', Field.Of(item).Select(field => CellOf(row![field.Name]))).TrimEnd()
                ),
                JsonArray => Enumerable
                    .Range(0, list.Max(column => column!.AsArray().Count))
                    .Select(row =>
                        string.Join('\t', list.Select(column => CellOf(column!.AsArray().ElementAtOrDefault(row))))
                    ),
                _ => list.Select(CellOf),
            }
        );

    private static string CellOf(JsonNode? value) =>
        value?.GetValueKind() switch
        {
            null or JsonValueKind.Null or JsonValueKind.Undefined => "",
            JsonValueKind.Array => string.Join('\t', value.AsArray().Select(CellOf)),
            JsonValueKind.True or JsonValueKind.False => FieldText.Format(value.GetValue<bool>()),
            JsonValueKind.Number => value
                .Deserialize<double>()
                .ToString(System.Globalization.CultureInfo.CurrentCulture),
            JsonValueKind.String or JsonValueKind.Object => value.ToString(),
            _ => throw new UnreachableException(),
        };

    private static JsonValue? Single(Type type, string text) =>
        text.Trim() is not "" and var given
            ? type == typeof(double) || type == typeof(long)
                ? JsonValue.Create(FieldText.ParseNumber(given))
                : type == typeof(bool)
                    ? JsonValue.Create(FieldText.ParseSwitch(given))
                    : JsonValue.Create(given)
            : null;

    private JsonObject JsonOf(FormFaults faults)
    {
        var json = new JsonObject();
        foreach (var field in Field.Of(Record))
        {
            var name = Prefix + field.Name;
            if (faults.Try(() => ValueOf(field, name), name) is { } value)
                json[field.Name] = value;
        }

        return json;
    }

    private JsonNode? ValueOf(Field field, string name)
    {
        var isLargeSum = field.Declared.Max >= 1e9 && double.IsFinite(field.Declared.Max);
        var isMoneyOrCount = isLargeSum && field.Declared is { Unit: "", Max: >= 1e12 } && Record != typeof(Uncertain);
        foreach (var cell in isMoneyOrCount ? this[name].Split(['\n', '\t', ';']) : [])
            Sums.CheckIsClear(cell);
        if (isLargeSum && field.Type == typeof(double))
            return Single(field.Type, Sums.Ungrouped(this[name]));
        if (
            isLargeSum
            && this[name].Split('\n').FirstOrDefault(line => Sums.Ungrouped(line) != line.Trim()) is { } grouped
        )
            throw FieldText.Refused(
                $"\"{grouped.Trim()}\" could be one number or several. Write one on each line, with no spaces or commas."
            );
        if (Field.ItemTypeOf(field.Type) is { } item)
            return this[name].Trim() == "" ? null
                : NeedsJson(item) ? ParseJson(this[name])
                : ListOf(item, this[name]);
        if (field.Type == typeof(Uncertain) && this[name + ".dist"] == "")
            return Single(typeof(double), this[name + ".mean"]);
        if (Field.Of(field.Type).Count > 0)
            return (this with { Record = field.Type, Prefix = name + "." }).ToJson() is { Count: > 0 } nested
                ? nested
                : null;
        return Single(field.Type, this[name]);
    }

    private static JsonNode? ParseJson(string text)
    {
        try
        {
            return JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false });
        }
        catch (JsonException fault)
        {
            throw FieldText.Refused($"Line {(fault.LineNumber ?? 0) + 1} is not valid JSON.");
        }
    }

    // Records take a row each, and a list of lists a column each. A first line with no digit at the start of any cell
    // is a heading.
    private static JsonArray ListOf(Type item, string text)
    {
        if (item == typeof(DateTime))
            return TimesOf(text);

        var rows = text.Split('\n')
            .Where(line => line.Trim() != "")
            .Select(line =>
                line.Contains('\t') ? line.TrimEnd().Split('\t')
                : line.Contains(';') ? line.Trim().Split(';')
                : Gaps().Split(line.Trim())
            )
            .ToList();
        if (rows.Count > 1 && !rows[0].Any(cell => NumberStart().IsMatch(cell)))
            rows.RemoveAt(0);
        static JsonArray Numbers(IEnumerable<string?> cells) =>
            [.. cells.Select(cell => Single(typeof(double), cell ?? "")).OfType<JsonNode>()];

        if (item == typeof(double) || item == typeof(long))
            return Numbers(rows.SelectMany(cells => cells));
        if (Field.ItemTypeOf(item) is not null)
            return
            [
                .. Enumerable
                    .Range(0, rows.Max(cells => cells.Length))
                    .Select(column => Numbers(rows.Select(cells => cells.ElementAtOrDefault(column)))),
            ];

        var fields = Field.Of(item);
        return
        [
            .. rows.Select(cells =>
                cells.Length > fields.Count && Field.ItemTypeOf(fields[^1].Type) is null
                    ? throw FieldText.Refused(
                        $"The row \"{string.Join(' ', cells)}\" has more than {fields.Count} cells."
                    )
                    : new JsonObject(
                        fields.Select(
                            (field, index) =>
                                KeyValuePair.Create<string, JsonNode?>(
                                    field.Name,
                                    Field.ItemTypeOf(field.Type) is null
                                        ? Single(field.Type, cells.ElementAtOrDefault(index) ?? "")
                                        : Numbers(cells.Skip(index))
                                )
                        )
                    )
            ),
        ];
    }

    // A time may have a space in it, so each takes a line.
    private static JsonArray TimesOf(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var hasHeading = lines.Length > 1 && !NumberStart().IsMatch(lines[0]);
        return [.. lines.Skip(hasHeading ? 1 : 0).Select(line => JsonValue.Create(line))];
    }

    // A comma parts cells only before a space: else it is a decimal comma.
    [GeneratedRegex(@",?\s+")]
    private static partial Regex Gaps();

    [GeneratedRegex(@"^\s*[-+.,]?[0-9]")]
    private static partial Regex NumberStart();
}
