using CsCheck;
using MathNet.Numerics;
using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Invents elements with realistic readings, from sound to ruined, and ways to make them worse.</summary>
internal static class Elements
{
    private static readonly Gen<ForecastInput> Bare =
        from member in Gen.OneOf(BareWall, BareWall, BareDeck, BareBeam, SoundSlab, SoundColumn, BarePlank)
        from exposure in Gen.OneOf("XC3", "XC4", "XC4 XD1", "XC4 XD3", "XC2 XS1")
        from attackRateMm in Gen.OneOf<double?>(null, null, null, 1.5)
        select (attackRateMm is null ? member : member.Attacked(attackRateMm))
            .Exposed(exposure)
            .With(element =>
                element with
                {
                    BarDiameterMm = element.BarDiameterMm ?? 16,
                    StirrupDiameterMm = 5,
                    ShearDeadKN = element.MomentDeadKNm / 3,
                }
            ) with
        {
            Readings = [],
        };

    public static readonly Gen<Repair> AnyRepair =
        from year in Gen.Int[2008, 2024]
        from repair in Gen.OneOf<Repair>(
            new Repair(default, RepairKind.Coating) { ServiceYears = 15 },
            new Repair(default, RepairKind.CoverReplacement),
            new Repair(default, RepairKind.CoverReplacement)
            {
                Mix = new() { Binder = Binder.Slag },
                RemovedMm = 100,
            },
            new Repair(default, RepairKind.Strengthening) { Element = new() { SteelMm2 = 2000 } },
            new Repair(default, RepairKind.Strengthening) { Element = new() { MomentLiveKNm = 5 } },
            new Repair(default, RepairKind.Replacement),
            new Repair(default, RepairKind.Patch),
            new Repair(default, RepairKind.Patch) { ExtentPct = 5, Location = "P0" },
            new Repair(default, RepairKind.Injection),
            new Repair(default, RepairKind.Impregnation),
            new Repair(default, RepairKind.CathodicProtection) { ServiceYears = 12 }
        )
        select repair with
        {
            Date = new(year, 11, 1),
        };

    public static Gen<ForecastInput> Any { get; } =
        Bare.SelectMany(bare => WithHistory(bare, Gen.OneOf(Enum.GetValues<Quantity>())));

    /// <summary>Like elements, each with a history of its own of what families share.</summary>
    public static Gen<ForecastInput[]> AnyFamily { get; } =
        Bare.SelectMany(bare =>
            WithHistory(
                bare,
                Gen.OneOf(
                    Quantity.Carbonation,
                    Quantity.Cover,
                    Quantity.Chloride,
                    Quantity.Damage,
                    Quantity.Damage,
                    Quantity.Potential
                )
            ).Array[2, 6]
        );

    /// <summary>Takes one thing, or nothing, out of the register.</summary>
    public static Gen<Func<ElementSpec, ElementSpec>> Omission { get; } =
        Gen.OneOf<Func<ElementSpec, ElementSpec>>(
            element => element,
            element => element with { CoverMm = null },
            element => element with { Exposure = null },
            element => element with { BarDiameterMm = null },
            element => element with { SteelClass = null }
        );

