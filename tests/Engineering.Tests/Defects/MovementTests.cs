using static AssetMonitor.Engineering.Tests.Defects.InventedDefects;

namespace AssetMonitor.Engineering.Tests.Defects;

public sealed class MovementTests
{
    // One reading every two years, the last in 2026.
    private static ForecastInput Moved(Quantity quantity, params double[] values) =>
        values
            .Index()
            .Aggregate(SoundWall(), (input, each) =>
                input.Read(2026 - 2 * (values.Length - 1 - each.Index), quantity, each.Item)
            );

    [Theory]
    [InlineData(Quantity.Tilt, Status.Ok, 3.9)]
    [InlineData(Quantity.Tilt, Status.Inspect, 4.1)]
    [InlineData(Quantity.Tilt, Status.Inspect, -4.1)]
    [InlineData(Quantity.Tilt, Status.Ok, 3.6, 3.8, 3.7)]
    [InlineData(Quantity.Tilt, Status.Inspect, -1.0, -2.0)]
    [InlineData(Quantity.Settlement, Status.Inspect, 10.0, 15.0)]
    [InlineData(Quantity.Settlement, Status.Ok, 3.0, 6.0)]
    [InlineData(Quantity.Settlement, Status.Ok, 0.0, 14.0, 18.0, 19.0, 19.0, 19.0)]
    [InlineData(Quantity.Settlement, Status.Inspect, 5.0, 5.0, 5.0, 5.0, 13.0)]
    [InlineData(Quantity.Deflection, Status.Inspect, 2.0)]
    public void A_movement_past_its_limit_or_within_five_years_of_it_needs_an_engineer(
        Quantity quantity,
        Status status,
        params double[] values
    ) => Assert.Equal(status, Moved(quantity, values).Run().StatusToday());

    [Theory]
    [InlineData(23, null, Status.Ok)]
    [InlineData(25, null, Status.Inspect)]
    [InlineData(25, 30.0, Status.Ok)]
    public void A_deflection_is_held_against_the_length_over_250_unless_a_limit_is_entered(
        double deflectionMm,
        double? limitMm,
        Status status
    )
    {
        var forecast = Moved(Quantity.Deflection, deflectionMm)
            .With(element => element with { LengthMm = 6000, DeflectionLimitMm = limitMm })
            .Run();
        var used = forecast.Inputs.Single(input => input.Name == "deflectionLimitMm");

        Assert.Equal(
            (status, limitMm ?? 24, limitMm is null ? Origin.Assumed : Origin.Entered),
            (forecast.StatusToday(), used.Value, used.Origin)
        );
    }

    [Fact]
    public void A_slow_movement_calls_for_its_engineer_as_time_goes_on_with_no_new_reading()
    {
        // 2 mm a year from 9 mm reaches 25 mm at the start of 2034.
        var outlook = Moved(Quantity.Settlement, 5, 9).Run().Outlook;

        Assert.Equal(Status.Ok, outlook.StatusOn(new(2028, 12, 1), Defaults));
        Assert.Equal(Status.Inspect, outlook.StatusOn(new(2029, 2, 1), Defaults));
    }
}
