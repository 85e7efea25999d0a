using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// With no section to calculate, a great loss of strength, size or steel makes the state due by itself.
/// </summary>
internal static class LossWithoutSection
{
    public static LimitState Of(LimitState state, ForecastContext context, ElementModel model)
    {
        var element = context.Element;
        var width = LostSize(context, Quantity.Width, element.WidthMm);
        var height = LostSize(context, Quantity.Height, element.HeightMm);
        var strength = LostStrength(context, model);

        // A column's capacity goes with its area and its strength; that of the rest mainly with its height.
        Loss?[] bearing = element.ActsAsColumn() ? [width, height, strength] : [height];
        var losses = bearing.OfType<Loss>().ToArray();
        if (
            losses.Aggregate(1.0, (share, loss) => share * loss.ShareLeft)
            < context.Settings.Judgement.UnsafeCapacityShare
        )
            NoteHalfGone(context, losses.Max(loss => loss.Seen.Date));

        var due = new[] { width, height, strength }.OfType<Loss>().Where(loss => loss.IsDue).ToArray();
        foreach (var loss in due)
            context.Findings.Add(loss.Defect);
        return state.DueBy([.. due.Select(loss => loss.Seen), LostSteel(context, model)]);
    }

    /// <summary>A member that has lost much of a size is not sound, even where a calculation finds enough of it left.</summary>
    public static void NoteWear(ForecastContext context)
    {
        Loss?[] losses =
        [
            LostSize(context, Quantity.Width, context.Element.WidthMm),
            LostSize(context, Quantity.Height, context.Element.HeightMm),
        ];
        context.Findings.Reaches(
            Condition.Worn,
            losses.Where(loss => loss is { IsDue: true }).Min(loss => (DateOnly?)loss!.Seen.Date),
            $"its section is much smaller than registered"
        );
    }

    private static Loss? LostSize(ForecastContext context, Quantity quantity, double? registeredMm)
    {
        if (SizeEstimate.Measured(context, quantity) is not var (found, _))
            return null;

        var firstSurvey = Zones.ByCampaign(context, context.Input.ReadingsOf(quantity).Select(SpotValue.Of)).First();
        var nominalMm = registeredMm ?? firstSurvey.Average(spot => spot.Value);
        var what = Message.Of(
            $"{Labels.Of(quantity)}: {found.Value:0} mm of {nominalMm:0} mm was left on {found.Date}."
        );
        return new(
            context,
            found,
            found.Value / nominalMm,
            context.Settings.Judgement.LeastSizeShare,
            what,
            Message.Of(
                $"Rebuild the section, and then measure it again at the same location. If it was built so, correct the register."
            )
        );
    }

    // The weakest zone whose locations have not all been tested again.
    private static Loss? LostStrength(ForecastContext context, ElementModel model)
    {
        var standing = Spots.Standing(context.Timeline, model.Strength.Trusted).ToHashSet();
        var weakest = model
            .Strength.TrustedZones.Where(zone => zone.Spots.Any(standing.Contains))
            .MinBy(zone => zone.Mean);
        if (weakest is null || context.Mix.ConcreteClass is not { } concrete)
            return null;

        var what = Message.Of(
            $"The concrete {Spots.Places(weakest.Spots)} had {weakest.Mean:0.#} MPa on {weakest.Date}, and its class is {concrete.ToString()}."
        );
        return new(
            context,
            weakest.Spots[0],
            weakest.Mean / concrete.CubeMPa,
            context.Settings.Judgement.LeastStrengthShare,
            what,
            Message.Of(
                $"A strengthening with a larger section of new concrete, or sound cores from the same locations. Enter the section and the loads to learn whether it is safe as it is."
            )
        );
    }

    // The steel's area stands for the capacity. A bar that is corroding goes on at the rate that it has shown.
    private static Sighting? LostSteel(ForecastContext context, ElementModel model)
    {
        DateOnly? DayUnder(SteelLoss bar, double areaShare)
        {
            var toLoseMm = (bar.Reading.Value - bar.NominalMm * Math.Sqrt(areaShare)) / 2;
            return toLoseMm < 0
                ? bar.CountsFrom
                : context.DayAfterRusting(bar.CountsFrom, toLoseMm / bar.RateMmPerYear);
        }

        var bars = model.SteelLosses.Where(loss => !loss.IsStirrup).ToArray();
        NoteHalfGone(context, bars.Min(bar => DayUnder(bar, context.Settings.Judgement.UnsafeCapacityShare)));
        var sightings =
            from bar in bars
            let day = DayUnder(bar, context.Settings.Capacity.LeastCapacityShare)
            where day is not null
            select new Sighting(
                day.Value,
                Cause.SeenDamage,
                Message.Of(
                    $"The bar {Spots.Place(bar.Reading.Location)} had {Math.Pow(bar.Reading.Value / bar.NominalMm, 2):0%} of its area left on {bar.Reading.Date}."
                )
            );
        return sightings.MinBy(sighting => sighting.Date);
    }

    private static void NoteHalfGone(ForecastContext context, DateOnly? from) =>
        context.Findings.Reaches(Condition.Unsafe, from, $"half of its capacity is gone");

    private sealed class Loss(
        ForecastContext context,
        SpotValue found,
        double shareLeft,
        double leastShare,
        Message what,
        Message closedBy
    )
    {
        public double ShareLeft { get; } = Math.Min(1, shareLeft);

        public bool IsDue => ShareLeft < leastShare;

        public Sighting Seen => new(context.Timeline.CampaignOf(found.Date), Cause.MeasuredWeakness, what);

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
