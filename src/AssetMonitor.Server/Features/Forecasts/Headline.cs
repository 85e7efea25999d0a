using System.Diagnostics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A due list in a sentence or two: what to do, by when, and why. It leads with the gravest.</summary>
internal static class Headline
{
    // A coating needs a budget and a season, so its deadline is told well before it is due.
    private const int NearProtectionYears = 10;

    /// <param name="due">Null for an element that awaits its first forecast.</param>
    public static Message Of(DueList? due) =>
        due?.Status switch
        {
            null => Message.Of($"The first forecast is being calculated."),
            Status.Failed or Status.Incomplete => DueWords.Sentence(due, due.Find(DueKind.NoForecast)!),
            Status.Overdue when due.Gravest is { Kind: DueKind.Unsafe } danger => DueWords.Sentence(due, danger),
            Status.Overdue or Status.Due => OfWorks(due),
            Status.Inspect => AfterProtection(due, DueWords.Sentence(due, DueInspection(due)!)),
            Status.Ok => AfterProtection(due, OfLater(due)),
            _ => throw new UnreachableException(),
        };

    /// <summary>The gravest work that is due, or else the first. What is more pressing, though less grave, follows.</summary>
    public static Message OfWorks(DueList due)
    {
        var pressing = due.Works.FirstOrDefault(work => work.Date <= due.Today) ?? due.Works.MinBy(work => work.Date)!;
        var leading = due.Works.FirstOrDefault(work => work.IsDue) ?? pressing;
        var first = DueWords.Sentence(due, leading);
        return Following(due, leading, pressing) is { } next
            ? Message.Of($"{first} {DueWords.Sentence(due, next)}")
            : first;
    }

    private static DueItem? Following(DueList due, DueItem leading, DueItem pressing)
    {
        if (leading != pressing && leading.Date > due.Today)
            return pressing;

        // What was seen on the element itself is never left out for what is inferred.
        if (leading.Evidence == Evidence.Inferred)
            return due.Works.FirstOrDefault(work => work.Evidence != Evidence.Inferred && work.Date <= due.Today);
        var isAssumedEarlier = leading.Date > due.Today && due.Outlook.Basis == Basis.Assumed;
        return isAssumedEarlier ? due.Find(DueKind.Overload, DueKind.UnconfirmedDeadline) : null;
    }

    private static DueItem? DueInspection(DueList due) =>
        due.Items.FirstOrDefault(item => item is { Action: NextAction.Inspect, IsDue: true, IsRoutine: false });

    private static Message OfLater(DueList due)
    {
        if (DueInspection(due) is { } inspection)
            return DueWords.Sentence(due, inspection);
        if (due.Find(DueKind.UnconfirmedDeadline) is { } unconfirmed && due.Outlook.Basis != Basis.Measured)
            return OfUnconfirmed(due, unconfirmed);
        if (due.Works.Any())
            return OfWorks(due);

        var none = Message.Of($"No repair is foreseen.");
        if (due.Evidence == Evidence.Inferred)
            return Likely.Inferred(none, due.Outlook.InferredFrom);
        return due.Evidence == Evidence.None
            ? Message.Of($"No repair is foreseen, but this is based on assumptions alone.")
            : none;
    }

    // A routine inspection that comes sooner settles the question sooner.
    private static Message OfUnconfirmed(DueList due, DueItem unconfirmed) =>
        due.Find(DueKind.RoutineInspection) switch
        {
            { IsDue: true } => DueWords.InspectBefore(due, unconfirmed),
            { } routine when routine.Date < unconfirmed.Date => DueWords.Sentence(
                due,
                unconfirmed with
                {
                    Date = routine.Date,
                }
            ),
            _ => DueWords.Sentence(due, unconfirmed),
        };

    // A coating in time costs a fraction of the repair, so it leads while it can still help.
    private static Message AfterProtection(DueList due, Message rest)
    {
        if (
            due.Find(DueKind.Protection) is not { } protection
            || protection.Date > due.Today.AddYears(NearProtectionYears)
        )
            return rest;

        var when = Likely.ActBy(protection.Date, protection.Range, due.Today);
        return Message.Of($"Protect by {when}, before corrosion starts. {rest}");
    }
}
