namespace AssetMonitor.Server.Common;

/// <summary>A reading such as "&gt;20" or "&lt;10", which gives only a limit of the truth.</summary>
internal sealed record Bound(double Limit, bool IsUpper)
{
    public double? AtLeast => IsUpper ? null : Limit;

    public double? AtMost => IsUpper ? Limit : null;

    public string Sign => IsUpper ? "<" : ">";

    /// <summary>The number that is the reading's value.</summary>
    public double StandIn => IsUpper ? Limit / 2 : Limit;

    public static Bound? Of(Reading reading) => Of(reading.AtLeast, reading.AtMost);

    /// <exception cref="InputException">When both are given.</exception>
    public static Bound? Of(double? atLeast, double? atMost) =>
        (atLeast, atMost) switch
        {
            (null, null) => null,
            ({ } limit, null) => new(limit, IsUpper: false),
            (null, { } limit) => new(limit, IsUpper: true),
            _ => throw FieldText.Refused($"A reading can have a lower or an upper bound, but not both."),
        };
}
