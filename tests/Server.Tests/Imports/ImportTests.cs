using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class ImportTests : IAsyncLifetime
{
    private TestHost host = null!;

    private Api Api => host.Admin;

    public async ValueTask InitializeAsync()
    {
        host = await TestHost.StartNewAsync();
        await Api.ImportAsync(Invented.Register);
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task Equal_readings_all_count_once_and_never_again()
    {
        var first = await Api.UploadAsync(
            Invented.Readings(
                "2022-01-01,rebound,38,A",
                "2022-01-01,rebound,38,A",
                "2022-01-01,rebound,40,A",
                "2022-01-01,cover,20,"
            )
        );
        var resorted = await Api.UploadAsync(
            Invented.Readings(
                "2022-01-01,cover,20.0,",
                "2022-01-01,rebound,40,A",
                "2022-01-01,rebound,38,a",
                "2022-01-01,rebound,38,A"
            )
        );

        Assert.Equal((4, 0), Counts(first));
        Assert.Equal((0, 4), Counts(resorted));
        Assert.Equal((0, 1), Counts(await Api.UploadAsync(Invented.Register)));
        Assert.Equal(4, await CountReadingsAsync());
    }

    [Fact]
    public async Task The_same_file_sent_eight_times_at_once_is_stored_once()
    {
        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Api.UploadAsync(Invented.DeepSurvey)));

        Assert.Equal(3, answers.Sum(answer => answer.Json.Num("added")));
        Assert.Equal(3, await CountReadingsAsync());
    }

    [Fact]
    public async Task Every_bad_row_is_named_and_nothing_is_stored()
    {
        var answer = await Api.UploadAsync(
            Invented.Readings(
                "2022-01-01,cover,20,",
                "2022-01-01,carbonation,-3,",
                "1979-12-31,cover,20,",
                "2027-01-01,cover,20,"
            ) + "\nTower,Shel,2022-01-01,cover,20,"
        );

        Assert.Equal(
            [(3, "value"), (4, "date"), (5, "date"), (6, "element")],
            answer.Errors.Select(error => ((int)error.Num("row"), error.Str("column")))
        );
        Assert.All(answer.Errors.Zip(["-3", "1979-12-31", "future", "Did you mean \"Shell\"?"]), each =>
            Assert.Contains(each.Second, each.First.Str("message"))
        );
        Assert.Equal(0, await CountReadingsAsync());
    }

    [Fact]
    public async Task A_register_with_an_unknown_exposure_class_stores_none_of_its_rows()
    {
        var error = Assert.Single(
            (
                await Api.UploadAsync(Invented.RegisterHeader + "Silo,A,1990,XC4,B25,30\nSilo,B,1990,XC4 XC9,B25,30")
            ).Errors
        );

        Assert.Equal((3, "exposure"), (error.Num("row"), error.Str("column")));
        Assert.Contains("XC9", error.Str("message"));
        Assert.Single(await Api.ElementsAsync());
    }

    [Fact]
    public async Task A_dry_run_counts_and_stores_nothing()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Invented.DeepSurvey), "file", "survey.csv" },
        };

        Assert.Equal((3, 0), Counts(await Api.SendAsync(HttpMethod.Post, "imports?dryRun=true", form)));
        Assert.Equal(0, await CountReadingsAsync());
    }

    [Theory]
    [InlineData("keep-stored", new[] { 20.0 })]
    [InlineData("replace", new[] { 25.0 })]
    [InlineData("keep-both", new[] { 20.0, 25 })]
    public async Task A_different_value_at_a_named_spot_is_the_users_to_settle(string choice, double[] counting)
    {
        await Api.ImportAsync(Invented.Readings("2022-01-01,cover,20,P1"));
        var changed = Invented.Readings("2022-01-01,cover,25,P1");

        Assert.Contains("conflicts with 20", Assert.Single((await Api.UploadAsync(changed)).Errors).Str("message"));
        _ = (await Api.UploadAsync(changed, $"?conflicts={choice}")).Json;

        Assert.Equal(
            counting,
            await host.DbAsync(db =>
                db.Readings.Where(row => row.ExcludedReason == null)
                    .Select(row => row.Value)
                    .Order()
                    .ToArrayAsync(Cancel)
            )
        );
    }

    [Fact]
    public async Task A_register_sent_again_updates_its_cells_and_leaves_other_columns()
    {
        var before = await Api.ForecastAsync("Shell");

        await Api.ImportAsync("structure,element,commissioned,cover_mm\nTower,Shell,1980-01-01,60");

        var element = await host.DbAsync(db => db.Elements.Include(each => each.Mix).SingleAsync(Cancel));
        Assert.Equal(
            (60, "XC4", "B25"),
            (element.Spec.CoverMm, $"{element.Spec.Exposure}", $"{element.Mix!.Spec.ConcreteClass}")
        );
        Assert.True(
            string.CompareOrdinal(
                (await Api.ForecastAsync("Shell")).Str("repairDeadline"),
                before.Str("repairDeadline")
            ) > 0
        );
    }

    [Fact]
    public async Task Commissioning_cannot_move_past_a_stored_inspection()
    {
        await Api.ImportAsync(Invented.DeepSurvey);

        Assert.Equal(
            "commissioned",
            Assert
                .Single((await Api.UploadAsync("structure,element,commissioned\nTower,Shell,2023")).Errors)
                .Str("column")
        );
    }

    [Fact]
    public async Task A_changed_mix_moves_elements_that_the_file_does_not_list()
    {
        const string Header = "structure,element,commissioned,exposure,cover_mm,mix,concrete_class\n";
        await Api.ImportAsync(Header + "Silo,A,2000,XC4,30,M1,B20\nSilo,B,2000,XC4,30,M1,");
        var before = (await Api.ForecastAsync("B")).Str("repairDeadline");

        await Api.ImportAsync(Header + "Silo,A,2000,XC4,30,M1,B30");

        Assert.True(string.CompareOrdinal((await Api.ForecastAsync("B")).Str("repairDeadline"), before) > 0);
        Assert.Contains(
            "row 2",
            Assert
                .Single((await Api.UploadAsync(Header + "Silo,A,2000,XC4,30,M1,B30\nSilo,B,2000,XC4,30,M1,B40")).Errors)
                .Str("message")
        );
    }

    [Fact]
    public async Task Every_register_column_and_quantity_is_stored()
    {
        var cells = (
            "kind=beam consequence_class=CC3 target_beta=3.5 exposure=XD1 attack=acid attack_rate_mm=2 attack_face=top water_head_m=4 crack_limit_mm=0.2 "
            + "concrete_class=C25/30 binder=slag cement_kg_m3=350 water_cement=0.45 waterproof_grade=W6 cover_mm=30 width_mm=300 height_mm=600 length_mm=6000 flange_width_mm=900 "
            + "flange_mm=100 steel_class=A500 bar_diameter_mm=20 steel_mm2=1256 stirrup_kn=150 stirrup_diameter_mm=10 axial_dead_kn=1 axial_live_kn=2 moment_dead_knm=3 "
            + "moment_live_knm=4 shear_dead_kn=5 shear_live_kn=6 cement_strength_mpa=46 temperature_range_c=30 "
            + "prestress_mpa=300 slab_form=ribbed frost_grade=F150 deflection_limit_mm=20 settlement_limit_mm=30 tilt_limit_mm_per_m=3"
        )
            .Split(' ')
            .Select(cell => cell.Split('='))
            .ToArray();
        var quantities =
            "carbonation cover rebound strength microhardness chloride attack-depth crack-width crack-length bar-diameter width height damage scaling potential corrosion-rate resistivity pulse-velocity stirrup-diameter condition deflection settlement tilt".Split(
                ' '
            );

        await Api.ImportAsync(
            $"structure,element,commissioned,asset tag,{string.Join(',', cells.Select(cell => cell[0]))}\nHall,B1,2001,K-77,{string.Join(',', cells.Select(cell => cell[1]))}",
            "structure,element,date,quantity,value,unit,depth_mm\n"
                + string.Join(
                    '\n',
                    quantities.Select(name =>
                        $"Hall,B1,2020-01-01,{name},{(name == "condition" ? 2 : name == "pulse-velocity" ? 4000 : 25)},{(name == "chloride" ? "% cement" : name == "potential" ? "mV CSE" : "")},{(name is "chloride" or "microhardness" ? "5" : "")}"
                    )
                )
        );

        var element = await host.DbAsync(db =>
            db.Elements.Include(each => each.Mix).SingleAsync(each => each.Name == "B1", Cancel)
        );
        Assert.All(cells, cell =>
            Assert.Equal(
                cell[1],
                FieldText.Format(RegisterColumn.All.Single(column => column.Name == cell[0]).ValueOf(element))
            )
        );
        Assert.Equal((new DateOnly(2001, 7, 1), "K-77"), (element.Commissioned, element.OwnColumns["asset tag"]));
        Assert.Equal(
            Enum.GetValues<Quantity>(),
            (await host.DbAsync(db => db.Readings.Select(row => row.Quantity).ToListAsync(Cancel))).Order()
        );
    }

    private static (double Added, double Skipped) Counts(Answer answer) =>
        (answer.Json.Num("added"), answer.Json.Num("skipped"));

    private Task<int> CountReadingsAsync() => host.DbAsync(db => db.Readings.CountAsync(Cancel));
}
