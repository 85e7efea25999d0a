using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The damaged surfaces and wasted bars that are open defects.</summary>
/// <param name="First">The first damage of any extent.</param>
/// <param name="Widespread">
/// The first that shows the cover to have cracked: a wide area, or a bar that has lost enough.
/// </param>
internal sealed record SeenDamage(SiteObservation? First, SiteObservation? Widespread)
{
    public static Noted<SeenDamage> Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var widespreadPct = facts.Settings.Judgement.WidespreadDamagePct;
        var surfaces = OpenSurfaces(facts, notes);
        var wide = surfaces
            .Where(spot => spot.Value >= widespreadPct)
            .Select(spot => OfSurface(facts, spot))
            .MinBy(observation => observation.Date);
        notes.Reaches(Condition.Limited, wide?.Date, $"damage covers much of its surface");

        var first = surfaces
            .Select(spot => OfSurface(facts, spot))
            .Concat(BareBars(facts, notes))
            .MinBy(observation => observation.Date);
        var bar = FirstWastedBar(facts, notes, model);
        foreach (var observation in new[] { first, wide, bar }.OfType<SiteObservation>())
            notes.Warn(observation.What);
        return notes.With<SeenDamage>(
            new(first, new[] { wide, bar }.OfType<SiteObservation>().MinBy(observation => observation.Date))
        );
    }

    // The worst first. Only a later reading of 0 at its own location closes one; no location stands for the whole
    // element.
    private static SpotValue[] OpenSurfaces(ElementFacts facts, Notes notes)
    {
        var readings = facts
            .Input.ReadingsOf(Quantity.Damage)
            .Where(reading =>
                reading.StillOpenPct is not { } openPct
                || (openPct > 0 && openPct >= facts.Settings.Defects.LeastDamagePct)
            )
            .Select(reading => SpotValue.Of(reading with { Value = reading.StillOpenPct ?? reading.Value }));
        var open = Spots
            .SinceClean(facts.Timeline, readings, spot => spot.Value == 0)
            .Select(place => place.Where(spot => spot.Value > 0 && !facts.Patches.Mends(spot)).ToArray())
            .Where(place => place.Length > 0)
            .ToArray();
        foreach (var place in open)
        {
            var closedBy = place[0].Location is null
                ? Message.Of(
                    $"Record a patch of at least this extent, or a damaged surface of 0% for the whole element, with no location. A cover replacement closes it too. A coating does not."
                )
                : Message.Of(
                    $"Record a patch of at least this extent, or a damaged surface of 0% at this location. A cover replacement closes it too. A coating does not."
                );
            var worst = place.MaxBy(spot => spot.Value)!;
            notes.Add(
                new Defect
                {
                    Since = place[0].Date,
                    Location = place[0].Location,
                    Quantity = Quantity.Damage,
                    What = OfSurface(facts, worst).What,
                    ClosedBy = closedBy,
                }
            );
        }

        return [.. open.SelectMany(place => place).OrderByDescending(spot => spot.Value)];
    }

    // A cover of nothing is damage, whatever the exposure.
    private static IEnumerable<SiteObservation> BareBars(ElementFacts facts, Notes notes)
    {
        var covers = facts
            .Input.ReadingsOf(Quantity.Cover)
            .Where(reading => facts.Timeline.IsOfPresentCover(reading.Date));
        foreach (
            var bare in Spots
                .Standing(facts.Timeline, covers.Select(SpotValue.Of))
                .Where(spot => spot.Value == 0 && !facts.Patches.Covers(spot))
        )
        {
            var what = Message.Of($"A bar was exposed {Spots.Place(bare.Location)} on {bare.Date}.");
            notes.Add(
                new Defect
                {
                    Since = bare.Date,
                    Location = bare.Location,
                    Quantity = Quantity.Cover,
                    What = what,
                    ClosedBy = Message.Of(
                        $"Record a patch, or measure the cover at this location again. A cover replacement closes it too."
                    ),
                }
            );
            yield return new(facts.Timeline.CampaignOf(bare.Date), Cause.SeenDamage, what);
        }
    }

    private static SiteObservation? FirstWastedBar(ElementFacts facts, Notes notes, ElementModel model)
    {
        var wasted = model
            .SteelLosses.Where(loss => loss.ShowsCorrosion && loss.FreshLossMm / 2 >= facts.Settings.CrackingLossMm)
            .ToArray();
        foreach (var place in wasted.GroupBy(loss => Spots.KeyOf(loss.Reading.Location)))
        {
            var worst = place.MaxBy(loss => loss.FreshLossMm)!;
            notes.Add(
                new Defect
                {
                    Since = place.First().Reading.Date,
                    Location = worst.Reading.Location,
                    Quantity = Quantity.BarDiameter,
                    What = OfBar(worst).What,
                    ClosedBy = Message.Of(
                        $"A cover replacement stops the rust. Only a strengthening that adds steel, or a replacement, makes up for the lost steel."
                    ),
                }
            );
        }

        return wasted is [var first, ..] ? OfBar(first) : null;
    }

    private static SiteObservation OfSurface(ElementFacts facts, SpotValue seen) =>
        new(
            facts.Timeline.CampaignOf(seen.Date),
            Cause.SeenDamage,
            Message.Of(
                $"Corrosion damage was seen on {seen.Value:G3}% of the surface {Spots.Place(seen.Location)} on {seen.Date}."
            )
        );

    private static SiteObservation OfBar(SteelLoss loss) =>
        new(
            loss.CountsFrom,
            Cause.SeenDamage,
            Message.Of(
                $"A bar had lost {loss.FreshLossMm:0.0#} mm of its diameter {Spots.Place(loss.Reading.Location)} on {loss.Reading.Date}."
            )
        );
}
