namespace AssetMonitor.Engineering.Tests.Scoring;

public sealed class BacktestTests
{
    private static SurveyScore[] ScoresOf(params ForecastInput[] family) =>
        [.. Backtest.Run(family, Defaults).Select(each => each.Score)];

    private static SurveyScore[] ScoresOf(int familyCount, Func<ForecastInput[]> newFamily) =>
        [
            .. Enumerable
                .Range(0, familyCount)
                .SelectMany(id => ScoresOf(newFamily()).Select(score => score with { FamilyId = id })),
        ];

    private static ForecastInput With(ForecastInput input, params Reading[] more) =>
        input with
        {
            Readings = [.. input.Readings, .. more],
        };

    [Fact]
    public void A_first_survey_is_scored_against_the_register_alone()
    {
        var score = Assert.Single(ScoresOf(Wall("XC3").Read(2025, Quantity.Carbonation, 5, 18, 20, 22, 60)));

        // Häkkinen's 3.63 mm/√year for 25 years, and the variances of the level, the exponent, a spot and a survey.
        var sd = Math.Sqrt(0.5 * 0.5 + Math.Pow(0.12 * Math.Log(2.5), 2) + 0.25 * 0.25 + 0.1 * 0.1);
        Assert.Equal(18.15, score.Median, 0.05);
        Assert.Equal(18.15 * Math.Exp(-1.645 * sd), score.Low, 0.05);
        Assert.Equal(18.15 * Math.Exp(1.645 * sd), score.High, 0.15);
        Assert.Equal(Math.Pow(5 * 18 * 20 * 22 * 60, 0.2), score.Measured, 1e-9);
        Assert.Equal(
            (Evidence.None, 5, 3, 1),
            (score.Evidence, score.ReadingCount, score.InsideCount, score.AboveCount)
        );
    }

    [Fact]
    public void Forecasts_from_the_register_the_family_and_own_readings_are_kept_apart()
    {
        var scores = ScoresOf(
            Wall().Read(2015, Quantity.Carbonation, 9, 10).Read(2025, Quantity.Carbonation, 12, 13),
            Wall().Read(2025, Quantity.Carbonation, 11, 14)
        );

        Assert.Equal([Evidence.None, Evidence.Tested, Evidence.Inferred], scores.Select(score => score.Evidence));
    }

    [Fact]
    public void Neither_its_round_nor_a_later_one_reaches_a_forecast()
    {
        var archive = new InventedArchive(seed: 1);
        foreach (
            var family in Enumerable
                .Range(0, 6)
                .Select(index => index % 2 == 0 ? archive.CarbonatingFamily() : archive.SaltedFamily())
        )
        {
            // All that was read from 2026 on is three times as bad, and more is found on those days and later.
            var changed = Array.ConvertAll(family, member =>
                With(
                    member with
                    {
                        Readings =
                        [
                            .. member.Readings.Select(each =>
                                each.Date.Year < 2026 ? each : each with { Value = 3 * each.Value }
                            ),
                        ],
                    },
                    new(new(2026, 5, 1), Quantity.Cover, 12),
                    new(new(2026, 5, 2), Quantity.Damage, 20),
                    new(new(2030, 1, 1), Quantity.Damage, 50)
                )
            );

            static IEnumerable<object> Forecasts(SurveyScore[] scores) =>
                scores
                    .Where(score => score.Quantity != Quantity.Damage)
                    .Select(score => (object)(score.Date, score.Evidence, score.Low, score.Median, score.High));
            Assert.Equal(Forecasts(ScoresOf(family)), Forecasts(ScoresOf(changed)));
        }
    }

    [Fact]
    public void A_survey_after_a_new_cover_is_scored_against_the_new_cover()
    {
        var repaired = Wall("XC3") with { Repairs = [new(new(2021, 1, 1), RepairKind.CoverReplacement)] };

        var scores = ScoresOf(repaired.Read(2020, Quantity.Carbonation, 16, 16).Read(2025, Quantity.Carbonation, 7, 8));

        // Four years of exposure, at about the 3.6 mm/√year of the old cover.
        Assert.InRange(scores[1].Median, 6, 8.5);
    }

    [Fact]
    public void A_crack_is_scored_from_its_second_reading_on_and_along_its_trend()
    {
        var scores = ScoresOf(
            Wall()
                .Read(2016, Quantity.CrackWidth, 0.1)
                .Read(2020, Quantity.CrackWidth, 0.2)
                .Read(2024, Quantity.CrackWidth, 0.3)
        );

        Assert.Equal([null, Evidence.Tested, Evidence.Tested], scores.Select(score => score.Evidence));
        Assert.Equal(0.1, scores[1].Median, 0.005);
        Assert.Equal(0.3, scores[2].Median, 0.005);
        Assert.Equal((1, 1), (scores[1].AboveCount, scores[2].InsideCount));
    }

