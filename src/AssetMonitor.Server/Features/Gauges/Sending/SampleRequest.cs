using System.Text.Json;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>The route's body, as OpenAPI shows it. <see cref="SampleRequest"/> reads it more leniently.</summary>
internal sealed record NewSamples(IReadOnlyList<NewSample> Samples);

internal sealed record NewSample(string Time, double? Value, double? TemperatureC = null);

/// <summary>The samples of one request. One that cannot be read never refuses the others.</summary>
/// <param name="Unreadable">How many were left out.</param>
internal sealed record SampleRequest(
    IReadOnlyList<LoggedSample> Samples,
    int Unreadable,
    IReadOnlyList<SampleWarning> Warnings
)
{
    private const string KnownFields = "time, value, temperatureC";

    /// <exception cref="InputException">When the body has another form.</exception>
    public static JsonElement ListIn(JsonElement body)
    {
        InputGuard.Require(
            body.ValueKind == JsonValueKind.Object
                && body.GetPropertyCount() == 1
                && body.EnumerateObject().First() is { Value.ValueKind: JsonValueKind.Array } only
                && only.NameEquals("samples"),
            "samples",
            $"Send an object with one field, \"samples\", which lists the samples."
        );
        return body.GetProperty("samples");
    }

    public static SampleRequest Read(JsonElement list)
    {
        var (samples, timeless, withUnknownFields) = (
            new List<LoggedSample>(list.GetArrayLength()),
            new List<JsonElement>(),
            new List<JsonElement>()
        );
        foreach (var item in list.EnumerateArray())
        {
            var (time, value, temperature, hasOthers) = FieldsOf(item);
            if (SampleJson.TimeOf(time) is not { } read)
            {
                timeless.Add(item);
                continue;
            }

            samples.Add(new(read, SampleJson.NumberOf(value), SampleJson.NumberOf(temperature)));
            if (hasOthers)
                withUnknownFields.Add(item);
        }
        return new(samples, timeless.Count, [.. WarningsOf(timeless, withUnknownFields)]);
    }

    public static SampleWarning NoTime(int count, JsonElement example) =>
        new(
            SampleFault.BadTime,
            Message.Of(
                $"Samples with no time that can be read: {count}, such as {SampleJson.ExcerptOf(example)}. They were not stored. Write a time like 2026-05-31T14:30:00Z."
            ),
            count
        );

    private static (JsonElement Time, JsonElement Value, JsonElement Temperature, bool HasOthers) FieldsOf(
        JsonElement item
    )
    {
        if (item.ValueKind != JsonValueKind.Object)
            return default;
        var known =
            (item.TryGetProperty("time"u8, out var time) ? 1 : 0)
            + (item.TryGetProperty("value"u8, out var value) ? 1 : 0)
            + (item.TryGetProperty("temperatureC"u8, out var temperature) ? 1 : 0);
        return (time, value, temperature, item.GetPropertyCount() > known);
    }

    private static IEnumerable<SampleWarning> WarningsOf(List<JsonElement> timeless, List<JsonElement> withUnknown)
    {
        if (timeless.Count > 0)
            yield return NoTime(timeless.Count, timeless[0]);
        if (withUnknown.Count > 0)
            yield return new(
                SampleFault.Unreadable,
                Message.Of(
                    $"Samples with fields that were not read: {withUnknown.Count}, such as {SampleJson.ExcerptOf(withUnknown[0])}. The known fields are: {KnownFields}."
                ),
                withUnknown.Count
            );
    }
}
