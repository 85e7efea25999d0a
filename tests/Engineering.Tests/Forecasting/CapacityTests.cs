using AssetMonitor.Engineering.Sections;
using MathNet.Numerics.Distributions;

namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class CapacityTests
{
    public static TheoryData<string, ElementKind, double> NewMembers =>
        [
            .. from code in new[] { "Eurocode 2", "SP 63" }
            from kind in new[] { ElementKind.Column, ElementKind.Slab, ElementKind.Beam }
            from liveShare in new[] { 0.2, 0.5 }
            select (code, kind, liveShare),
        ];

    [Theory]
    [MemberData(nameof(NewMembers))]
    public void A_member_built_to_code_raises_no_alarm_for_ten_years_and_under_twice_the_load_it_does(
        string code,
        ElementKind kind,
        double liveShare
    )
    {
        var asDesigned = Designed(code, kind, liveShare, loadFactor: 1).Run();
        var overloaded = Designed(code, kind, liveShare, loadFactor: 2).Run();

        Assert.NotNull(asDesigned.State(LimitStateId.Strength).Curve);
        Assert.Equal(Status.Ok, asDesigned.Outlook.StatusOn(Built.AddYears(10), Defaults));
        Assert.Empty(asDesigned.Warnings);
        Assert.Equal(
            (Built, Status.Inspect),
            (overloaded.State(LimitStateId.Strength).Deadline, overloaded.Outlook.StatusOn(Built, Defaults))
        );
        Assert.Contains("Check the loads", overloaded.AllWarnings());
    }

    [Fact]
    public void The_capacity_states_of_an_attacked_beam_agree_with_plain_simulation()
    {
        const int Trials = 1_500_000;
        var random = new Random(4);
        double Spread(double variance) => Math.Exp(Math.Sqrt(variance) * Normal.Sample(random, 0, 1));
        double[] ages = [1, 8, 20, 45];
        var failures = new double[3, ages.Length];
        for (var trial = 0; trial < Trials; trial++)
        {
            var (cover, cube, steel) = (
                40 * Spread(0.0634),
                30 / 0.7786 * Spread(0.0225 + 0.018225 + 0.0009),
                Normal.Sample(random, 1, 0.095) / (1 - 1.64 * 0.095)
            );
            var (depthAt10, exponent, rate) = (
                1.5 * Math.Sqrt(10) * Spread(0.5625),
                Math.Max(0.1, Normal.Sample(random, 0.5, 0.12)),
                0.2 / Math.Sqrt(1.25) * Spread(Math.Log(1.25))
            );
            var live = 0.6 - 0.21 * Math.Sqrt(6) / Math.PI * (0.5772157 + Math.Log(-Math.Log(random.NextDouble())));
            var load = (0.6 * Normal.Sample(random, 1, 0.1) + 0.4 * live) * Spread(Math.Log(1.01)) / Math.Sqrt(1.01);
            var (h0, prism) = (500 - cover - 10, 0.74 * cube);
            var omega = Math.Max(0.85 - 0.008 * prism, 0.45);
            double Moment(double frontMm, double lossMm)
            {
                var (left, force) = (Math.Max(0, h0 - frontMm), 500 * steel * 1256 * ForceLeft(lossMm / 10));
                var x = Math.Min(force / (prism * 300), omega / (1 + steel * (1 - omega / 1.1)) * left);
                return prism * 300 * x * (left - x / 2) / 1e6;
            }

            for (var index = 0; index < ages.Length; index++)
            {
                var (frontMm, lossMm) = (
                    depthAt10 * Math.Pow(ages[index] / 10, exponent),
                    rate * Math.Max(0, ages[index] - 10 * Math.Pow(cover / depthAt10, 1 / exponent))
                );
                var shear =
                    0.75
                        * 1.75
                        / 0.7786
                        * Math.Pow(cube * 0.7786 / 30, 2.0 / 3)
                        * 300
                        * Math.Max(0, h0 - frontMm)
                        / 1000
                    + 100 * steel * ForceLeft(lossMm / 4);
                failures[0, index] += Moment(frontMm, lossMm) < 0.8 * Moment(0, 0) ? 1 : 0;
                failures[1, index] += Moment(frontMm, lossMm) < 200 * load ? 1 : 0;
                failures[2, index] += shear < 240 * load ? 1 : 0;
            }
        }

        var forecast = Beam()
            .With(beam =>
                beam with
                {
                    Exposure = null,
                    AttackRateMm = 1.5,
                    StirrupKN = 100,
                    MomentDeadKNm = 120,
                    MomentLiveKNm = 80,
                    ShearDeadKN = 144,
                    ShearLiveKN = 96,
                }
            )
            .Run();

        foreach (
            var (row, id) in new[] { LimitStateId.CapacityLoss, LimitStateId.Strength, LimitStateId.Shear }.Index()
        )
        {
            foreach (var (index, age) in ages.Index().Where(each => failures[row, each.Index] >= 200))
                Assert.Equal(
                    -Normal.InvCDF(0, 1, failures[row, index] / Trials),
                    forecast.State(id).Curve!.At(age),
                    tolerance: 0.06
                );
        }
    }

    [Fact]
    public void Weak_cores_make_a_column_overdue_on_a_measured_basis()
    {
        var forecast = Designed("Eurocode 2", ElementKind.Column, 0.3, 1)
            .Read(2010, Quantity.Strength, 17, 19, 18, 20)
            .Run();

        Assert.Equal(
            (Status.Overdue, LimitStateId.Strength, Cause.MeasuredWeakness),
            (forecast.StatusToday(), forecast.Outlook.Governing, forecast.Outlook.Cause)
        );
    }

    [Fact]
    public void The_forecast_never_shows_more_steel_than_was_found()
    {
        var input = Beam().Read(2010, Quantity.BarDiameter, 19.9, 17);

        var snapshots = MemberSnapshot.Of(
            Member.Of(ElementModel.Of(input, Defaults), out _)!,
            Defaults,
            [9, 10.01, 60],
            512
        );

        Assert.True(
            snapshots[0].RadiusLossMm.High < 0.1
                && snapshots[1].RadiusLossMm.Low >= 1.5
                && snapshots[2].RadiusLossMm.Low > 1.52
        );
        Assert.Equal(new DateOnly(2010, 1, 1), input.Run().State(LimitStateId.CapacityLoss).Deadline);
    }

    [Fact]
    public void An_attack_on_top_spares_the_steel_and_one_below_the_concrete()
    {
        MemberSnapshot At(AttackFace face)
        {
            var input = Beam().With(beam => beam with { Exposure = null, AttackRateMm = 12, AttackFace = face });
            return MemberSnapshot.Of(Member.Of(ElementModel.Of(input, Defaults), out _)!, Defaults, [25], 2048)[0];
        }

        Assert.Equal(
            (0, 60),
            (At(AttackFace.Top).RadiusLossMm.High, Math.Round(At(AttackFace.Top).FrontMm.Median / 5) * 5)
        );
        Assert.True(At(AttackFace.Bottom) is { FrontMm.High: 0, RadiusLossMm.Median: > 1 });
    }

    [Fact]
    public void The_target_follows_the_class_the_sound_member_and_the_owner()
    {
        var light = Beam().With(beam => beam with { MomentDeadKNm = 40, MomentLiveKNm = 20 });
        double? TargetOf(ForecastInput input) => input.Run().State(LimitStateId.Strength).TargetBeta;
        var oldCode = Designed("SP 63", ElementKind.Beam, 0.2, 1).Run().State(LimitStateId.Strength);

        Assert.Equal(
            [3.8, 4.3, 2],
            new[]
            {
                TargetOf(light),
                TargetOf(light.With(beam => beam with { ConsequenceClass = ConsequenceClass.CC3 })),
                TargetOf(light.With(beam => beam with { TargetBeta = 2 })),
            }
        );
        Assert.Equal(oldCode.Curve!.Betas[0] - 0.3, oldCode.TargetBeta!.Value, tolerance: 0.03);
        Assert.Equal(3.8, oldCode.ClassTargetBeta);
    }

    // A bar loses 1.25 times as much force as area.
    private static double ForceLeft(double lostShareOfRadius) =>
        Math.Max(0, 1 - 1.25 * (1 - Math.Pow(Math.Max(0, 1 - lostShareOfRadius), 2)));

    private static ForecastInput Beam() =>
        Wall("XC3", 40)
            .With(element =>
                element with
                {
                    Kind = ElementKind.Beam,
                    WidthMm = 300,
                    HeightMm = 500,
                    SteelMm2 = 1256,
                    BarDiameterMm = 20,
                    SteelClass = SteelClass.Parse("A500"),
                }
            );

    // Loaded exactly to its design resistance, in C25/30 or B30 with 500 MPa steel.
    private static ForecastInput Designed(string code, ElementKind kind, double liveShare, double loadFactor)
    {
        var (concreteMPa, deadFactor, liveFactor) = code == "SP 63" ? (17, 1.1, 1.2) : (25 / 1.5, 1.35, 1.5);
        var (width, height, steelMm2, bar) = kind switch
        {
            ElementKind.Column => (400, 400, 1963, 25),
            ElementKind.Slab => (1000, 200, 754, 12),
            ElementKind.Beam => (300, 500, 1256, 20),
            ElementKind.Wall or _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
        var (axisMm, tension) = (35 + bar / 2.0, 435.0 * steelMm2);
        var resistance =
            kind == ElementKind.Column
                ? ColumnCapacity
                    .Calculate(
                        new()
                        {
                            WidthMm = width,
                            HeightMm = height,
                            AxisMm = axisMm,
                            SteelMm2 = steelMm2,
                            ConcreteMPa = concreteMPa,
                            SteelMPa = 435,
                            ModulusMPa = 32500,
                            LengthMm = 3500,
                            EccentricityMm = code == "SP 63" ? null : 20,
                        }
                    )
                    .AxialKN
                : tension * (height - axisMm - tension / (2 * concreteMPa * width)) / 1e6;
        var total = loadFactor * resistance / (deadFactor * (1 - liveShare) + liveFactor * liveShare);
        var member = Beam()
            .With(each =>
                each with
                {
                    Kind = kind,
                    CoverMm = 35,
                    WidthMm = width,
                    HeightMm = height,
                    SteelMm2 = steelMm2,
                    BarDiameterMm = bar,
                    LengthMm = 3500,
                }
            );
        return member.With(each =>
            kind == ElementKind.Column
                ? each with
                {
                    AxialDeadKN = total * (1 - liveShare),
                    AxialLiveKN = total * liveShare,
                }
                : each with
                {
                    MomentDeadKNm = total * (1 - liveShare),
                    MomentLiveKNm = total * liveShare,
                }
        );
    }
}