    [Fact]
    public void Damage_is_outside_the_band_of_a_young_wall_and_a_clean_surface_inside()
    {
        var young = Wall(coverMm: 50, concrete: "B40");

        var (clean, damaged) = (
            ScoresOf(young.Read(2010, Quantity.Damage, 0))[0],
            ScoresOf(young.Read(2010, Quantity.Damage, 10, 30))[0]
        );

        Assert.Equal((1, true), (clean.InsideCount, clean.IsAtLimit));
        Assert.Equal(0, clean.DeviationSds, 0.05);
        Assert.Equal((1, 1), (damaged.ReadingCount, damaged.AboveCount));
        Assert.Equal(20, damaged.Measured, 1e-9);
    }

    [Fact]
    public void An_attack_with_no_rate_has_no_forecast_until_it_has_been_read()
    {
        var attacked = Wall().With(element => element with { Attack = AttackKind.Acid });

        var scores = ScoresOf(attacked.Read(2009, Quantity.AttackDepth, 6, 6).Read(2025, Quantity.AttackDepth, 10, 10));

        Assert.Null(scores[0].Evidence);
        Assert.Equal(6 * Math.Sqrt(25.0 / 9), scores[1].Median, 0.3);
    }

    [Fact]
    public void A_bound_counts_only_where_it_shows_on_which_side_the_truth_lies()
    {
        static SurveyScore Over(double limitMm) =>
            ScoresOf(
                With(Wall("XC3"), new Reading(new(2025, 1, 1), Quantity.Carbonation, limitMm) { AtLeast = limitMm })
            )[0];

        Assert.Null(Over(5).Evidence);
        Assert.Equal(1, Over(60).AboveCount);
    }

    [Fact]
    public void Chloride_by_the_concrete_scores_as_the_same_by_the_cement()
    {
        var pile = Wall("XS1") with { Mix = new() { CementKgM3 = 470 } };
        SurveyScore Of(double pct, ChlorideBase chlorideOf) =>
            ScoresOf(With(pile, new Reading(new(2025, 1, 1), Quantity.Chloride, pct, "P1", 20, chlorideOf)))[0];

        Assert.Equal(Of(1, ChlorideBase.Cement).Measured, Of(0.2, ChlorideBase.Concrete).Measured, 1e-9);
    }

    [Fact]
    public void The_band_holds_about_nine_readings_in_ten_and_a_plant_that_ages_twice_as_fast_is_called_out()
    {
        var archive = new InventedArchive(seed: 1);
        SurveyScore[] usual = [.. ScoresOf(400, archive.CarbonatingFamily), .. ScoresOf(400, archive.SaltedFamily)];

        Assert.All(usual.GroupBy(score => (score.Quantity, score.Evidence)), kind =>
        {
            var tally = ScoreTally.Of([.. kind]);
            Assert.InRange(tally.InsidePct, 83, 98);
            Assert.InRange(tally.MedianRatio, 0.8, 1.2);
        });
        Assert.Empty(UnsafeBias.AllOf(usual));

        // A front goes with the root of time.
        var bias = Assert.Single(
            UnsafeBias.AllOf(ScoresOf(400, new InventedArchive(seed: 2, pace: 2).CarbonatingFamily))
        );
        Assert.Equal((Quantity.Carbonation, Evidence.None), (bias.Quantity, bias.Evidence));
        Assert.Equal(Math.Sqrt(2), bias.MedianRatio, 0.2);
    }

    [Fact]
    public void Many_spots_and_many_walls_of_one_family_are_too_few_to_tell()
    {
        var wall = Wall("XC3").Read(2025, Quantity.Carbonation, 28, 29, 30, 31, 32);

        Assert.Equal((1, TrackVerdict.TooFew), TallyOf(ScoresOf(wall)));
        Assert.Equal((40, TrackVerdict.TooFew), TallyOf(ScoresOf([.. Enumerable.Repeat(wall, 40)])));
        Assert.Equal((40, TrackVerdict.Worse), TallyOf(ScoresOf(40, () => [wall])));

        var pair = new[] { wall, wall };
        Assert.Equal((10, TrackVerdict.Unclear), TallyOf(ScoresOf(5, () => pair)));

        static (int, TrackVerdict) TallyOf(SurveyScore[] scores) =>
            (ScoreTally.Of(scores).Count, ScoreTally.Of(scores).Verdict);
    }

    [Fact]
    public void Readings_that_never_pause_are_split_into_rounds_of_a_year()
    {
        var days = Enumerable.Range(0, 30).Select(month => (new DateOnly(2021, 1, 1).AddMonths(month), true)).ToArray();

        Assert.Equal([2021, 2022, 2023], SurveyRound.AllOf(days, Defaults).Select(round => round.First.Year));
    }
}
