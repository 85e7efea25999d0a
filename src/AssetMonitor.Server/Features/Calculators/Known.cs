namespace AssetMonitor.Server.Features.Calculators;

/// <summary>A value for a calculator, with where it came from.</summary>
/// <param name="Note">How it was arrived at.</param>
internal sealed record Known<T>(T Value, Origin Origin, Message? Note);

internal static class Known
{
    public static Known<T> Of<T>(T value, Origin origin, FormattableString? note = null) =>
        new(value, origin, note is null ? null : Message.Of(note));

    /// <summary>A figure, rounded as a person would type it. Null stays unknown.</summary>
    public static Known<double>? Figure(double? value, Origin origin, FormattableString? note = null) =>
        value is { } known ? Of(Round(known), origin, note) : null;

    public static double Round(double value) => Math.Round(value, 2);

    /// <summary>For a figure whose size may be anything.</summary>
    public static double Significant(double value, int digits)
    {
        var invariant = System.Globalization.CultureInfo.InvariantCulture;
        return double.Parse(value.ToString("G" + digits.ToString(invariant), invariant), invariant);
    }
}
