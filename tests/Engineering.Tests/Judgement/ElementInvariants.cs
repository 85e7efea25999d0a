using System.Text.Json;
using CsCheck;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>What holds for every element on its own, over invented ones with mixed readings and repairs.</summary>
internal static class ElementInvariants
{
    private static readonly DateOnly Later = new(2026, 10, 1);

    public static IEnumerable<Invariant> All()
    {
        foreach (var quantity in Enum.GetValues<Quantity>())
        {
            yield return Invariant.Of(
                $"A new {quantity} far on the unsafe side makes nothing better",
                12,
                Elements.Any,
                input =>
                    Comparisons.Improvement(input, input.Adding([Elements.FarWorse(input, quantity, Later)]), quantity)
            );
            yield return Invariant.Of(
                $"A dire {quantity} is never OK and sound, whatever the register lacks",
                12,
                Gen.Select(Elements.Any, Elements.Omission),
                each => WithDire(each.Item1.With(each.Item2), quantity)
            );
        }

        foreach (var added in new[] { "XC3", "XC4", "XD1", "XS3", "XF4", "XA2" })
            yield return Invariant.Of($"Another class, {added}, makes nothing better", 20, Elements.Any, input =>
                Comparisons.Improvement(input, input.Exposed($"{input.Element.Exposure} {added}"))
            );
        foreach (var rateMm in new double?[] { null, 4 })
            yield return Invariant.Of(
                $"An attack at the rate {rateMm?.ToString(System.Globalization.CultureInfo.InvariantCulture) ?? "unknown"} makes nothing better",
                25,
                Elements.Any,
                input => WithAttack(input, rateMm)
            );

        yield return Invariant.Of(
            "Making the worst reading of the latest survey worse makes nothing better",
            40,
            Elements.Any,
            WithWorstWorsened
        );
        yield return Invariant.Of("More bending or shear load never raises beta", 30, Elements.Any, WithMoreLoad);
        yield return Invariant.Of("The order of the rows changes nothing", 30, Elements.Any, WithRowsReversed);
        yield return Invariant.Of(
            "The order of the days within a campaign changes nothing but for cracks",
            40,
            Elements.Any,
            WithDaysMirrored
        );
        yield return Invariant.Of(
            "A strengthening that restates the register changes nothing",
            30,
            Elements.Any,
            WithRegisterRestated
        );
        yield return Invariant.Of(
            "A clean surface lifts no rule of the readings check",
            40,
            Elements.Any,
            WithCleanSurface
        );
    }

    private static string? Unless(bool holds, ForecastInput input) => holds ? null : Elements.Describe(input);

    private static string? WithDire(ForecastInput input, Quantity quantity)
    {
        if (Elements.Dire(input, quantity, Later) is not { } dire)
            return null;

        var forecast = input.Adding([dire]).Run();
        return Unless(
            forecast.StatusToday() != Status.Ok || forecast.Outlook.ConditionOn(Today) > Condition.Sound,
            input
        );
    }

    private static string? WithAttack(ForecastInput input, double? rateMm) =>
        ElementModel.Of(input, Defaults).Agents.Any(agent => agent.IsAttack)
            ? null
            : Comparisons.Improvement(input, input.Attacked(rateMm));

    private static string? WithWorstWorsened(ForecastInput input) =>
        (
            from worst in Elements.WorstOfLatestSurveys(input)
            let readings = input.Readings.Select(
                (reading, index) => index == worst.Index ? Elements.Worsened(reading) : reading
            )
            let improvement = Comparisons.Improvement(input, input with { Readings = [.. readings] }, worst.Quantity)
            where improvement is not null
            select $"By {worst.Quantity}: {improvement}"
        ).FirstOrDefault();

    private static string? WithMoreLoad(ForecastInput input)
    {
        if (input.Element.MomentDeadKNm is null)
            return null;

        var loaded = input.With(element =>
            element with
            {
                MomentDeadKNm = 1.3 * element.MomentDeadKNm,
                ShearDeadKN = 1.3 * element.ShearDeadKN,
            }
        );
        var ageYears = input.AgeYearsOn(Today);
        var states = input.Run().LimitStates.Zip(loaded.Run().LimitStates).Where(pair => pair.First.Curve is not null);
        return (
            from pair in states
            let before = pair.First.Curve!.At(ageYears)
            let after = pair.Second.Curve!.At(ageYears)
            where after > before + Comparisons.BetaError
            select $"The β of {pair.First.Id} rose from {before:0.00} to {after:0.00}: {Elements.Describe(input)}"
        ).FirstOrDefault();
    }

    private static string? WithRowsReversed(ForecastInput input)
    {
        var reversed = input with { Readings = [.. input.Readings.Reverse()], Repairs = [.. input.Repairs.Reverse()] };
        return Unless(JsonSerializer.Serialize(input.Run()) == JsonSerializer.Serialize(reversed.Run()), input);
    }

    private static string? WithDaysMirrored(ForecastInput input)
    {
        var days = input
            .Readings.Where(reading => !reading.Quantity.Info.KeepsItsDay)
            .Select(reading => reading.Date)
            .Distinct()
            .ToLookup(day => day.Year);
        DateOnly Mirrored(DateOnly day) =>
            days[day.Year].Order().Zip(days[day.Year].OrderDescending()).Single(pair => pair.First == day).Second;
        var mirrored = input.Readings.Select(reading =>
            reading.Quantity.Info.KeepsItsDay ? reading : reading with { Date = Mirrored(reading.Date) }
        );
        return Unless(VerdictOf(input) == VerdictOf(input with { Readings = [.. mirrored] }), input);
    }

    // A work also quotes the very days of readings, which are no result.
    private static Outlook VerdictOf(ForecastInput input)
    {
        var outlook = input.Run().Outlook;
        return outlook with
        {
            Works = [.. outlook.Works.Select(work => work with { SeenOn = null, LastCheckedOn = null })],
        };
    }

    private static string? WithRegisterRestated(ForecastInput input)
    {
        var now = new Timeline(input, Defaults).Current;
        var (before, after) = (input.Run(), input.Strengthened("2026-11-01", now.Element, now.Mix).Run());
        return Unless(
            before.Outlook == after.Outlook
                && JsonSerializer.Serialize(before.LimitStates) == JsonSerializer.Serialize(after.LimitStates),
            input
        );
    }

    private static string? WithCleanSurface(ForecastInput input)
    {
        var byCheck = ReadingsCheck.Of(new(input, Defaults)).Gaps.Select(gap => gap.Hazard).ToArray();
        if (byCheck.Length == 0)
            return null;

        var after = input.Adding([new(Later, Quantity.Damage, 0, "New")]).Run();
        return Unless(after.StatusToday() != Status.Ok && !byCheck.Except(after.Outlook.Unassessed).Any(), input);
    }
}
