using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Says where the readings and the model disagree: what was read, what was expected, and what would settle it.</summary>
internal static class Disagreements
{
    /// <param name="entered">The facts as they were entered.</param>
    public static Message[] Of(ElementFacts entered, Assessment assessment)
    {
        var (starting, cracking) = (
            StateOf(assessment, LimitStateId.Depassivation),
            StateOf(assessment, LimitStateId.Cracking)
        );
        Message?[] all =
        [
            .. SignsOfRust.AllOf(entered).Select(sign => OfRust(entered, sign, starting)),
            OfCleanSurface(entered, cracking),
            OfDamagedFamily(entered, cracking),
        ];
        return [.. all.OfType<Message>()];
    }

    private static Message? OfRust(ElementFacts facts, SignOfRust sign, LimitState starting)
    {
        var expectedOn = ByCurve(facts, starting);
        if (expectedOn <= sign.Date)
            return null;

        var expected = expectedOn is { } day
            ? Message.Of($"The model expected no corrosion before {day.Year:0}, but the forecast follows the readings.")
            : Message.Of($"The model expected no corrosion at all, but the forecast follows the readings.");
        return Together(sign.Breach.Read, expected, sign.Breach.Settle);
    }

    private static Message? OfCleanSurface(ElementFacts facts, LimitState cracking)
    {
        var latest = Zones
            .ByCampaign(facts, facts.Input.ReadingsOf(Quantity.Damage).Select(SpotValue.Of))
            .LastOrDefault();
        if (
            latest is null
            || latest.Any(spot => spot.Value > 0)
            || ByCurve(facts, cracking) is not { } expectedOn
            || expectedOn >= latest.Key
        )
            return null;

        return Together(
            Message.Of($"No damage was seen on {latest.Key}."),
            Message.Of(
                $"The model expected the cover to have cracked by {expectedOn.Year:0}, so damage may lie under the surface."
            ),
            Message.Of($"Tap the surface for hollow places, and measure the corrosion rate.")
        );
    }

    private static Message? OfDamagedFamily(ElementFacts facts, LimitState cracking)
    {
        if (cracking.Cause != Cause.DamagedFamily || DamagedFamily.BreachOf(facts) is not { } breach)
            return null;

        var expected = ByCurve(facts, cracking) is { } day
            ? Message.Of(
                $"The model expected no cracking here before {day.Year:0}, but the forecast follows what was seen."
            )
            : Message.Of($"The model expected no cracking here at all, but the forecast follows what was seen.");
        return Together(breach.Read, expected, breach.Settle);
    }

    private static LimitState StateOf(Assessment assessment, LimitStateId id) =>
        assessment.States.Single(state => state.Id == id);

    // The model's own date, before anything that was seen replaced it.
    private static DateOnly? ByCurve(ElementFacts facts, LimitState state) =>
        state is { Curve: { } curve, TargetBeta: { } target } ? facts.DeadlineAt(curve.AgeBelow(target)) : null;

    private static Message Together(Message read, Message expected, Message settle) =>
        Message.Of($"{read} {expected} {settle}");
}
