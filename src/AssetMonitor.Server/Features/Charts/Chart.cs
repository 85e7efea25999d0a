using System.Text.Json;
using System.Text.Json.Serialization;

namespace AssetMonitor.Server.Features.Charts;

internal enum SeriesStyle
{
    Line,
    Dashed,
    Points,
    Crosses,
    Band,
    Bars,
}

/// <summary>A colour by its role. The style sheet has one for each, in both themes.</summary>
internal enum Tone
{
    Blue,
    Orange,
    Green,
    Purple,
    Red,
    Grey,
}

/// <param name="Upper">A band's upper edge; <paramref name="Y"/> is then its lower one.</param>
internal sealed record Series(
    string Label,
    SeriesStyle Style,
    Tone Tone,
    IReadOnlyList<double> X,
    IReadOnlyList<double> Y,
    IReadOnlyList<double>? Upper = null
)
{
    /// <summary>Where each bar starts, if it stands on others. <see cref="Y"/> is still its own height.</summary>
    public IReadOnlyList<double>? Feet { get; init; }

    /// <summary>For a line of very many points, in print.</summary>
    [JsonIgnore]
    public bool IsThin { get; init; }

    /// <summary>A line that is level across the bar of each year.</summary>
    public static Series Stepped(
        string label,
        SeriesStyle style,
        Tone tone,
        IEnumerable<double> years,
        IEnumerable<double> values
    ) =>
        new(
            label,
            style,
            tone,
            [.. years.SelectMany(year => new[] { year - 0.5, year + 0.5 })],
            [.. values.SelectMany(value => new[] { value, value })]
        );
}

/// <param name="IsYear">Values are calendar years with a fraction.</param>
internal sealed record Axis(string Label, double? Min = null, double? Max = null, bool IsYear = false)
{
    /// <summary>Each year's value stands on its tick, and not between that and the next.</summary>
    public bool? IsCentred { get; init; }
}

/// <summary>A vertical line, or with <paramref name="To"/> a shaded zone.</summary>
internal sealed record Mark(string Label, Tone Tone, double At, double? To = null)
{
    /// <summary>The label of a deadline, which says so when the date is not measured.</summary>
    public static string LabelOf(Text t, string deadline, Evidence? evidence) =>
        evidence is Evidence.Inferred or Evidence.None ? $"{deadline} ({t[evidence]})" : deadline;
}

/// <summary>A chart as data, with its text already in the reader's language.</summary>
internal sealed record Chart(string Title, string Caption, Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new FewDigits() },
    };

    public IReadOnlyList<Mark> Marks { get; init; } = [];

    public static double YearOf(DateOnly date) => date.Year + (date.DayOfYear - 1) / 366.0;

    /// <summary>Equally spaced values, both ends included.</summary>
    public static double[] Steps(double from, double to, int count = 60) =>
        MathNet.Numerics.Generate.LinearSpaced(count, from, to);

    public static Tone ToneOf(int index) => (Tone)(index % 5);

    public string ToJson() => JsonSerializer.Serialize(this, Options);

    private sealed class FewDigits : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteNumberValue((float)value);
    }
}
