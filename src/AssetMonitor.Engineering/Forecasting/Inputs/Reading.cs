using System.Globalization;
using System.Text.Json.Serialization;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The mass that a chloride content is a percentage of.</summary>
public enum ChlorideBase
{
    [Label("% of cement")]
    Cement,

    [Label("% of concrete")]
    Concrete,
}

/// <summary>The shape of what was crushed, where a strength is not that of a cube.</summary>
public enum Specimen
{
    [Label("cube")]
    Cube,

    /// <summary>Twice as long as it is wide, unless its ratio is stated.</summary>
    [Label("cylinder")]
    Cylinder,

    /// <summary>As long as it is wide, unless its ratio is stated. That is the safe assumption.</summary>
    [Label("core")]
    Core,
}

/// <param name="DepthMm">Below the surface, for a point of a profile.</param>
public sealed record Reading(
    DateOnly Date,
    Quantity Quantity,
    double Value,
    string? Location = null,
    double? DepthMm = null,
    ChlorideBase? ChlorideOf = null
)
{
    private const string CoordinateMark = "x=";

    /// <summary>Its place on the element's face. A reading has both coordinates, or neither.</summary>
    public double? XM { get; init; }

    public double? YM { get; init; }

    /// <summary>Who gave a verdict. No other reading has one.</summary>
    public string? Author { get; init; }

    /// <summary>Why a verdict was given.</summary>
    public string? Reason { get; init; }

    /// <summary>Whoever entered this verdict had no engineer's permission, so it cannot lift a verdict of unsafe.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool LacksPermission { get; init; }

    /// <summary>Set for a bound such as "&gt;20": the truth is this or more, and the value only stands in for it.</summary>
    public double? AtLeast { get; init; }

    /// <summary>The same for a bound such as "&lt;10". A reading has one of the two at most.</summary>
    public double? AtMost { get; init; }

    /// <summary>For a strength. Null is taken as a cube.</summary>
    public Specimen? Specimen { get; init; }

    /// <summary>The specimen's length over its diameter, where it was given.</summary>
    public double? LengthToDiameter { get; init; }

    /// <summary>An engineer gave this verdict, by name and with a reason.</summary>
    internal bool IsSigned =>
        !LacksPermission && !string.IsNullOrWhiteSpace(Author) && !string.IsNullOrWhiteSpace(Reason);

    /// <summary>Nobody entered it as a reading: it is the size of recorded defects.</summary>
    internal bool IsOfDefects { get; init; }

    /// <summary>Of a damage that recorded defects add up to, the part that is still open.</summary>
    internal double? StillOpenPct { get; init; }

    /// <summary>
    /// A strength as that of a cube. The core length factor of EN 13791:2019 is 0.82 between specimens of 1:1 and 2:1.
    /// It is taken as straight between them, and held outside them.
    /// </summary>
    internal double CubeMPa
    {
        get
        {
            const double CoreLengthFactor = 0.82;
            var ratio = LengthToDiameter ?? (Specimen == Forecasting.Specimen.Cylinder ? 2 : 1);
            return Value / (1 - (1 - CoreLengthFactor) * Math.Clamp(ratio - 1, 0, 1));
        }
    }

    /// <summary>The name that tells its spot from all others: its location, with any coordinates.</summary>
    internal string? Place
    {
        get
        {
            if (XM is null || Location?.Contains(CoordinateMark, StringComparison.Ordinal) == true)
                return Location;
            return string.Create(CultureInfo.InvariantCulture, $"{Location} {CoordinateMark}{XM:0.###} y={YM:0.###}")
                .TrimStart();
        }
    }

    /// <summary>Equal for the spellings of one location. Readings with none share the empty key.</summary>
    internal static string KeyOf(string? location) => Lookalikes.Fold(location ?? "");

    /// <summary>A location less the coordinates that <see cref="Place"/> added to it.</summary>
    internal static string AreaOf(string place) => place.Split(" " + CoordinateMark)[0];

    internal Reading Placed() =>
        Place is var place && ReferenceEquals(place, Location) ? this : this with { Location = place };

    /// <summary>The same for many. Grids that were read at the same spots share those spots' names.</summary>
    internal static Reading[] AllPlaced(IEnumerable<Reading> readings)
    {
        var places = new Dictionary<(string?, double?, double?), string?>();
        Reading Placed(Reading reading)
        {
            if (reading.XM is null)
                return reading;
            var spot = (reading.Location, reading.XM, reading.YM);
            if (!places.TryGetValue(spot, out var place))
                place = places[spot] = reading.Place;
            return place == reading.Location ? reading : reading with { Location = place };
        }

        return [.. readings.Select(Placed)];
    }
}