    /// <summary>
    /// A reading at a new location, beyond the unsafe 95% point of the estimate and beyond all that was read.
    /// </summary>
    public static Reading FarWorse(ForecastInput input, Quantity quantity, DateOnly day)
    {
        var model = ElementModel.Of(input, Defaults);
        var years = model.Timeline.ExposureYearsOn(day);
        var read = input.ReadingsOf(quantity).Select(reading => reading.Value).ToArray();
        double Front(Func<CorrosionAgent, bool> isIt) =>
            1.2 * read.Append(model.Agents.FirstOrDefault(isIt)?.Front.P95(years) ?? 20).Max();
        double Under(double? p05) => 0.8 * read.Append(p05 ?? 300).Min();
        var value = quantity switch
        {
            Quantity.Carbonation => Front(agent => agent.Cause == Cause.Carbonation),
            Quantity.AttackDepth => Front(agent => agent.IsAttack),
            Quantity.Cover => Under(model.Cover!.P05()),
            Quantity.Strength => Under(model.Strength.Cube!.P05()),
            Quantity.Rebound => Under(20),
            Quantity.Microhardness => Under(100),
            Quantity.BarDiameter => Under(model.Timeline.Current.Element.BarDiameterMm),
            Quantity.Width => Under(model.WidthMm),
            Quantity.Height => Under(model.HeightMm),
            Quantity.Chloride => 1.2 * read.Append(6).Max(),
            Quantity.Damage => 100,
            Quantity.Scaling => Front(agent => agent.Cause == Cause.Frost),
            Quantity.Potential => -700,
            Quantity.CorrosionRate => 1.2 * read.Append(500).Max(),
            Quantity.Resistivity => Under(10),
            Quantity.PulseVelocity => Under(2000),
            Quantity.StirrupDiameter => Under(5),
            Quantity.Condition => 4,
            Quantity.CrackWidth or Quantity.CrackLength => 1.2 * read.Append(0.4).Max(),
            Quantity.Deflection or Quantity.Settlement or Quantity.Tilt => 1.2 * read.Append(60).Max(),
            _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
        };
        return new(day, quantity, value, "New", DepthMm: 40, ChlorideBase.Cement);
    }

    /// <summary>
    /// A reading that would alarm any engineer; null where the register gives nothing to hold it against.
    /// </summary>
    public static Reading? Dire(ForecastInput input, Quantity quantity, DateOnly day)
    {
        // An impressed current is meant to drive these far from their usual values.
        if (
            quantity is Quantity.Potential or Quantity.CorrosionRate
            && new Timeline(input, Defaults).IsProtectedOn(day)
        )
            return null;
        var value = quantity switch
        {
            Quantity.Carbonation => 400,
            Quantity.AttackDepth => 150,
            Quantity.Cover => 0,
            Quantity.Strength => 6,
            Quantity.Rebound => 12,
            Quantity.Microhardness => 20,
            Quantity.BarDiameter => Math.Min(6, 0.4 * input.Element.BarDiameterMm ?? 6),
            Quantity.Width => 0.5 * input.Element.WidthMm,
            Quantity.Height => 0.5 * input.Element.HeightMm,
            Quantity.Chloride => 4,
            Quantity.Damage => 40,
            Quantity.CrackWidth => 3,
            Quantity.CrackLength => 5000,
            Quantity.Scaling => 60,
            Quantity.Potential => -650,
            Quantity.CorrosionRate => 100,
            Quantity.PulseVelocity => 1800,
            Quantity.StirrupDiameter => 2,
            Quantity.Condition => 4,
            Quantity.Deflection or Quantity.Settlement => 200,
            Quantity.Tilt => 30,

            // Wet concrete alone harms no passive steel.
            Quantity.Resistivity => null,
            _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
        };
        return value is null ? null : new(day, quantity, value.Value, "New", DepthMm: 60, ChlorideBase.Cement);
    }

    /// <summary>
    /// Of each quantity's latest survey, the index of the worst reading. In a profile that is the deepest.
    /// </summary>
    public static IEnumerable<(int Index, Quantity Quantity)> WorstOfLatestSurveys(ForecastInput input) =>
        from row in input.Readings.Index()
        where row.Item.Quantity != Quantity.Microhardness
        group row by row.Item.Quantity into same
        let latest = same.GroupBy(row => row.Item.Date.Year).MaxBy(year => year.Key)!
        select (
            latest.MaxBy(row => (row.Item.DepthMm, IsWorseHigh(same.Key) ? row.Item.Value : -row.Item.Value)).Index,
            same.Key
        );

    public static Reading Worsened(Reading reading) =>
        reading with
        {
            Value =
                reading.Quantity == Quantity.Condition ? Math.Min(4, reading.Value + 1)
                : reading.Quantity == Quantity.Potential ? reading.Value - 100
                : IsWorseHigh(reading.Quantity) ? Math.Min(1.4 * reading.Value, reading.Quantity.Info.Possible.Max)
                : reading.Value / 1.4,
        };

