using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

internal static class CrackWidthState
{
    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var cracks = model.Cracks;
        foreach (var crack in cracks)
            NoteLength(notes, crack);

        var state = LimitState.Of(LimitStateId.CrackWidth);
        var measured = cracks.Where(crack => crack.Widths.Count > 0).ToArray();
        var worn = RemedyLives.OfInjections(facts, model, facts.Element.CrackLimitMm ?? facts.Settings.CrackLimitMm);
        if (measured.Length == 0)
            return notes.ToAssessment(
                worn is null ? state with { Lacks = [Message.Of($"crack-width readings")] } : state.DueBy(worn)
            );

        var limitMm = notes.Given(
            "crackLimitMm",
            $"Crack width limit",
            facts.Element.CrackLimitMm,
            facts.Settings.CrackLimitMm,
            "mm"
        );
        var (deadline, why) = measured
            .Select(crack => FoundWide(facts, notes, crack, limitMm) ?? Reaches(facts, notes, crack, limitMm))
            .OrderBy(each => each.Deadline ?? DateOnly.MaxValue)
            .First();
        return notes.ToAssessment(
            (state with { Basis = Basis.Measured, Cause = Cause.Crack, Deadline = deadline, Seen = why }).DueBy(worn)
        );
    }

    // No law says how long a crack may be, so only its width can be assessed.
    private static void NoteLength(Notes notes, Crack crack)
    {
        var place = Spots.Place(crack.Location);
        if (crack.LengthTrendMmPerYear is { } growthMm)
            notes.Unassessed(Hazard.Crack, $"The crack {place} is growing longer by {growthMm:0.#} mm a year.");
        else if (crack is { Widths: [], Lengths: [.., { Value: > 0 }] })
            notes.Unassessed(Hazard.Crack, $"The crack {place} has a length but no width. Measure its width.");
    }

    /// <summary>
    /// The first reading past the limit since the crack was last read as closed; null when there is none.
    /// </summary>
    private static (DateOnly? Deadline, Message? Why)? FoundWide(
        ElementFacts facts,
        Notes notes,
        Crack crack,
        double limitMm
    )
    {
        var rules = facts.Settings.Judgement;
        var wide = CrackGravity.PastLimit(facts, crack.Widths);
        if (wide.Length == 0)
            return null;

        var place = Spots.Place(crack.Location);
        Message Seen(Reading reading) =>
            Message.Of(
                $"The crack {place} was {reading.Value:0.0##} mm wide on {reading.Date}, and its limit is {limitMm} mm."
            );
        var closedBy = crack.Location is null
            ? Message.Of($"Record an injection, a cover replacement, or a strengthening that adds steel or section.")
            : Message.Of(
                $"Record an injection, or a new width of {rules.ClosedCrackShare * limitMm} mm or less at this location. A cover replacement, or a strengthening that adds steel or section, closes it too. Reducing the load does not."
            );
        notes.Add(
            new Defect
            {
                Since = wide[0].Date,
                Location = crack.Location,
                Quantity = Quantity.CrackWidth,
                What = Seen(wide.MaxBy(reading => reading.Value)!),
                ClosedBy = closedBy,
                IsRecorded = wide.All(reading => reading.IsOfDefects),
            }
        );
        if (wide.FirstOrDefault(reading => reading.Value > rules.GraveCrackFactor * limitMm + 1e-9) is { } grave)
            notes.Reaches(Condition.Limited, grave.Date, $"a crack is far wider than its limit");

        return (wide[0].Date, Seen(wide[0]));
    }

    private static (DateOnly? Deadline, Message? Why) Reaches(
        ElementFacts facts,
        Notes notes,
        Crack crack,
        double limitMm
    )
    {
        var place = Spots.Place(crack.Location);
        var latest = crack.Widths[^1];
        var ageYears = facts.Input.AgeYearsOn(latest.Date);
        var yearsLeft = Math.Max(0, facts.Timeline.HorizonYears - ageYears);
        if (crack.WidthMmAfter(yearsLeft) >= limitMm)
        {
            return (
                facts.DeadlineAt(ageYears + Search.Edge(years => crack.WidthMmAfter(years) < limitMm, 0, yearsLeft)),
                Message.Of(
                    $"The crack {place} was {latest.Value:0.0##} mm wide on {latest.Date}, and is widening towards its limit of {limitMm} mm."
                )
            );
        }

        if (crack.WidthTrendMmPerYear is null && crack.Widths.Count > 1 && latest.Value > crack.Widths[0].Value)
            notes.Warn($"The crack {place} has widened, but its readings show no clear trend yet. Measure it again.");
        return (null, null);
    }
}
