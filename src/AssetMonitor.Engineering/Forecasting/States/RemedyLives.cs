using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Every remedy wears out, and what it closed is then due again.</summary>
internal static class RemedyLives
{
    /// <summary>Those on the present cover that no later one has renewed, the first to wear out first.</summary>
    public static RemedyInPlace[] InPlace(ElementFacts facts, ElementModel model) =>
        [
            .. Enum.GetValues<RepairKind>()
                .Where(kind => kind.Info.HoldsFronts || kind.Info.UsualYears is not null)
                .SelectMany(kind => Standing(facts, model, kind))
                .Select(repair => Described(facts, model, repair))
                .OrderBy(remedy => (remedy.Until, remedy.Kind)),
        ];

    /// <summary>When the first patch is due again, unless it was seen whole after its time.</summary>
    public static SiteObservation? OfPatches(ElementFacts facts, ElementModel model) =>
        FirstDue(facts, model, Standing(facts, model, RepairKind.Patch), Quantity.Damage, isWhole: pct => pct == 0);

    /// <summary>The same for the injections of cracks that were too wide, or that were never measured.</summary>
    public static SiteObservation? OfInjections(ElementFacts facts, ElementModel model, double limitMm)
    {
        var widths = facts
            .Timeline.ReadingsSince(facts.Timeline.CracksFromYears)
            .Where(reading => reading.Quantity == Quantity.CrackWidth)
            .ToArray();
        bool WasNeeded(Repair injection) =>
            !(
                widths
                    .Where(width => width.Date <= injection.Date && injection.IsAt(width.Location))
                    .Max(width => (double?)width.Value) < limitMm
            );
        var injections = Standing(facts, model, RepairKind.Injection)
            .Where(injection =>
                facts.Input.AgeYearsOn(injection.Date) >= facts.Timeline.CracksFromYears && WasNeeded(injection)
            );
        return FirstDue(facts, model, injections, Quantity.CrackWidth, isWhole: widthMm => widthMm < limitMm);
    }

    private static IEnumerable<Repair> Standing(ElementFacts facts, ElementModel model, RepairKind kind)
    {
        var repairs = facts.Timeline.PresentRepairs(kind).ToArray();
        return repairs.Where(repair =>
            !repairs.Any(later => later.Date > repair.Date && Renews(facts, model, later, repair))
        );
    }

    // A patch of new damage elsewhere, years before an old one wears out, is no renewal of that one.
    private static bool Renews(ElementFacts facts, ElementModel model, Repair later, Repair earlier)
    {
        if (later.Kind.Info.Details != RepairDetails.Local)
            return true;
        if (later.Location is not null)
            return earlier.Location?.Split(';').All(later.IsAt) == true;
        return Years.Between(later.Date, Described(facts, model, earlier).Until) <= facts.Settings.DueWithinYears;
    }

    private static RemedyInPlace Described(ElementFacts facts, ElementModel model, Repair repair)
    {
        var hasChloride = model.Agents.Any(agent => agent.Cause == Cause.Chloride);
        var years = repair.ServiceYears ?? repair.Kind.Info.UsualYears!(facts.Settings.Remedies, hasChloride);
        return new()
        {
            Kind = repair.Kind,
            MadeOn = repair.Date,
            Until = Years.After(repair.Date, years),
            IsLifeAssumed = repair.ServiceYears is null,
            Location = repair.Location,
        };
    }

    /// <param name="check">A reading of this, taken after a remedy's time, can show it whole.</param>
    private static SiteObservation? FirstDue(
        ElementFacts facts,
        ElementModel model,
        IEnumerable<Repair> repairs,
        Quantity check,
        Func<double, bool> isWhole
    )
    {
        var checks = facts.Input.ReadingsOf(check);
        var due =
            from repair in repairs
            let remedy = Described(facts, model, repair)
            let later = checks
                .Where(reading =>
                    reading.Date >= remedy.Until && (reading.Location is null || repair.IsAt(reading.Location))
                )
                .ToArray()
            where !later.Any(reading => isWhole(reading.Value))
            where facts.DeadlineAt(facts.Input.AgeYearsOn(remedy.Until)) is not null
            select remedy;
        if (due.MinBy(remedy => remedy.Until) is not { } first)
            return null;
        var (kind, years) = (Labels.Of(first.Kind), Years.Between(first.MadeOn, first.Until));
        return new(
            first.Until,
            Cause.WornRepair,
            Message.Of(
                first.IsLifeAssumed
                    ? (FormattableString)
                        $"{kind} of {first.MadeOn}: it is assumed to last {years:0.#} years. After that, renew it or record a reading which shows that it is still intact."
                    : $"{kind} of {first.MadeOn}: it was made to last {years:0.#} years. After that, renew it or record a reading which shows that it is still intact."
            )
        );
    }
}
