using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Storage;
using Npgsql;

namespace AssetMonitor.Server.Tests.Assets;

public sealed class TextIndexTests
{
    private const string Letters = "abAB12аВёЖж-–%_\\\"'*.: 𝒜😀";

    [Fact]
    public async Task The_index_finds_what_a_scan_finds_also_after_changes_and_in_a_restored_backup()
    {
        var random = new Random(31);
        var runes = Letters.EnumerateRunes().ToArray();
        string NewName(int number) => $"N{string.Concat(random.GetItems(runes, 7))}{number}";
        static string Cell(string text) => $"\"{text.Replace("\"", "\"\"")}\"";
        string[] structures = [NewName(0), NewName(1), NewName(2), NewName(3)];
        var names = Enumerable.Range(0, 40).Select(NewName).ToList();

        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var rows = names.Select((name, index) => $"Site {index % 2},{Cell(structures[index % 4])},{Cell(name)},1980\n");
        _ = (await host.Admin.UploadAsync("site,structure,element,commissioned\n" + string.Concat(rows))).Json;
        for (var id = 1; id <= 5; id++)
        {
            var (name, externalId) = (NewName(100 + id), NewName(200 + id));
            var edit = new
            {
                name,
                externalId,
                commissioned = "1980-01-01",
                revision = (await host.Admin.GetAsync($"elements/{id}")).Num("revision"),
            };
            _ = (await host.Admin.PutAsync($"elements/{id}", edit)).Json;
            names.AddRange(name, externalId);
        }
        _ = (await host.Admin.SendAsync(HttpMethod.Delete, "elements/6")).Json;

        string PartOfAny(IReadOnlyList<string> texts)
        {
            var letters = texts[random.Next(texts.Count)].EnumerateRunes().ToArray();
            return string.Concat(letters.Skip(random.Next(letters.Length)).Take(random.Next(1, 7)));
        }
        string[] searches =
        [
            .. names,
            .. Enumerable.Range(0, 60).Select(_ => PartOfAny(names)),
            .. Enumerable.Range(0, 20).Select(_ => $"{PartOfAny(structures)} {PartOfAny(names)}"),
            "Site 1, N",
            "N\t",
            "\t ,",
            "ab\0",
        ];
        async Task<int> FoundAsync(AppDb db)
        {
            var found = 0;
            foreach (var (index, search) in searches.Index())
                await db.WithinSiteAsync(index % 3 == 0 ? 1 : null, async () =>
                {
                    var query = new ElementQuery(search);
                    var scanned = await query.Apply(db).Select(each => each.Id).ToListAsync(Cancel);
                    var indexed = await (await query.SearchAsync(db, Cancel))
                        .Select(each => each.Id)
                        .ToListAsync(Cancel);
                    Assert.Equal((search, string.Join(' ', scanned)), (search, string.Join(' ', indexed)));
                    found += indexed.Count;
                });
            return found;
        }

        var foundCount = await host.DbAsync(FoundAsync);
        Assert.True(foundCount > searches.Length);

        using var restored = new TestData();
        var backup = Path.Combine(host.Data.Path, "backup.zip");
        await Backup.WriteAsync(host.Data.Database, Common.DataFolder.Open(host.Data.Path), backup, Cancel);
        await Backup.RestoreAsync(backup, restored.Database, Common.DataFolder.Open(restored.Path), Cancel);
        Assert.Equal(foundCount, await restored.QueryAsync(FoundAsync));
    }

    [Fact]
    public async Task A_word_that_too_many_have_loses_none_of_them()
    {
        const int Count = ElementSearch.MostCandidates + 50;
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.RegisterOf(Count))).Json;

        foreach (var (search, total) in new[] { ("e", Count), ("hall", Count), ("hall e2049", 1) })
            Assert.Equal(total, (await host.Admin.GetAsync($"elements?search={search}")).Num("total"));
    }

    [Fact]
    public async Task PostgreSQL_does_without_the_index_until_its_extension_is_there()
    {
        var owner = new NpgsqlConnectionStringBuilder(RealServers.NewDatabase());
        var limited = new NpgsqlConnectionStringBuilder(owner.ToString())
        {
            Username = $"user_{Guid.NewGuid():N}",
            Password = "invented",
        };
        await using var admin = new Database("", owner.ToString()).Connect();
        var grant =
            $"CREATE ROLE {limited.Username} LOGIN PASSWORD 'invented'; GRANT ALL ON SCHEMA public TO {limited.Username}";
        await admin.Database.ExecuteSqlRawAsync(grant, Cancel);
        await using var db = new Database("", limited.ToString()).Connect();
        await Schema.MigrateAsync(db, null, Cancel);
        async Task<bool> HasIndexAfterStartAsync()
        {
            await DerivedTables.EnsureAsync(db, Cancel);
            return await db
                .Database.SqlQuery<string>($"""SELECT indexdef AS "Value" FROM pg_indexes""")
                .AnyAsync(index => index.Contains("gin_trgm_ops"), Cancel);
        }

        Assert.False(await HasIndexAfterStartAsync());
        db.Add(
            new Element
            {
                Name = "Shell",
                Structure = new()
                {
                    Name = "Tower",
                    Site = new() { Name = "Works" },
                },
            }
        );
        await db.SaveChangesAsync(Cancel);
        Assert.Single(await (await new ElementQuery("hel").SearchAsync(db, Cancel)).ToListAsync(Cancel));

        await admin.Database.ExecuteSqlRawAsync("CREATE EXTENSION pg_trgm", Cancel);
        Assert.True(await HasIndexAfterStartAsync());
    }
}
