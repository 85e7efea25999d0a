namespace AssetMonitor.Server.Tests.Imports;

public sealed class SharedMixTests : ImportFixture
{
    private const string Header = "structure,element,commissioned,mix,concrete_class\n";

    [Fact]
    public async Task An_element_cannot_join_a_mix_with_a_class_that_would_be_lost()
    {
        await SendAsync(Header + "Silo,A,2000,M1,B45\nSilo,B,2000,M2,B15");
        using var manager = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Manager));
        Task<Answer> AddAsync(string concreteClass) =>
            manager.PostAsync(
                "/edit/element",
                ("structure", "Silo"),
                ("name", "C"),
                ("commissioned", "2000"),
                ("mix", "M1"),
                ("concreteClass", concreteClass)
            );

        Assert.Contains("already has B45 for this field, and not B15", (await AddAsync("B15")).Body);
        var sent = new
        {
            name = "C",
            commissioned = "2000-01-01",
            mix = "M1",
            composition = new { concreteClass = "B15" },
        };
        Assert.Contains(
            "already has B45 for this field",
            (await Api.PostAsync("structures/1/elements", sent)).Errors[0].Str("message")
        );
        Assert.Equal(["A B45", "B B15"], await ClassesAsync());

        Assert.Equal(HttpStatusCode.Redirect, (await AddAsync("")).Status);

        // A script that only changes the mix's name sends the old composition back with it.
        _ = (
            await Api.PutAsync(
                "elements/2",
                new
                {
                    name = "B",
                    sent.commissioned,
                    sent.mix,
                    sent.composition,
                    revision = 0,
                }
            )
        ).Json;
        Assert.Equal(["A B45", "B B45", "C B45"], await ClassesAsync());
    }

    [Fact]
    public async Task A_new_row_changes_a_stored_mix_only_for_a_manager_who_is_told_so()
    {
        await SendAsync(Header + "Silo,A,2000,M1,B45");
        using var inspector = await Host.ApiAsync(Role.Inspector);

        var refusal = Assert.Single((await inspector.UploadAsync(Header + "Silo,B,2000,M1,B60")).Errors);
        Assert.Contains("from B45 to B60, which only a manager may do", refusal.Str("message"));
        _ = (await inspector.UploadAsync(Header + "Silo,B,2000,M1,B45")).Json;
        Assert.Equal(["A B45", "B B45"], await ClassesAsync());

        Assert.Contains(
            "Stored elements that share it: 2.",
            (await Api.UploadAsync(Header + "Silo,C,2000,M1,B60")).Body
        );
        Assert.Equal(["A B60", "B B60", "C B60"], await ClassesAsync());

        // A form that was open meanwhile still holds B45.
        var stale = new
        {
            name = "A",
            commissioned = "2000-07-01",
            mix = "M1",
            composition = new { concreteClass = "B45" },
            revision = 0,
        };
        Assert.Equal(HttpStatusCode.Conflict, (await Api.PutAsync("elements/1", stale)).Status);
    }

    private async Task<IEnumerable<string>> ClassesAsync() =>
        (
            await Host.DbAsync(db => db.Elements.Include(each => each.Mix).OrderBy(each => each.Id).ToListAsync(Cancel))
        ).Select(element => $"{element.Name} {element.Mix!.Spec.ConcreteClass}");
}
