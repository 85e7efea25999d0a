using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What the recorded defects call for, by their kinds and grades.</summary>
internal static class DefectsCheck
{
    // A schedule can hold hundreds of one element's defects. The rest count alike, and are in the register.
    private const int MostHazardsNamed = 5;

    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        DefectHistory[] open = [.. facts.Defects.Where(history => history.Now.IsOpen)];
        foreach (var history in open.Where(history => history.Now.Kind.IsStructural))
            NoteCondition(notes, history);

        var unassessed = open.Where(history =>
            history.Now is { Kind.Group: DefectGroup.UnmodelledHazard, AcceptedUntil: null, MakesUnsafe: false }
        );
        foreach (var history in unassessed.Take(MostHazardsNamed))
            notes.Unassessed(
                Hazard.UnmodelledDefect,
                $"The forecast cannot allow for {NameOf(history)}. Have an engineer assess the defect, and then regrade or accept it."
            );
        foreach (var history in facts.Defects.Where(history => history.Now.AwaitsCheck).Take(MostHazardsNamed))
            notes.Unassessed(
                Hazard.UncheckedRepair,
                $"The repair of {history.Now.ClosedOn} closed {NameOf(history)}, which had made the element unsafe. Check the repair, and then record the defect as gone."
            );

        return notes.ToAssessment(
            StateOf(LimitStateId.DefectToPatch, open, facts),
            StateOf(LimitStateId.DefectToRepair, open, facts)
        ) with
        {
            Reviews = [.. open.Select(ReviewOf).OfType<Review>()],
        };
    }

    private static void NoteCondition(Notes notes, DefectHistory history)
    {
        var defect = history.Now;
        DateOnly? Since(DefectSeverity grade) => defect.GradedSince.TryGetValue(grade, out var day) ? day : null;
        var name = NameOf(history);
        notes.Reaches(Condition.Worn, defect.Since, $"an inspector found {name}");
        notes.Reaches(Condition.Limited, Since(DefectSeverity.Severe), $"an inspector found {name}");
        if (defect.IsGraveCrack)
            notes.Reaches(
                Condition.Unsafe,
                Since(DefectSeverity.Critical),
                $"the crack {history.Defect.Reference} is {defect.WidthMm:0.0#} mm wide"
            );
        else
            notes.Reaches(Condition.Unsafe, Since(DefectSeverity.Critical), $"an inspector found {name}");
    }

    private static LimitState StateOf(LimitStateId id, DefectHistory[] open, ElementFacts facts)
    {
        var state = LimitState.Of(id);
        var due = (
            from history in open
            let work = DefectWork.ByGrade(history.Now, facts.Settings.Defects)
            where work is not null && work.Action == state.Work
            orderby work.DueOn, history.Now.Severity descending
            select (Name: NameOf(history), work.DueOn, history.Now.IsSeverityAssumed)
        ).ToArray();

        // With no such defect the state has no basis, or it would make an element with no forecast OK.
        if (due is not [var (name, dueOn, isAssumed), .. var others])
            return state with { Lacks = [Message.Of($"a recorded defect that calls for this work")] };
        var why =
            others.Length == 0
                ? Message.Of($"an inspector found {name}")
                : Message.Of($"an inspector found {name}, and {others.Length} more that need such work");
        return state.DueBy(
            new SiteObservation(dueOn, Cause.RecordedDefect, Message.Of($"This work is due because of {name}."))
        ) with
        {
            Why = why,
            IsGradeAssumed = isAssumed,
        };
    }

    private static Review? ReviewOf(DefectHistory history) =>
        history.Now.AcceptedUntil is { } until
            ? new() { Date = until, Why = Message.Of($"an engineer accepted {NameOf(history)} only until {until}") }
            : null;

    private static Message NameOf(DefectHistory history)
    {
        var (reference, kind, severity) = (
            history.Defect.Reference,
            Labels.Of(history.Now.Kind),
            history.Now.IsSeverityAssumed ? Message.Of($"severity assumed") : Labels.Of(history.Now.Severity)
        );
        return history.Now.Location is { } location
            ? Message.Of($"the defect {reference} at {location} ({kind}, {severity})")
            : Message.Of($"the defect {reference} ({kind}, {severity})");
    }
}
