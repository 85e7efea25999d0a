using System.Text;
using System.Text.Json;
using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>What one message holds for one gauge.</summary>
internal sealed record MessageSamples(IReadOnlyList<LoggedSample> Timed, IReadOnlyList<SampleWarning> Warnings)
{
    private const int ExcerptBytes = 400;

    /// <summary>The one sample of a message that gives no time. Its own time means nothing.</summary>
    public LoggedSample? Timeless { get; private init; }

    public static MessageSamples Read(byte[] payload, MqttSource source, DateTime receivedUtc, SampleLimits limits)
    {
        MessageSamples Unreadable(Message cause) => new([], [UnreadableWarning(payload, source, receivedUtc, cause)]);
        var tooLarge = Message.Of(
            $"A message may hold at most {limits.MostPerRequest} samples and {limits.MostBytes} bytes."
        );
        if (payload.Length > limits.MostBytes)
            return Unreadable(tooLarge);
        try
        {
            using var json = SampleJson.Parse(payload);
            var found = FieldsIn(json.RootElement, source).Take(limits.MostPerRequest + 1).ToList();
            if (found.Count > limits.MostPerRequest)
                return Unreadable(tooLarge);
            return found.Count > 0 && found.TrueForAll(fields => fields.Value.ValueKind == JsonValueKind.Undefined)
                ? Unreadable(Message.Of($"The message has no value at {source.ValuePath ?? "value"}."))
                : Of(found, source);
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            // A name whose escapes make no valid Unicode is found only as it is compared.
            return Unreadable(Message.Of($"The message is neither JSON nor a number."));
        }
    }

    private readonly record struct Fields(
        JsonElement Item,
        JsonElement Time,
        JsonElement Value,
        JsonElement Temperature
    );

    private static IEnumerable<Fields> FieldsIn(JsonElement root, MqttSource source)
    {
        var isSamplesBody = root.ValueKind == JsonValueKind.Object && source.ValuePath is null;
        if (isSamplesBody && root.TryGetProperty("samples", out var samples))
            root = samples;

        var (time, value, temperature) = (
            SamplePath.Parse(source.TimePath ?? "time"),
            SamplePath.Parse(source.ValuePath ?? "value"),
            SamplePath.Parse(source.TemperaturePath ?? "temperatureC")
        );
        Fields FieldsOf(JsonElement item, int index)
        {
            var isBare =
                source.ValuePath is null && item.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array);
            return new(
                item,
                time?.In(item, index) ?? default,
                isBare ? item : value?.In(item, index) ?? default,
                temperature?.In(item, index) ?? default
            );
        }

        if (value?.ListIn(root) is { ValueKind: JsonValueKind.Array } list)
            return Enumerable.Range(0, list.GetArrayLength()).Select(index => FieldsOf(root, index));
        return root.ValueKind == JsonValueKind.Array && value?.StartsInList != true
            ? root.EnumerateArray().Select(item => FieldsOf(item, 0))
            : [FieldsOf(root, 0)];
    }

    private static MessageSamples Of(List<Fields> found, MqttSource source)
    {
        LoggedSample SampleOf(Fields fields, DateTime time) =>
            new(
                time,
                SampleJson.NumberOf(fields.Value),
                SampleJson.NumberOf(fields.Temperature) ?? (source.TemperaturePath is null ? null : double.NaN)
            );
        if (found is [{ Time.ValueKind: JsonValueKind.Undefined } only] && source.TimePath is null)
            return new([], []) { Timeless = SampleOf(only, default) };

        var (timed, withoutTime) = (new List<LoggedSample>(), new List<JsonElement>());
        foreach (var fields in found)
        {
            if (SampleJson.TimeOf(fields.Time) is { } time)
                timed.Add(SampleOf(fields, time));
            else
                withoutTime.Add(fields.Item);
        }
        return new(timed, withoutTime is [var first, ..] ? [SampleRequest.NoTime(withoutTime.Count, first)] : []);
    }

    private static SampleWarning UnreadableWarning(byte[] payload, MqttSource source, DateTime atUtc, Message cause)
    {
        var start = Excerpt.Of(Encoding.UTF8.GetString(payload.AsSpan(0, Math.Min(payload.Length, ExcerptBytes))), 80);
        return new(
            SampleFault.Unreadable,
            Message.Of(
                $"A message on {source.Topic} at {SampleTimes.Text(atUtc)} could not be read. {cause} It begins: {start}"
            ),
            1
        );
    }
}
