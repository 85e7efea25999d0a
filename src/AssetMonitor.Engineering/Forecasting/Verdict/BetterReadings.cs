using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Says when a reading can close a defect, and why a better one has not.</summary>
internal static class BetterReadings
{
    public static Defect Explain(ElementFacts facts, Defect defect)
    {
        if (defect.Quantity == Quantity.Condition)
            return defect with { WhyOpen = OfVerdict(facts, defect) };
        if (defect.Quantity is not { } quantity || !ClosesByLaterSurvey(quantity, defect.Location))
            return defect;

        var byPlace = facts
            .Input.ReadingsOf(quantity)
            .Where(reading => reading.Date >= defect.Since)
            .ToLookup(reading => Spots.KeyOf(reading.Location) == Spots.KeyOf(defect.Location));
        var days = facts.Settings.Judgement.CampaignDays;
        var when = Message.Of(
            $"A reading closes it only in a later survey. Readings within {days} days are one survey."
        );
        return defect with
        {
            ClosedBy = Message.Of($"{defect.ClosedBy} {when}"),
            WhyOpen = OfSameSurvey(facts, [.. byPlace[true]]) ?? OfOtherPlace(defect, byPlace[false]),
        };
    }

    // With no location, a good front or potential may be of another spot.
    private static bool ClosesByLaterSurvey(Quantity quantity, string? location) =>
        quantity is Quantity.Damage or Quantity.Cover or Quantity.Width or Quantity.Height or Quantity.Strength
        || (
            location is not null
            && quantity
                is Quantity.Carbonation
                    or Quantity.Chloride
                    or Quantity.AttackDepth
                    or Quantity.Potential
                    or Quantity.CorrosionRate
        );

    private static Message? OfSameSurvey(ElementFacts facts, Reading[] atPlace)
    {
        if (atPlace.Length == 0)
            return null;

        var lastDay = atPlace.Max(reading => reading.Date);
        var firstDay = facts.Timeline.CampaignOf(lastDay);
        var last = Array.FindAll(atPlace, reading => reading.Date == lastDay);
        var earlier = atPlace.Where(reading => reading.Date >= firstDay && reading.Date < lastDay);
        var isBetter = last.Max(Severity) < earlier.Max(reading => (double?)Severity(reading));
        if (!isBetter && !Array.Exists(last, IsUndamaged))
            return null;

        var nextSurveyDay = firstDay.AddDays(facts.Settings.Judgement.CampaignDays + 1);
        return Message.Of(
            $"The better reading of {lastDay} does not close it, since both belong to one survey. One from {nextSurveyDay} on can. If the worse reading was a slip, exclude it."
        );
    }

    // A walk-round's 0 has no location.
    private static Message? OfOtherPlace(Defect defect, IEnumerable<Reading> elsewhere)
    {
        var clean = elsewhere
            .Where(reading => IsUndamaged(reading) && reading.Date > defect.Since)
            .Where(reading => reading.Location is null || defect.Location is null)
            .Max(reading => (DateOnly?)reading.Date);
        if (clean is not { } day)
            return null;

        return defect.Location is { } location
            ? Message.Of($"The 0 of {day} does not close it, since it has no location. Record it at {location}.")
            : Message.Of(
                $"The 0 of {day} does not close it, since it is of one location and not of the whole element."
            );
    }

    private static Message? OfVerdict(ElementFacts facts, Defect defect)
    {
        if (VerdictState.Proposed(facts) is { } proposed)
            return Message.Of(
                $"The better verdict of {proposed.Date} is only a proposal. To lift \"unsafe\", an engineer must give it by name and with a reason."
            );
        var since = facts.Input.ReadingsOf(Quantity.Condition).Where(verdict => verdict.Date >= defect.Since).ToArray();
        var worst = since.Max(verdict => (double?)verdict.Value);
        return since.Where(verdict => verdict.Value < worst).Max(verdict => (DateOnly?)verdict.Date) is { } day
            ? Message.Of(
                $"The better verdict of {day} does not replace it, since it is of the same day or of another location."
            )
            : null;
    }

    private static bool IsUndamaged(Reading reading) => reading is { Quantity: Quantity.Damage, Value: 0 };

    private static double Severity(Reading reading) =>
        reading.Quantity.Info.HigherIsWorse ? reading.Value : -reading.Value;
}
