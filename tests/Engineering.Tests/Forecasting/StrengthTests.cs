namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class StrengthTests
{
    private static readonly double[] Rebounds = [30, 32, 34, 36, 38, 40, 42, 44];

    [Fact]
    public void Cores_at_the_rebound_areas_calibrate_the_hammer()
    {
        var strength = StrengthOf(
            Wall()
                .Read(2020, Quantity.Rebound, [.. Rebounds, 50])
                .Read(2020, Quantity.Strength, [.. Rebounds.Select(rebound => 1.5 * rebound - 20)])
        );

        Assert.Equal((true, 1.5), (strength.Calibration!.Accepted, Math.Round(strength.Calibration.Slope, 6)));
        Assert.Equal(55, strength.StrengthsMPa.Max(), 6);
    }

    [Fact]
    public void Cores_of_another_year_do_not() =>
        Assert.Null(
            StrengthOf(
                Wall().Read(2020, Quantity.Rebound, Rebounds).Read(2021, Quantity.Strength, Rebounds)
            ).Calibration
        );

    [Fact]
    public void Uncalibrated_rebound_counts_as_one_rough_survey_however_often_it_is_repeated()
    {
        var wall = Enumerable
            .Range(2005, 15)
            .Aggregate(Wall(), (input, year) => input.Read(year, Quantity.Rebound, 30, 30, 30));
        var (classLog, reboundLog) = (Math.Log(30 / 0.7786), -2.3496 + 1.6379 * Math.Log(30) - Math.Log(0.8));

        var strength = StrengthOf(wall);

        Assert.Equal(Basis.Assumed, strength.Basis);
        Assert.Equal(
            classLog + (reboundLog - classLog) * 0.0225 / (0.0225 + 0.16),
            Math.Log(strength.Cube!.Median()),
            tolerance: 1e-4
        );
        Assert.Contains("factor of two", wall.Run().AllWarnings());
    }

    [Fact]
    public void An_entered_line_is_used_and_its_range_is_watched()
    {
        var wall = Wall().Read(2020, Quantity.Rebound, 30, 50) with
        {
            Mix = new()
            {
                ReboundSlope = 1,
                ReboundIntercept = -5,
                ReboundMin = 25,
                ReboundMax = 45,
            },
        };

        Assert.Equal([25, 45], StrengthOf(wall).StrengthsMPa);
        Assert.Contains("outside the calibrated range", wall.Run().AllWarnings());
    }

    [Fact]
    public void A_void_area_and_a_refused_calibration_say_why()
    {
        var wall = Wall()
            .Read(2020, Quantity.Rebound, 30, 35, 40, 45)
            .Read(2020, Quantity.Strength, 25, 31, 38, 44)
            .Read(2020, Quantity.Rebound, 31);

        Assert.Contains(
            "at P1 on 2020-01-01 is void. It has 2 blows, and the standard needs 9.",
            wall.Run().AllWarnings()
        );
        Assert.Contains("rejected: it is based on 3 pairs, and needs 8", wall.Run().AllWarnings());
    }

    private static StrengthEstimate StrengthOf(ForecastInput input) => ElementModel.Of(input, Defaults).Strength;
}
