using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

/// <summary>Bounds and specimens on their ways into the database, to the engine and out again.</summary>
public sealed class StoredBoundTests : IAsyncLifetime
{
    private const string Survey = """
        structure,element,date,quantity,value,unit,location,specimen,L/D
        Tower,Shell,2024-05-14,carbonation,>2,cm,P1,,
        Tower,Shell,2024-05-14,carbonation,12,,P2,,
        Tower,Shell,2024-05-14,cover,<10,,P1,,
        Tower,Shell,2024-05-14,strength,41,,C1,cylinder,
        Tower,Shell,2024-05-14,strength,45.5,,C2,core,1.5
        Tower,Shell,2024-05-14,potential,<-300,mV SCE,P1,,
        """;

    private static readonly DateOnly Day = new(2024, 5, 14);

    private static readonly Reading[] Surveyed =
    [
        new(Day, Quantity.Carbonation, 20, "P1") { AtLeast = 20 },
        new(Day, Quantity.Carbonation, 12, "P2"),
        new(Day, Quantity.Cover, 5, "P1") { AtMost = 10 },
        new(Day, Quantity.Strength, 41, "C1") { Specimen = Specimen.Cylinder },
        new(Day, Quantity.Strength, 45.5, "C2") { Specimen = Specimen.Core, LengthToDiameter = 1.5 },
        new(Day, Quantity.Potential, -225, "P1") { AtMost = -375 },
    ];

    private TestHost host = null!;

    private Api Api => host.Admin;

    public async ValueTask InitializeAsync()
    {
        host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await Api.UploadAsync(Invented.Register)).Json;
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task They_reach_the_engine_and_the_pages_and_survive_an_export()
    {
        _ = (await Api.UploadAsync(Survey)).Json;

        Assert.Equal(Surveyed, await ForEngineAsync());
        var offline = new OfflinePlant(new(), Day);
        offline.Load(
            new[] { Invented.Register, Survey }.Select(text => ("file.csv", System.Text.Encoding.UTF8.GetBytes(text)))
        );
        Assert.Equal(
            Surveyed,
            offline.Inputs(new()).Single().Input.Input.Readings.OrderBy(reading => Array.IndexOf(Surveyed, reading))
        );
        foreach (var format in new[] { "csv", "xlsx" })
        {
            var export = await Api.Http.GetByteArrayAsync($"exports/readings?format={format}", Cancel);
            Assert.Equal(Surveyed, Sheets.Read(export).Rows.Cast<ReadingRow>().Select(row => row.Reading));
            Assert.Equal(0, (await Api.UploadAsync(export)).Json.Num("added"));
        }

        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        var page = WebUtility.HtmlDecode((await viewer.GetAsync("/inspections/1")).Body).Replace('\u00a0', ' ');
        Assert.All(["Carbonation depth: >20 mm", ": <10 mm", "45.5 MPa, core, L/D 1.5"], text =>
            Assert.Contains(text, page)
        );

        // By hand, both are cubes of 50 MPa.
        var statistics = await host.DbAsync(db => StructureStatistics.LoadAsync(db, 1, new(), Cancel));
        Assert.Equal(50, statistics.Single(each => each.Quantity == Quantity.Strength).Statistics.Mean, 6);
    }

    [Fact]
    public async Task A_number_conflicts_with_a_bound_unless_it_is_from_an_older_export()
    {
        const string OlderExport =
            "site,structure,element,date,quantity,value,unit,depth_mm,location,inspector,instrument,note\n"
            + ",Tower,Shell,2024-05-14,carbonation,20,mm,,P1,,,";
        _ = (await Api.UploadAsync(Survey)).Json;

        var conflict = Assert.Single((await Api.UploadAsync(Invented.Readings("2024-05-14,carbonation,20,P1"))).Errors);
        Assert.Contains("20 conflicts with >20", conflict.Str("message"));
        Assert.Equal(0, (await Api.UploadAsync(OlderExport)).Json.Num("added"));
        var asCube = (await Api.UploadAsync(Invented.Readings("2024-05-14,strength,41,C1"))).Json;
        Assert.Equal(0, asCube.Num("added"));
        Assert.Contains("with another specimen", asCube["warnings"]!.ToString());
    }

    [Fact]
    public async Task The_route_takes_them_in_any_unit_and_refuses_what_cannot_be()
    {
        Task<Answer> PostAsync(params object[] readings) =>
            Api.PostAsync("elements/1/inspections", new { date = Day, readings });

        _ = (
            await PostAsync(
                new
                {
                    quantity = "carbonation",
                    value = 2,
                    atLeast = 2,
                    unit = "cm",
                },
                new
                {
                    quantity = "strength",
                    value = 4100,
                    unit = "psi",
                },
                new
                {
                    quantity = "strength",
                    value = 30,
                    lengthToDiameter = 1.2,
                }
            )
        ).Json;

        var listed = (await Api.GetAsync("elements/1/inspections")).List("items")[0].List("readings");
        Assert.Equal((20, ">2"), (listed[0].Num("atLeast"), listed[0].Str("rawValue")));
        Assert.Equal("cylinder", listed[1].Str("specimen"));
        Assert.Equal(("core", 1.2), (listed[2].Str("specimen"), listed[2].Num("lengthToDiameter")));
        Assert.Contains(
            "outside its bound",
            (
                await PostAsync(
                    new
                    {
                        quantity = "cover",
                        value = 30,
                        atMost = 10,
                    }
                )
            ).Body
        );
        Assert.Contains(
            "only for a strength",
            (
                await PostAsync(
                    new
                    {
                        quantity = "cover",
                        value = 30,
                        specimen = "core",
                    }
                )
            ).Body
        );
        Assert.Contains(
            "length over diameter for a cube",
            (
                await PostAsync(
                    new
                    {
                        quantity = "strength",
                        value = 30,
                        specimen = "cube",
                        lengthToDiameter = 2,
                    }
                )
            ).Body
        );
    }

    private async Task<IEnumerable<Reading>> ForEngineAsync() =>
        (await host.DbAsync(db => ForecastInputs.ReadingsAsync(db.Readings.OrderBy(row => row.Id), Cancel)))[1];
}
