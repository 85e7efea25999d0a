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
            $"A better reading closes this defect only if it comes from a later survey. Readings within {days} days count as one survey."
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
            $"The better reading of {lastDay} does not close this defect, since both readings belong to one survey. A reading taken on {nextSurveyDay} or later can close it. If the worse reading was a mistake, exclude it."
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
            ? Message.Of(
                $"The reading of 0% damage on {day} does not close this defect, since it has no location. Record that reading at {location}."
            )
            : Message.Of(
                $"The reading of 0% damage on {day} does not close this defect, since it covers one location and not the whole element."
            );
    }

    private static Message? OfVerdict(ElementFacts facts, Defect defect)
    {
        if (VerdictState.Proposed(facts) is { } proposed)
            return Message.Of(
                $"The better verdict of {proposed.Date} is only a proposal. The element stays unsafe until an engineer gives that verdict with their name and a reason."
            );
        var since = facts.Input.ReadingsOf(Quantity.Condition).Where(verdict => verdict.Date >= defect.Since).ToArray();
        var worst = since.Max(verdict => (double?)verdict.Value);
        return since.Where(verdict => verdict.Value < worst).Max(verdict => (DateOnly?)verdict.Date) is { } day
            ? Message.Of(
                $"The better verdict of {day} does not replace the worse one, since it was given on the same day or for another location."
            )
            : null;
    }

    private static bool IsUndamaged(Reading reading) => reading is { Quantity: Quantity.Damage, Value: 0 };

    private static double Severity(Reading reading) =>
        reading.Quantity.Info.HigherIsWorse ? reading.Value : -reading.Value;
}
