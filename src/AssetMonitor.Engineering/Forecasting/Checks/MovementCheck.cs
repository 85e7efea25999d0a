using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>No model here explains a movement, so one that is past its limit, or nears it, goes to an engineer.</summary>
internal static class MovementCheck
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        Movement[] movements = [.. Movement.AllOf(facts)];
        foreach (var movement in movements.DistinctBy(each => each.Quantity))
            NoteLimit(notes, movement, facts.Element);
        Review[] reviews = [.. movements.Select(movement => Judge(notes, movement, facts.Settings)).OfType<Review>()];
        return notes.ToAssessment() with { Reviews = reviews };
    }

    /// <returns>The later review that its trend calls for, unless it needs an engineer already.</returns>
    private static Review? Judge(Notes notes, Movement movement, ForecastSettings settings)
    {
        var (label, latest, unit) = (
            Labels.Of(movement.Quantity),
            movement.Latest,
            new Message(movement.Quantity.Info.Unit)
        );
        var place = Spots.Place(latest.Location);
        var read = Message.Of($"{label} {place} was {latest.Value:0.##} {unit} on {latest.Date}.");
        var noticeYears = settings.Defects.MovementNoticeYears;

        if (movement.Limit is not { } limit)
            notes.Unassessed(
                Hazard.Movement,
                $"{read} This movement cannot be judged until you enter the element's length or its limit of deflection."
            );
        else if (movement.IsPastLimit)
            notes.Unassessed(
                Hazard.Movement,
                $"{read} Its limit is {limit:0.##} {unit}. Have an engineer assess the element. The engineer may enter another limit."
            );
        else if (movement.YearsToLimit is { } years && years <= settings.HorizonYears)
        {
            var reachedOn = Years.After(latest.Date, years);
            if (years > noticeYears)
                return new()
                {
                    Date = Years.After(reachedOn, -noticeYears),
                    Why = Message.Of(
                        $"a movement ({label}) {place} reaches its limit in about {reachedOn.Year:0} at its latest rate"
                    ),
                };
            notes.Unassessed(
                Hazard.Movement,
                $"{read} At {Math.Abs(movement.RatePerYear!.Value):0.0#} {unit} a year it will reach its limit of {limit:0.##} {unit} in about {reachedOn.Year:0}. Have an engineer assess the element."
            );
        }
        return null;
    }

    private static void NoteLimit(Notes notes, Movement movement, ElementSpec element)
    {
        if (movement.Limit is not { } limit)
            return;
        var (entered, unit) = (Movement.EnteredLimitOf(movement.Quantity, element), movement.Quantity.Info.Unit);
        if (movement.Quantity == Quantity.Deflection)
            notes.Given("deflectionLimitMm", $"Limit of deflection", entered, limit, unit);
        else if (movement.Quantity == Quantity.Settlement)
            notes.Given("settlementLimitMm", $"Limit of settlement", entered, limit, unit);
        else
            notes.Given("tiltLimitMmPerM", $"Limit of tilt", entered, limit, unit);
    }
}
