using System.Text;
using AssetMonitor.Server.Features.Imports;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class RereadTests : IAsyncLifetime
{
    private const string Register =
        "structure,element,commissioned,exposure,cover_mm\nTank,Wall,1980,XC4,35\nTank,Roof,1980,XC4,35";
    private const string Heading = "Structure,Element,Date,Carbonation\n";
    private const string Blocks =
        "Structure: Tank\nElement: Wall\nDate: 2024-05-14\nPoint,Carbonation (mm)\n1,12\nElement: Roof\nPoint,Carbonation (cm)\n1,3.4";
    private const string BlocksMisread = Heading + "Tank,Wall,2024-05-14,12\nTank,Wall,2024-05-14,3.4";

    private TestHost host = null!;

    private Api Api => host.Admin;

    public async ValueTask InitializeAsync() => host = await new TestHost { RunsJobs = false }.StartAsync();

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task A_misread_import_is_listed_changes_only_when_asked_and_can_be_put_back()
    {
        await ImportAsReleasedAsync(Register);
        await ImportAsReleasedAsync(Blocks, BlocksMisread);

        Assert.Contains("would change: 1. New ones: 1.", Assert.Single(await DifferingAsync()).Str("difference"));
        var preview = (await Api.PostAsync("imports/2/read-again?dryRun=true")).Json;
        Assert.Contains(
            "No longer counts: Wall, 2024-05-14, Carbonation depth 3.4 mm.",
            preview["warnings"]!.ToString()
        );
        Assert.Equal(["Wall 3.4", "Wall 12"], await CountingAsync());

        _ = (await Api.PostAsync("imports/2/read-again")).Json;
        Assert.Equal(["Wall 12", "Roof 34"], await CountingAsync());
        Assert.Empty(await DifferingAsync());
        Assert.Contains("read again meanwhile", (await Api.PostAsync("imports/2/read-again")).Body);
        Assert.Contains("Undo that later import first", (await Api.PostAsync("imports/2/undo")).Body);
        Assert.Equal(0, (await Api.PostAsync("imports/3/read-again?dryRun=true")).Json.Num("added"));

        _ = (await Api.PostAsync("imports/3/undo")).Json;
        Assert.Equal(["Wall 3.4", "Wall 12"], await CountingAsync());
        Assert.Single(await DifferingAsync());

        _ = (await Api.PostAsync("imports/2/keep")).Json;
        Assert.Empty(await DifferingAsync());
    }

    [Fact]
    public async Task An_element_that_only_loses_readings_is_forecast_again_and_so_it_is_after_an_undo()
    {
        await ImportAsReleasedAsync(Register);
        await ImportAsReleasedAsync(
            "Structure,Element,Date,Diameter,Strength\nTank,Wall,2024-05-14,55,33",
            "Structure,Element,Date,bar-diameter,Strength\nTank,Wall,2024-05-14,55,33"
        );

        foreach (var route in new[] { "imports/2/read-again", "imports/3/undo" })
        {
            await host.DbAsync(db =>
                db.Elements.ExecuteUpdateAsync(
                    set => set.SetProperty(each => each.StaleSinceUtc, (DateTime?)null),
                    Cancel
                )
            );
            _ = (await Api.PostAsync(route)).Json;
            Assert.True(
                await host.DbAsync(db =>
                    db.Elements.AnyAsync(each => each.Name == "Wall" && each.StaleSinceUtc != null, Cancel)
                )
            );
        }
    }

    [Fact]
    public async Task What_was_read_rightly_is_not_listed_though_its_options_are_lost_and_its_records_edited()
    {
        await ImportAsReleasedAsync(Register);
        await ImportAsReleasedAsync(Heading + "Tank,Wall,03/04/2024,12", query: "?dateOrder=month-first");
        await ImportAsReleasedAsync(
            "3.5\n4",
            query: "?structure=Tank&element=Roof&date=2024-05-14&quantity=cover&unit=cm"
        );
        await ImportAsReleasedAsync(Heading + "Tank,Wal,2023-05-14,11", query: "?rename=Wal=Wall");
        await ImportAsReleasedAsync(Heading + "Tank,Wall,2023-05-14,11\nTank,Roof,2023-05-14,9");
        await ImportAsReleasedAsync(Register.Replace("XC4,35", "XC3,40"));

        Assert.Empty(await DifferingAsync());
    }

    [Fact]
    public async Task Of_a_register_only_the_misread_cells_are_corrected_and_later_edits_stay()
    {
        const string Misread =
            "Structure,Element,Year built,Exposure,Cover\nTank,Wall,1980,XC4,6\nTank,Roof,1980,XC4,5";
        await ImportAsReleasedAsync("Dimensions in cm\n" + Misread, Misread);
        _ = (
            await Api.UploadAsync(
                "structure,element,commissioned,exposure,cover_mm\nTank,Wall,1980,XD1,6\nTank,Roof,1981,XC4,45"
            )
        ).Json;

        Assert.Single(await DifferingAsync());
        _ = (await Api.PostAsync("imports/1/read-again")).Json;

        var elements = await host.DbAsync(db => db.Elements.OrderBy(each => each.Id).ToListAsync(Cancel));
        Assert.Equal(
            [(1980, "XD1", 60), (1981, "XC4", 45)],
            elements.Select(each => (each.Commissioned.Year, $"{each.Spec.Exposure}", (int)each.Spec.CoverMm!))
        );
    }

    [Fact]
    public async Task What_needs_an_answer_now_is_listed_with_its_question()
    {
        const string Graded = "Structure,Element,Year built,Concrete class\nTank,Wall,1980,M60";
        const string Coated = "Structure,Element,Date,Repair,Service life (months)\nTank,Wall,2020-05-14,coating,18";
        await ImportAsReleasedAsync(Graded, query: "?gradeUnit=kgf");
        await ImportAsReleasedAsync(Coated, Coated.Replace(" (months)", ""));

        var differences = (await DifferingAsync()).Select(each => each.Str("difference")).ToArray();
        Assert.Contains("withdraw that one first", differences[0]);
        Assert.Contains("60 MPa in India", differences[1]);
        Assert.Equal(1, (await Api.PostAsync("imports/1/read-again?gradeUnit=mpa")).Json.Num("updated"));
    }

    [Fact]
    public async Task A_survey_registers_new_elements_and_leaves_a_known_ones_day_and_cells()
    {
        _ = (await Api.UploadAsync(Register.Replace("Wall,1980", "Wall,1980-03-10"))).Json;

        var result = (
            await Api.UploadAsync(
                "Structure,Element,Year built,Exposure,Date,Carbonation\nTank,Wall,1980,,2024-05-14,12\nTank,Floor,1990,XC2,2024-05-14,7"
            )
        ).Json;

        Assert.Equal(("readings", 3, 0), (result.Str("kind"), result.Num("added"), result.Num("updated")));
        Assert.Equal(["Floor 7", "Wall 12"], await CountingAsync());
    }

    /// <summary>Leaves the records that the first release would have left of a file.</summary>
    /// <param name="misread">A file that says what that release took this one to say.</param>
    private async Task ImportAsReleasedAsync(string file, string? misread = null, string query = "")
    {
        var id = (int)(await Api.UploadAsync(misread ?? file, query)).Json.Num("id");
        var packed = Packing.Pack(Encoding.UTF8.GetBytes(file));
        await host.DbAsync(db =>
            db.Imports.Where(each => each.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.ReaderVersion, 0), Cancel)
        );
        await host.DbAsync(db =>
            db.ImportFiles.Where(each => each.ImportId == id)
                .ExecuteUpdateAsync(
                    set =>
                        set.SetProperty(each => each.PackedContent, packed)
                            .SetProperty(each => each.OptionsJson, (string?)null),
                    Cancel
                )
        );
    }

    private async Task<JsonNode[]> DifferingAsync()
    {
        await host.UsingAsync<IServiceProvider>(services =>
            ActivatorUtilities.CreateInstance<RereadJob>(services).RunAsync(Cancel)
        );
        return (await Api.GetAsync("imports?differing=true")).List("items");
    }

    private Task<List<string>> CountingAsync() =>
        host.DbAsync(async db =>
            (
                await db
                    .Readings.Include(row => row.Inspection.Element)
                    .Where(row => row.ExcludedReason == null)
                    .OrderBy(row => row.Value)
                    .ToListAsync(Cancel)
            ).ConvertAll(row => FormattableString.Invariant($"{row.Inspection.Element.Name} {row.Value}"))
        );
}
