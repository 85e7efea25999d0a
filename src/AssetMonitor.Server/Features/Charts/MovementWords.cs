using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>A movement's limit and trend, in the words that its chart and the report share.</summary>
internal static class MovementWords
{
    // A straight line through a few readings names no year beyond this.
    private const int MostYearsNamed = 50;

    public static Message Limit(Movement movement, ElementSpec element)
    {
        var unit = new Message(movement.Quantity.Info.Unit);
        if (movement.Limit is not { } limit)
            return Message.Of($"No limit: the element has no length");

        return Movement.EnteredLimitOf(movement.Quantity, element) is null
            ? Message.Of($"Assumed limit: {limit:0.##} {unit}")
            : Message.Of($"Entered limit: {limit:0.##} {unit}");
    }

    public static Message Trend(Movement movement)
    {
        if (movement.IsPastLimit)
            return Message.Of($"It is past its limit.");
        if (movement.Readings.Count == 1)
            return Message.Of($"One reading shows no trend.");
        if (movement.RatePerYear is not { } rate)
            return Message.Of($"It has changed by no more than a possible error of measurement.");

        var pace = Message.Of($"{Math.Abs(rate):0.0#} {new Message(movement.Quantity.Info.Unit)} a year");
        return movement.YearsToLimit switch
        {
            null => Message.Of($"Its latest rate is {pace}."),
            > MostYearsNamed => Message.Of(
                $"At its latest rate, {pace}, its limit is over {MostYearsNamed} years away."
            ),
            var years => Message.Of(
                $"At its latest rate, {pace}, it will reach its limit in about {Years.After(movement.Latest.Date, years.Value).Year:0}."
            ),
        };
    }

    /// <summary>Those past their limit first, and then those that reach it soonest.</summary>
    public static IEnumerable<Movement> GravestFirst(IEnumerable<Movement> movements) =>
        movements
            .OrderByDescending(movement => movement.IsPastLimit)
            .ThenBy(movement => movement.IsPastLimit ? 0 : movement.YearsToLimit ?? double.MaxValue)
            .ThenByDescending(movement => Math.Abs(movement.Latest.Value));
}
