using System.Text.Json;
using System.Text.Json.Nodes;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Says under each field of a form where its value came from, and what the element's other state has there.</summary>
internal static class FieldSources
{
    public static Dictionary<string, FieldSource> Of(
        Text t,
        Type input,
        Filling filling,
        IReadOnlyDictionary<string, string> texts
    )
    {
        var sources = new Dictionary<string, FieldSource>();
        var isAsBuilt = filling.StateOf(input, texts) == FilledState.AsBuilt;
        foreach (var present in filling.Present)
        {
            var built = filling.AsBuilt.FirstOrDefault(field => field.Name == present.Name);
            if (isAsBuilt && built is null)
                continue;

            var builtValue = filling.DiffersAsBuilt(present.Name) ? ValueOf(built!) : null;
            var others = builtValue is null ? [] : new[] { t[$"As built: {builtValue}."] };
            if (Filling.Holds(input, texts, present))
            {
                var held = isAsBuilt && built is not null ? built : present;
                sources[present.Name] = new(held.Origin, [.. NoteOf(t, held), .. others]);
                continue;
            }

            var todays = ValueOf(present) is { } value
                ? new[] { t[$"Today: {value} ({Labels.Of(present.Origin)})."] }
                : [];
            sources[present.Name] =
                built is not null && Filling.Holds(input, texts, built)
                    ? new(built.Origin, [t[$"As built."], .. todays])
                    : new(null, [.. todays, .. others]);
        }

        return sources;
    }

    private static string[] NoteOf(Text t, FilledField field) => field.Note is { } note ? [t[note]] : [];

    private static string? ValueOf(FilledField field)
    {
        if (field.Value is not JsonObject && field.Value.GetValueKind() != JsonValueKind.Number)
            return null;
        var value = field.Value.Deserialize<Uncertain>(ApiJson.Options);
        var mean = Text.Number(value.MeanValue, 4);
        return value.SdValue > 0 ? $"{mean} ± {Text.Number(value.SdValue)}" : mean;
    }
}