    public static string Describe(ForecastInput input) =>
        $"{input.Element.Kind} {input.Element.Exposure} {input.Element.Attack} of {input.Commissioned.Year}; "
        + string.Join(", ", input.Repairs.Select(repair => $"{repair.Kind} {repair.Date.Year}"))
        + "; "
        + string.Join(
            ", ",
            input.Readings.Select(reading =>
                $"{reading.Date:O} {reading.Quantity} {reading.Value:G3} {reading.Location} {reading.DepthMm}"
            )
        );

    private static Gen<ForecastInput> WithHistory(ForecastInput bare, Gen<Quantity> quantities) =>
        from surveys in Gen.Select(
            quantities,
            Gen.OneOf(2006, 2016, 2025),
            Gen.Int[1, 9],
            Gen.Double[0, 1],
            Gen.Double[0.75, 1.25].Array[1, 5]
        ).Array[0, 6]
        from repairs in AnyRepair.Array[0, 2]
        select bare.Adding(
            surveys.SelectMany(survey =>
                Survey(bare, survey.Item1, new(survey.Item2, 5, survey.Item3), Math.Pow(survey.Item4, 2), survey.Item5)
            )
        ) with
        {
            Repairs = [.. repairs.DistinctBy(repair => repair.Date)],
        };

    private static bool IsWorseHigh(Quantity quantity) => quantity.Info.HigherIsWorse;

    // Badness runs from 0 for a sound element to 1 for a ruined one.
    private static IEnumerable<Reading> Survey(
        ForecastInput bare,
        Quantity quantity,
        DateOnly day,
        double badness,
        double[] scatter
    )
    {
        var element = bare.Element;
        var rootYears = Math.Sqrt(bare.AgeYearsOn(day));
        double Between(double sound, double ruined) => double.Lerp(sound, ruined, badness);
        IEnumerable<Reading> Spots(double value, double share = 1) =>
            scatter.Select((factor, spot) => new Reading(day, quantity, value * Math.Pow(factor, share), $"P{spot}"));
        IEnumerable<Reading> Profile(int depths, Func<double, double> valueAt) =>
            Enumerable
                .Range(1, depths)
                .Select(step => new Reading(
                    day,
                    quantity,
                    valueAt(10.0 * step),
                    "Core",
                    10.0 * step,
                    ChlorideBase.Cement
                ));

        return quantity switch
        {
            Quantity.Carbonation => Spots(Between(1, 7) * rootYears),
            Quantity.AttackDepth => Spots(Between(0.5, 6) * rootYears),
            Quantity.Cover => Spots(Between(1.1, 0.3) * element.CoverMm!.Value),
            Quantity.Strength => Spots(Between(45, 12)),
            Quantity.Rebound => Spots(Between(42, 18), share: 0.4),
            Quantity.BarDiameter => Spots(Between(1, 0.7) * element.BarDiameterMm!.Value, share: 0.03),
            Quantity.Width => Spots(Between(1, 0.8) * (element.WidthMm ?? 1000), share: 0.05),
            Quantity.Height => Spots(Between(1, 0.8) * (element.HeightMm ?? 300), share: 0.05),
            Quantity.Damage => Spots(Math.Max(0, Between(-5, 40))),
            Quantity.CrackWidth => Spots(Between(0.05, 1)),
            Quantity.CrackLength => Spots(Between(100, 3000)),
            Quantity.Scaling => Spots(Math.Max(0, Between(-0.1, 0.8)) * rootYears * rootYears),
            Quantity.Potential => Spots(Between(-120, -520)),
            Quantity.CorrosionRate => Spots(Between(0.3, 40)),
            Quantity.Resistivity => Spots(Between(1500, 40)),
            Quantity.PulseVelocity => Spots(Between(4500, 2500), share: 0.2),
            Quantity.StirrupDiameter => Spots(Between(5, 3), share: 0.03),
            Quantity.Condition => Spots(Math.Round(Between(1, 4)), share: 0),
            Quantity.Deflection or Quantity.Settlement => Spots(Between(2, 50)),
            Quantity.Tilt => Spots(Between(0.5, 8)),
            Quantity.Chloride => Profile(scatter.Length, depthMm =>
                Between(0.5, 4) * SpecialFunctions.Erfc(depthMm / (Between(4, 14) * rootYears))
            ),
            Quantity.Microhardness => Profile(8, depthMm => depthMm < Between(5, 45) ? 200 : 500),
            _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
        };
    }
}
