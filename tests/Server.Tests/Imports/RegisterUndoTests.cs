namespace AssetMonitor.Server.Tests.Imports;

public sealed class RegisterUndoTests : ImportFixture
{
    private const string Header = "site,structure,element,commissioned,mix,concrete_class,binder,water_cement\n";
    private const string Wrong = Header + "Nroth,Silo,A,2000,M1,B25,slag,0.7";

    [Fact]
    public async Task An_undone_register_leaves_no_site_and_no_mix_to_spoil_the_corrected_file()
    {
        await UndoAsync(await SendAsync(Wrong));
        Assert.Equal((0, 0, 0), await CountsAsync());

        await SendAsync(Header + "North,Tank,Wall,2000,,,,");
        await UndoAsync(await SendAsync(Wrong.Replace("Nroth", "North")));
        Assert.Equal((1, 1, 0), await CountsAsync());

        await SendAsync(Header + "North,Silo,A,2000,M1,B25,,");
        var mix = await Host.DbAsync(db => db.Mixes.SingleAsync(Cancel));
        Assert.Equal((null, null), (mix.Spec.Binder, mix.Spec.WaterCement));
    }

    [Fact]
    public async Task A_site_that_a_person_made_outlasts_the_register_that_filled_it()
    {
        _ = (await Api.PostAsync("sites", new { name = "Nroth" })).Json;

        await UndoAsync(await SendAsync(Wrong));

        Assert.Equal((1, 0, 0), await CountsAsync());
    }

    [Fact]
    public async Task What_a_later_register_repeats_stays_until_that_is_undone_too()
    {
        var changed = Wrong.Replace("2000,M1,B25", "2001,M1,B40");
        int[] ids =
        [
            await SendAsync(Wrong),
            await SendAsync(Wrong),
            await SendAsync(changed),
            await SendAsync(changed),
        ];
        async Task<string> ElementAsync() =>
            await Host.DbAsync(db => db.Elements.Include(each => each.Mix).SingleOrDefaultAsync(Cancel)) is { } element
                ? $"{element.Commissioned.Year} {element.Mix!.Spec.ConcreteClass}"
                : "none";

        foreach (
            var (id, expected) in new[]
            {
                (ids[2], "2001 B40"),
                (ids[3], "2000 B25"),
                (ids[0], "2000 B25"),
                (ids[1], "none"),
            }
        )
        {
            await UndoAsync(id);
            Assert.Equal(expected, await ElementAsync());
        }

        Assert.Equal((0, 0, 0), await CountsAsync());
    }

    [Fact]
    public async Task A_register_stays_while_a_later_one_relies_on_its_mix()
    {
        var first = await SendAsync(Wrong);
        var second = await SendAsync(Header + "Nroth,Silo,B,2000,M1,,,", "?fileName=more.csv");

        Assert.Contains("(more.csv) names M1", (await Api.PostAsync($"imports/{first}/undo")).Errors[0].Str("message"));

        await UndoAsync(second);
        await UndoAsync(first);
        Assert.Equal((0, 0, 0), await CountsAsync());
    }

    private Task<(int Sites, int Structures, int Mixes)> CountsAsync() =>
        Host.DbAsync(async db =>
            (
                await db.Sites.CountAsync(Cancel),
                await db.Structures.CountAsync(Cancel),
                await db.Mixes.CountAsync(Cancel)
            )
        );
}
