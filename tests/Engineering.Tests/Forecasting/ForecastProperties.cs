using System.Text.Json;
using CsCheck;

namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class ForecastProperties
{
    private static readonly Gen<Reading[]> AnySurvey =
        from quantity in Gen.Enum<Quantity>()
        from day in Gen.OneOf(0, 200, 3000, 9000)
        from location in Gen.OneOf<string?>(null, "P1", "P2")
        from scale in Gen.OneOf(0, 0.01, 1, 30, 99)
        from shares in Gen.Double[0, 1].Array[1, 12]
        select shares
            .Select(
                (share, index) =>
                    new Reading(
                        Built.AddDays(day),
                        quantity,
                        Allowed(quantity, scale * share),
                        location,
                        index * 3.0,
                        ChlorideBase.Cement
                    )
            )
            .ToArray();

    private static readonly Gen<ForecastInput> AnyElement =
        from exposure in Gen.OneOf("", "XC1", "XC3", "XC4 XS1", "XC2 XC4 XD3 XS3", "XD1 XF4")
        from coverMm in Gen.Double[2, 200]
        from concrete in Gen.OneOf("B7.5", "B25", "C50/60")
        from rateMm in Gen.OneOf<double?>(null, null, 0.1, 3, 150)
        from surveys in AnySurvey.Array[0, 6]
        select Wall(exposure, coverMm, concrete)
            .With(element => element with { AttackRateMm = rateMm, BarDiameterMm = 16 }) with
        {
            Readings = [.. surveys.SelectMany(survey => survey)],
        };

    public static TheoryData<Quantity> Quantities => [.. Enum.GetValues<Quantity>()];

    [Fact]
    public void No_input_yields_a_figure_that_is_not_a_number() =>
        Assert.All(AnyElement.Cases(400), input => AssertFinite(input.Run()));

    [Fact]
    public void Row_order_changes_nothing()
    {
        var random = new Random(3);
        Assert.All(AnyElement.Cases(100), input =>
            Assert.Equal(
                Json(input.Run()),
                Json((input with { Readings = [.. input.Readings.OrderBy(_ => random.Next())] }).Run())
            )
        );
    }

    [Fact]
    public void More_cover_never_brings_a_deadline_forward() =>
        Assert.All(Gen.Select(AnyElement, Gen.Double[1.001, 1.5]).Cases(200), each =>
        {
            // Damage is left out: the same damage under more cover shows a faster decay.
            var (thin, factor) = (
                each.Item1 with
                {
                    Readings = [.. each.Item1.Readings.Where(reading => reading.Quantity != Quantity.Damage)],
                },
                each.Item2
            );
            var thick = thin.With(element => element with { CoverMm = element.CoverMm * factor }) with
            {
                Readings =
                [
                    .. thin.Readings.Select(reading =>
                        reading.Quantity == Quantity.Cover
                            ? reading with
                            {
                                Value = Math.Max(reading.Value, 0.5) * factor,
                            }
                            : reading
                    ),
                ],
            };

            var (before, after) = (thin.Run().Outlook, thick.Run().Outlook);

            Assert.True((after.RepairDeadline ?? DateOnly.MaxValue) >= (before.RepairDeadline ?? DateOnly.MaxValue));
            Assert.True((after.ProtectDeadline ?? DateOnly.MaxValue) >= (before.ProtectDeadline ?? DateOnly.MaxValue));
        });

    [Theory]
    [MemberData(nameof(Quantities))]
    public void One_reading_equal_readings_and_all_zeros_have_a_defined_result(Quantity quantity) =>
        Assert.All(new[] { (1, 20), (10, 20), (10, 0) }, survey =>
        {
            var forecast = (
                Wall() with
                {
                    Readings =
                    [
                        .. Enumerable
                            .Range(0, survey.Item1)
                            .Select(index => new Reading(
                                new(2020, 1, 1),
                                quantity,
                                Allowed(quantity, survey.Item2),
                                "P1",
                                index * 5,
                                ChlorideBase.Cement
                            )),
                    ],
                }
            ).Run();

            AssertFinite(forecast);
            Assert.NotNull(forecast.State(LimitStateId.Cracking).Curve);
        });

    private static string Json(Forecast forecast) => JsonSerializer.Serialize(forecast);

    // The serialiser refuses NaN and the infinities in numbers; this looks for them in the texts too.
    private static void AssertFinite(Forecast forecast) => Assert.DoesNotMatch("NaN|Infinity", Json(forecast));

    private static double Allowed(Quantity quantity, double value) =>
        quantity == Quantity.Condition ? 1 + (int)value % 4 : value;
}
