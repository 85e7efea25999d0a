using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The damaged surfaces and wasted bars that are open defects.</summary>
/// <param name="First">The first damage of any extent.</param>
/// <param name="Widespread">
/// The first that shows the cover to have cracked: a wide area, or a bar that has lost enough.
/// </param>
internal sealed record SeenDamage(Sighting? First, Sighting? Widespread)
{
    public static SeenDamage Of(ForecastContext context, ElementModel model)
    {
        var widespreadPct = context.Settings.Judgement.WidespreadDamagePct;
        var surfaces = OpenSurfaces(context);
        var wide = surfaces
            .Where(spot => spot.Value >= widespreadPct)
            .Select(spot => OfSurface(context, spot))
            .MinBy(sighting => sighting.Date);
        context.Findings.Reaches(Condition.Limited, wide?.Date, $"damage covers much of its surface");

        var first = surfaces
            .Select(spot => OfSurface(context, spot))
            .Concat(BareBars(context))
            .MinBy(sighting => sighting.Date);
        var bar = FirstWastedBar(context, model);
        foreach (var sighting in new[] { first, wide, bar }.OfType<Sighting>())
            context.Warn(sighting.What);
        return new(first, new[] { wide, bar }.OfType<Sighting>().MinBy(sighting => sighting.Date));
    }

    // The worst first. Only a later reading of 0 at its own location closes one; no location stands for the whole
    // element.
    private static SpotValue[] OpenSurfaces(ForecastContext context)
    {
        var readings = context.Input.ReadingsOf(Quantity.Damage).Select(SpotValue.Of);
        var open = Spots
            .SinceClean(context.Timeline, readings, spot => spot.Value == 0)
            .Select(place => place.Where(spot => spot.Value > 0 && !context.Patches.Mends(spot)).ToArray())
            .Where(place => place.Length > 0)
            .ToArray();
        foreach (var place in open)
        {
            var closedBy = place[0].Location is null
                ? Message.Of(
                    $"Record a patch of at least this extent, or 0 damage for the element with no location. A cover replacement closes it too. A coating does not."
                )
                : Message.Of(
                    $"Record a patch of at least this extent, or 0 damage at this location. A cover replacement closes it too. A coating does not."
                );
            var worst = place.MaxBy(spot => spot.Value)!;
            context.Findings.Add(
                new Defect
                {
                    Since = place[0].Date,
                    Location = place[0].Location,
                    What = OfSurface(context, worst).What,
                    ClosedBy = closedBy,
                }
            );
        }

        return [.. open.SelectMany(place => place).OrderByDescending(spot => spot.Value)];
    }

    // A cover of nothing is damage, whatever the exposure.
    private static IEnumerable<Sighting> BareBars(ForecastContext context)
    {
        var covers = context
            .Input.ReadingsOf(Quantity.Cover)
            .Where(reading => context.Timeline.IsOfPresentCover(reading.Date));
        foreach (
            var bare in Spots
                .Standing(context.Timeline, covers.Select(SpotValue.Of))
                .Where(spot => spot.Value == 0 && !context.Patches.Covers(spot))
        )
        {
            var what = Message.Of($"A bar lay bare {Spots.Place(bare.Location)} on {bare.Date}.");
            context.Findings.Add(
                new Defect
                {
                    Since = bare.Date,
                    Location = bare.Location,
                    What = what,
                    ClosedBy = Message.Of(
                        $"Record a patch, or read the cover at this location again. A cover replacement closes it too."
                    ),
                }
            );
            yield return new(context.Timeline.CampaignOf(bare.Date), Cause.SeenDamage, what);
        }
    }

    private static Sighting? FirstWastedBar(ForecastContext context, ElementModel model)
    {
        var wasted = model
            .SteelLosses.Where(loss => loss.ShowsCorrosion && loss.FreshLossMm / 2 >= context.Settings.CrackingLossMm)
            .ToArray();
        foreach (var place in wasted.GroupBy(loss => Spots.KeyOf(loss.Reading.Location)))
        {
            var worst = place.MaxBy(loss => loss.FreshLossMm)!;
            context.Findings.Add(
                new Defect
                {
                    Since = place.First().Reading.Date,
                    Location = worst.Reading.Location,
                    What = OfBar(worst).What,
                    ClosedBy = Message.Of(
                        $"A cover replacement stops the rust. Only a strengthening that adds steel, or a replacement, makes up for what is lost."
                    ),
                }
            );
        }

        return wasted is [var first, ..] ? OfBar(first) : null;
    }

    private static Sighting OfSurface(ForecastContext context, SpotValue seen) =>
        new(
            context.Timeline.CampaignOf(seen.Date),
            Cause.SeenDamage,
            Message.Of(
                $"Corrosion damage was seen on {seen.Value:G3}% of the surface {Spots.Place(seen.Location)} on {seen.Date}."
            )
        );

    private static Sighting OfBar(SteelLoss loss) =>
        new(
            loss.CountsFrom,
            Cause.SeenDamage,
            Message.Of(
                $"A bar had lost {loss.FreshLossMm:0.0#} mm of its diameter {Spots.Place(loss.Reading.Location)} on {loss.Reading.Date}."
            )
        );
}
