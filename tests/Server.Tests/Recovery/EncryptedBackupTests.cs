using System.Diagnostics;
using System.IO.Compression;

namespace AssetMonitor.Server.Tests.Recovery;

[Trait("Runs", "once")]
public sealed class EncryptedBackupTests : IDisposable
{
    private const string Passphrase = "придуманная phrase";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task It_restores_with_its_passphrase_and_with_no_other_and_no_changed_byte()
    {
        await using var host = await StartAsync();
        await host.Admin.ImportAsync(Invented.Register);
        var archive = await BackUpAsync(host);
        var damaged = await File.ReadAllBytesAsync(archive, Cancel);
        await File.WriteAllBytesAsync(folder["cut.gpg"], damaged[..^30], Cancel);
        damaged[damaged.Length / 2] ^= 1;
        await File.WriteAllBytesAsync(folder["changed.gpg"], damaged, Cancel);
        using var target = new TestData(onPostgres: false);

        Assert.Contains("is encrypted", (await target.RunAsync("restore", archive)).Refusal);
        foreach (
            var (file, passphrase) in new[]
            {
                (archive, "another passphrase"),
                (folder["cut.gpg"], Passphrase),
                (folder["changed.gpg"], Passphrase),
            }
        )
            Assert.Contains("cannot be opened", (await RestoreAsync(target, file, passphrase)).Refusal);

        Assert.Equal(0, (await RestoreAsync(target, archive, Passphrase)).ExitCode);
        Assert.Equal("Shell", await target.QueryAsync(db => db.Elements.Select(each => each.Name).SingleAsync(Cancel)));
    }

    [Fact]
    public async Task GnuPG_opens_it()
    {
        var gpg = NeedProgram("GnuPG", "gpg");
        await using var host = await StartAsync();
        var archive = await BackUpAsync(host);

        using var process = Process.Start(
            gpg,
            [
                "--homedir",
                folder.Path,
                "--batch",
                "--quiet",
                "--no-autostart",
                "--no-symkey-cache",
                "--pinentry-mode",
                "loopback",
                "--passphrase",
                Passphrase,
                "--output",
                folder["plain.zip"],
                "--decrypt",
                archive,
            ]
        );
        await process.WaitForExitAsync(Cancel);

        await using var zip = await ZipFile.OpenReadAsync(folder["plain.zip"], Cancel);
        Assert.Equal(["assetmonitor.db", "sha256.json"], zip.Entries.Select(entry => entry.Name));
    }

    [Fact]
    public async Task A_failing_backup_is_shown_with_its_cause_until_one_succeeds_and_a_killed_ones_copy_is_removed()
    {
        var obstacle = folder.Write("backups", "a file where the folder should be");
        await using var host = await StartAsync();

        _ = (await host.Admin.PostAsync("backups")).Json;
        await EventuallyAsync(async () => await host.DegradedAsync() is ["backup"], "the backup has failed");
        Assert.Contains(obstacle, (await host.Admin.GetAsync("parts"))[1].Str("cause"));

        File.Delete(obstacle);
        var abandoned = Directory.CreateDirectory(Path.Combine(obstacle, ".assetmonitor-0"));
        await File.WriteAllTextAsync(Path.Combine(abandoned.FullName, "in-use.lock"), "", Cancel);
        await BackUpAsync(host);
        Assert.Empty(await host.DegradedAsync());
        Assert.Empty(Directory.GetDirectories(obstacle));
    }

    private static async Task<Command> RestoreAsync(TestData target, string file, string passphrase)
    {
        var settings = new JsonObject { ["Backups"] = new JsonObject { ["Passphrase"] = passphrase } };
        await File.WriteAllTextAsync(Path.Combine(target.Path, "appsettings.json"), settings.ToJsonString(), Cancel);
        return await target.RunAsync("restore", file);
    }

    private Task<TestHost> StartAsync() =>
        new TestHost
        {
            Settings = { ["Backups:Passphrase"] = Passphrase, ["Backups:Folder"] = folder["backups"] },
        }.StartAsync();

    private async Task<string> BackUpAsync(TestHost host)
    {
        _ = (await host.Admin.PostAsync("backups")).Json;
        await EventuallyAsync(
            () =>
                host.DbAsync(async db =>
                    await db.JobRuns.AnyAsync(run => run.Job == JobName.Backup, Cancel)
                    && !await db.PartFailures.AnyAsync(Cancel)
                ),
            "the backup is written"
        );
        return Assert.Single(Directory.GetFiles(folder["backups"], "requested-*.zip.gpg"));
    }
}
