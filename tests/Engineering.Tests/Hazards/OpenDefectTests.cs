using static AssetMonitor.Engineering.Tests.Judgement.Site;

namespace AssetMonitor.Engineering.Tests.Hazards;

public sealed class OpenDefectTests
{
    private static readonly ForecastInput Spalled = SoundWall.Adding([Damage("2024-01-10", 5, "Joint")]);

    [Fact]
    public void A_zero_of_the_same_survey_names_the_first_day_on_which_one_closes_the_defect()
    {
        var lookedAgain = Spalled.Adding([Damage("2024-02-01", 0, "Joint")]);

        Assert.Null(Assert.Single(Spalled.Run().Defects).WhyOpen);
        Assert.Contains("later survey", $"{Assert.Single(Spalled.Run().Defects).ClosedBy}");

        // 91 days after 10 January of a leap year.
        Assert.Contains(
            "A reading taken on 2024-04-10 or later can close it.",
            $"{Assert.Single(lookedAgain.Run().Defects).WhyOpen}"
        );
        Assert.Single(lookedAgain.Adding([Damage("2024-04-09", 0, "Joint")]).Run().Defects);
        Assert.Empty(lookedAgain.Adding([Damage("2024-04-10", 0, "Joint")]).Run().Defects);
    }

    [Fact]
    public void A_walk_rounds_zero_is_told_to_need_the_location_and_another_locations_says_nothing()
    {
        Message? WhyOpenAfter(string? location) =>
            Assert.Single(Spalled.Adding([Damage("2024-09-01", 0, location)]).Run().Defects).WhyOpen;

        Assert.Contains("Record that reading at Joint.", $"{WhyOpenAfter(null)}");
        Assert.Null(WhyOpenAfter("Corner"));
    }

    [Fact]
    public void A_bare_bar_that_is_read_again_too_soon_says_why_it_stays()
    {
        Reading Cover(string day, double mm) => new(Day(day), Quantity.Cover, mm, "Edge");

        var defects = SoundWall.Adding([Cover("2024-01-10", 0), Cover("2024-01-20", 30)]).Run().Defects;

        Assert.Contains("one survey", $"{defects.Single(defect => defect.Quantity == Quantity.Cover).WhyOpen}");
    }

    private static Reading Damage(string day, double pct, string? location) =>
        new(Day(day), Quantity.Damage, pct, location);
}
