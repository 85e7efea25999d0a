namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Tells a work whose damage was seen from one that is only calculated. It moves no date.</summary>
internal sealed class WorkEvidence(ElementFacts facts, ElementModel model, Assessment assessment)
{
    private SeenDamage Damage => field ??= SeenDamage.Of(facts, model).Value;

    /// <summary>The day of the reading that shows a state's damage; null when none does.</summary>
    public DateOnly? SeenOn(LimitState state)
    {
        var (id, cause, due) = (state.Id, state.CauseOnReadings, state.DueOnReadings);
        if (cause is Cause.WornRepair or Cause.Verdict or Cause.RecordedDefect)
            return null;
        if (id == LimitStateId.Scaling || (id == LimitStateId.LocalDamage && cause == Cause.Frost))
            return state.Seen is null ? null : FirstDefectRead(Quantity.Scaling);
        if (id == LimitStateId.CrackWidth)
            return FirstDefectRead(Quantity.CrackWidth) == due ? due : null;
        if (id == LimitStateId.LocalDamage)
            return DayOf(Damage.First);
        if (id == LimitStateId.Cracking)
            return DayOf(Damage.Widespread ?? Damage.First);
        if (id is not (LimitStateId.CapacityLoss or LimitStateId.Strength or LimitStateId.Shear))
            return null;

        var wastedOn = model.SteelLosses.Where(loss => loss.ShowsCorrosion).Min(loss => (DateOnly?)loss.Reading.Date);
        var isRead = state.Seen is not null && facts.Input.Readings.Any(reading => CampaignOf(reading) == due);
        return isRead ? due : wastedOn;
    }

    /// <summary>Only a visual inspection would show a cracked cover. For another state, any reading counts.</summary>
    public DateOnly? LastCheckedOn(LimitState state)
    {
        var isOfSurface = state.Id is LimitStateId.Cracking or LimitStateId.LocalDamage;
        return facts
            .Input.Readings.Where(reading => !isOfSurface || reading.Quantity == Quantity.Damage)
            .Max(reading => (DateOnly?)reading.Date);
    }

    private static bool MayShowDamage(Reading reading) =>
        reading
            is { Quantity: Quantity.Damage, Value: > 0 }
                or { Quantity: Quantity.Cover, Value: 0 }
                or { Quantity: Quantity.BarDiameter or Quantity.StirrupDiameter };

    private DateOnly CampaignOf(Reading reading) => facts.Timeline.CampaignOf(reading.Date);

    // An observation counts from the first day of its campaign, which may be weeks before anyone saw the damage.
    private DateOnly? DayOf(SiteObservation? seen) =>
        facts
            .Input.Readings.Where(reading => MayShowDamage(reading) && CampaignOf(reading) == seen?.Date)
            .Min(reading => (DateOnly?)reading.Date);

    private DateOnly? FirstDefectRead(Quantity quantity)
    {
        var read = facts.Input.ReadingsOf(quantity).Select(reading => (reading.Date, Spots.KeyOf(reading.Location)));
        return assessment
            .Defects.IntersectBy(read, defect => (defect.Since, Spots.KeyOf(defect.Location)))
            .Min(defect => (DateOnly?)defect.Since);
    }
}
