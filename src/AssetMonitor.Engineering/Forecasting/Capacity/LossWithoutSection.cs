using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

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
        return notes.With(state.DueBy([.. due.Select(loss => loss.FirstSeen), LostSteel(facts, notes, model)]));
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
            losses.Where(loss => loss is { IsDue: true }).Min(loss => (DateOnly?)loss!.FirstSeen.Date),
            $"its section is much smaller than registered"
        );
        return notes.ToAssessment();
    }

    private static Loss? LostSize(ElementFacts facts, Quantity quantity, double? registeredMm)
    {
        var history = SizeEstimate.AfterEachSurvey(facts, quantity).ToArray();
        if (history.Length == 0)
            return null;

        var firstSurvey = Zones.ByCampaign(facts, facts.Input.ReadingsOf(quantity).Select(SpotValue.Of)).First();
        var nominalMm = registeredMm ?? firstSurvey.Average(spot => spot.Value);
        var losses = Array.ConvertAll(history, found => SizeLoss(facts, quantity, found, nominalMm));
        return losses[0] with { Earlier = losses.TakeWhile(loss => loss.IsDue).MinBy(loss => loss.Seen.Date) };
    }

    private static Loss SizeLoss(ElementFacts facts, Quantity quantity, SpotValue found, double nominalMm)
    {
        var what = Message.Of(
            $"{Labels.Of(quantity)}: only {found.Value:0} mm of the registered {nominalMm:0} mm was left on {found.Date}."
        );
        return new(
            facts.Timeline,
            quantity,
            found,
            found.Value / nominalMm,
            facts.Settings.Judgement.LeastSizeShare,
            what,
            Message.Of(
                $"Rebuild the section, and then measure it again at the same location. If the element was built at this size, correct the register."
            )
        );
    }

    // The weakest zone whose locations have not all been tested again.
    private static Loss? LostStrength(ElementFacts facts, ElementModel model)
    {
        var standing = Spots.Standing(facts.Timeline, model.Strength.Trusted).ToHashSet();
        if (facts.Mix.ConcreteClass is not { } concrete)
            return null;

        var losses = model
            .Strength.TrustedZones.Where(zone => zone.Spots.Any(standing.Contains))
            .OrderBy(zone => zone.Mean)
            .Select(zone => StrengthLoss(facts, zone, concrete))
            .ToArray();
        return losses is [var weakest, ..]
            ? weakest with
            {
                Earlier = losses.Where(loss => loss.IsDue).MinBy(loss => loss.Seen.Date),
            }
            : null;
    }

    private static Loss StrengthLoss(ElementFacts facts, Zone zone, ConcreteClass concrete)
    {
        var what = Message.Of(
            $"The concrete {Spots.Places(zone.Spots)} had a strength of {zone.Mean:0.#} MPa on {zone.Date}, but its registered class is {concrete.ToString()}."
        );
        return new(
            facts.Timeline,
            Quantity.Strength,
            zone.Spots[0],
            zone.Mean / concrete.CubeMPa,
            facts.Settings.Judgement.LeastStrengthShare,
            what,
            Message.Of(
                $"Record a strengthening with a larger section of new concrete, or take cores at the same locations that prove sound. To learn whether the element is safe as it is, enter its section and its loads."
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

    private sealed record Loss(
        Timeline Timeline,
        Quantity Quantity,
        SpotValue Found,
        double Share,
        double LeastShare,
        Message What,
        Message ClosedBy
    )
    {
        /// <summary>The first survey to find a loss that is due and still stands. Finding more of it later postpones nothing.</summary>
        public Loss? Earlier { get; init; }

        public double ShareLeft => Math.Min(1, Share);

        public bool IsDue => ShareLeft < LeastShare;

        public SiteObservation Seen => new(Timeline.CampaignOf(Found.Date), Cause.MeasuredWeakness, What);

        public SiteObservation FirstSeen => Earlier?.Seen.Date < Seen.Date ? Earlier.Seen : Seen;

        public Defect Defect =>
            new()
            {
                Since = Found.Date,
                Location = Found.Location,
                Quantity = Quantity,
                What = What,
                ClosedBy = ClosedBy,
            };
    }
}
