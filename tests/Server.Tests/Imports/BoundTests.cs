using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class BoundTests
{
    [Theory]
    [InlineData("Carbonation", ">20", 20, 20.0, null)]
    [InlineData("Carbonation", "≥ 20", 20, 20.0, null)]
    [InlineData("Carbonation", "20+", 20, 20.0, null)]
    [InlineData("Carbonation", "более 20", 20, 20.0, null)]
    [InlineData("Carbonation", "не менее 20", 20, 20.0, null)]
    [InlineData("Carbonation (cm)", ">2", 20, 20.0, null)]
    [InlineData("Cover", "<10", 5, null, 10.0)]
    [InlineData("Cover", "<=10*", 5, null, 10.0)]
    [InlineData("Cover", "less than 10", 5, null, 10.0)]
    [InlineData("Cover", "не более 10", 5, null, 10.0)]
    [InlineData("Cover (in)", "<1/2", 6.35, null, 12.7)]
    [InlineData("Cover", "<10-15", 5, null, 10.0)]
    [InlineData("Rebound", "<8", 5, null, 8.0)]
    [InlineData("Potential (mV SCE)", ">-100", -175, -175.0, null)]
    [InlineData("Potential (mV SCE)", "<-300", -225, null, -375.0)]
    public void A_bound_keeps_its_limit_in_our_unit(
        string heading,
        string cell,
        double value,
        double? atLeast,
        double? atMost
    )
    {
        var file = Read($"{Names},{heading}\n{Wall},{cell}");

        var reading = Assert.IsType<ReadingRow>(Assert.Single(file.Rows)).Reading;
        Assert.Equal((value, atLeast, atMost), (reading.Value, reading.AtLeast, reading.AtMost));
        Assert.Contains("is kept as a bound", file.Warnings());
    }

    [Fact]
    public void Only_the_bounds_of_a_list_are_bounds()
    {
        var rows = Read($"{Names},Carbonation\n{Wall},\"12; >20; ~15; <2\"").Rows.Cast<ReadingRow>();

        Assert.Equal(
            [(null, null), (20, null), (null, null), (null, 2)],
            rows.Select(row => (row.Reading.AtLeast, row.Reading.AtMost))
        );
    }

    [Fact]
    public void A_column_of_what_is_required_is_no_bound()
    {
        var file = Read($"{Names},Quantity,Value,At least\n{Wall},cover,30,25");

        Assert.Null(Assert.IsType<ReadingRow>(Assert.Single(file.Rows)).Reading.AtLeast);
        Assert.Contains("\"At least\" is not read", file.Warnings());
    }

    [Theory]
    [InlineData("cover,30,20,40", "but not both")]
    [InlineData("cover,30,40,", "lies outside its bound")]
    [InlineData("cover,30,,20", "lies outside its bound")]
    [InlineData("condition,>2,,", "A verdict must be one exact value")]
    public void A_bound_that_cannot_be_is_refused(string cells, string why) =>
        Assert.Contains(why, RefusalOf($"{Names},quantity,value,at_least,at_most\n{Wall},{cells}"));
}
