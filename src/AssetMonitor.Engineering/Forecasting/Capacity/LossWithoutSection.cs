using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// With no section to calculate, a great loss of strength, size or steel makes the state due by itself.
/// </summary>
internal static class LossWithoutSection
{
    public static Noted<LimitState> Of(ElementFacts facts, ElementModel model, LimitState state)
    {
        var notes = new Notes();
        var element = facts.Element;
        var width = LostSize(facts, Quantity.Width, element.WidthMm);
        var height = LostSize(facts, Quantity.Height, element.HeightMm);
        var strength = LostStrength(facts, model);

        // A column's capacity goes with its area and its strength; that of the rest mainly with its height.
        Loss?[] bearing = element.ActsAsColumn() ? [width, height, strength] : [height];
        var losses = bearing.OfType<Loss>().ToArray();
        if (
            losses.Aggregate(1.0, (share, loss) => share * loss.ShareLeft)
            < facts.Settings.Judgement.UnsafeCapacityShare
        )
            NoteHalfGone(notes, losses.Max(loss => loss.Seen.Date));

        var due = new[] { width, height, strength }.OfType<Loss>().Where(loss => loss.IsDue).ToArray();
        foreach (var loss in due)
            notes.Add(loss.Defect);
        return notes.With(state.DueBy([.. due.Select(loss => loss.Seen), LostSteel(facts, notes, model)]));
    }

    /// <summary>A member that has lost much of a size is not sound, even where a calculation finds enough of it left.</summary>
    public static Assessment OfWear(ElementFacts facts)
    {
        var notes = new Notes();
        Loss?[] losses =
        [
            LostSize(facts, Quantity.Width, facts.Element.WidthMm),
            LostSize(facts, Quantity.Height, facts.Element.HeightMm),
        ];
        notes.Reaches(
            Condition.Worn,
            losses.Where(loss => loss is { IsDue: true }).Min(loss => (DateOnly?)loss!.Seen.Date),
            $"its section is much smaller than registered"
        );
        return notes.ToAssessment();
    }

    private static Loss? LostSize(ElementFacts facts, Quantity quantity, double? registeredMm)
    {
        if (SizeEstimate.Measured(facts, quantity) is not var (found, _))
            return null;

        var firstSurvey = Zones.ByCampaign(facts, facts.Input.ReadingsOf(quantity).Select(SpotValue.Of)).First();
        var nominalMm = registeredMm ?? firstSurvey.Average(spot => spot.Value);
        var what = Message.Of(
            $"{Labels.Of(quantity)}: {found.Value:0} mm of {nominalMm:0} mm was left on {found.Date}."
        );
        return new(
            facts.Timeline,
            found,
            found.Value / nominalMm,
            facts.Settings.Judgement.LeastSizeShare,
            what,
            Message.Of(
                $"Rebuild the section, and then measure it again at the same location. If it was built so, correct the register."
            )
        );
    }

    // The weakest zone whose locations have not all been tested again.
    private static Loss? LostStrength(ElementFacts facts, ElementModel model)
    {
        var standing = Spots.Standing(facts.Timeline, model.Strength.Trusted).ToHashSet();
        var weakest = model
            .Strength.TrustedZones.Where(zone => zone.Spots.Any(standing.Contains))
            .MinBy(zone => zone.Mean);
        if (weakest is null || facts.Mix.ConcreteClass is not { } concrete)
            return null;

        var what = Message.Of(
            $"The concrete {Spots.Places(weakest.Spots)} had {weakest.Mean:0.#} MPa on {weakest.Date}, and its class is {concrete.ToString()}."
        );
        return new(
            facts.Timeline,
            weakest.Spots[0],
            weakest.Mean / concrete.CubeMPa,
            facts.Settings.Judgement.LeastStrengthShare,
            what,
            Message.Of(
                $"A strengthening with a larger section of new concrete, or sound cores from the same locations. Enter the section and the loads to learn whether it is safe as it is."
            )
        );
    }

    // The steel's area stands for the capacity. A bar that is corroding goes on at the rate that it has shown.
    private static SiteObservation? LostSteel(ElementFacts facts, Notes notes, ElementModel model)
    {
        DateOnly? DayUnder(SteelLoss bar, double areaShare)
        {
            var toLoseMm = (bar.Reading.Value - bar.NominalMm * Math.Sqrt(areaShare)) / 2;
            return toLoseMm < 0 ? bar.CountsFrom : facts.DayAfterRusting(bar.CountsFrom, toLoseMm / bar.RateMmPerYear);
        }

        var bars = model.SteelLosses.Where(loss => !loss.IsStirrup).ToArray();
        NoteHalfGone(notes, bars.Min(bar => DayUnder(bar, facts.Settings.Judgement.UnsafeCapacityShare)));
        var observations =
            from bar in bars
            let day = DayUnder(bar, facts.Settings.Capacity.LeastCapacityShare)
            where day is not null
            select new SiteObservation(
                day.Value,
                Cause.SeenDamage,
                Message.Of(
                    $"The bar {Spots.Place(bar.Reading.Location)} had {Math.Pow(bar.Reading.Value / bar.NominalMm, 2):0%} of its area left on {bar.Reading.Date}."
                )
            );
        return observations.MinBy(observation => observation.Date);
    }

    private static void NoteHalfGone(Notes notes, DateOnly? from) =>
        notes.Reaches(Condition.Unsafe, from, $"half of its capacity is gone");

    private sealed class Loss(
        Timeline timeline,
        SpotValue found,
        double shareLeft,
        double leastShare,
        Message what,
        Message closedBy
    )
    {
        public double ShareLeft { get; } = Math.Min(1, shareLeft);

        public bool IsDue => ShareLeft < leastShare;

        public SiteObservation Seen => new(timeline.CampaignOf(found.Date), Cause.MeasuredWeakness, what);

        public Defect Defect =>
            new()
            {
                Since = found.Date,
                Location = found.Location,
                What = what,
                ClosedBy = closedBy,
            };
    }
}
