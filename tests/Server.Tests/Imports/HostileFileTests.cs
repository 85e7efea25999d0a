using System.IO.Compression;
using System.Text;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class HostileFileTests
{
    [Fact]
    public async Task A_file_past_a_limit_or_no_table_is_refused_with_its_cause()
    {
        using var bomb = new MemoryStream();
        using (var zip = new ZipArchive(bomb, ZipArchiveMode.Create, leaveOpen: true))
        {
            using var entry = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            for (var count = 0; count <= 500; count++)
                entry.Write(megabyte);
        }

        await using var host = await TestHost.StartNewAsync();
        async Task<string> CauseAsync(byte[] content) =>
            (await host.Admin.UploadAsync(content)).Errors[0].Str("message");

        Assert.Contains("larger than 50 MB", await CauseAsync(new byte[FileLimits.MaxBytes + 1]));
        Assert.Contains("unzips to more than 500 MB", await CauseAsync(bomb.ToArray()));
        Assert.Contains(
            "more than 1,000,000 rows",
            await CauseAsync(
                Encoding.UTF8.GetBytes(
                    "structure,element,date,cover\n" + string.Concat(Enumerable.Repeat("S,E,,\n", 1_000_001))
                )
            )
        );
        Assert.Contains("not a table", await CauseAsync([0x89, .. "PNG\r\n"u8, 0x1A, 0, 0, 0, 13, .. "IHDR"u8, 1, 2]));
        Assert.Contains("not a table", await CauseAsync("%PDF-1.7\nstuff"u8.ToArray()));
        Assert.Contains("may be the wrong file", await CauseAsync("Dear all,\nthe survey will follow."u8.ToArray()));
        Assert.Contains("empty", await CauseAsync([]));
    }

    [Fact]
    public async Task A_mutated_file_goes_in_whole_or_is_refused_whole()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(await File.ReadAllBytesAsync(Reference("plant/register.csv"), Cancel))).Json;
        var samples = Directory
            .GetFiles(Reference("imports"))
            .Concat(Directory.GetFiles(Reference("plant"), "*.csv"))
            .Order()
            .Select(File.ReadAllBytes)
            .ToArray();
        Task<int> CountAsync() =>
            host.DbAsync(async db =>
                await db.Readings.CountAsync(Cancel)
                + await db.Elements.CountAsync(Cancel)
                + await db.Remarks.CountAsync(Cancel)
            );
        var (random, accepted) = (new Random(6), 0);

        for (var round = 0; round < 500; round++)
        {
            var before = await CountAsync();
            var answer = await host.Admin.UploadAsync(
                Mutated(samples[round % samples.Length], random),
                "?conflicts=keep-both"
            );

            accepted += answer.Status == HttpStatusCode.OK ? 1 : 0;
            Assert.True(answer.Status == HttpStatusCode.OK || answer.Errors.Length > 0);
            Assert.Equal(
                before + (answer.Status == HttpStatusCode.OK ? answer.Json.Num("added") : 0),
                await CountAsync()
            );
        }

        Assert.InRange(accepted, 10, 490);
    }

    [Fact]
    [Trait("Runs", "once")]
    public void The_reader_never_crashes_on_a_mutated_file()
    {
        var samples = Directory
            .GetFiles(Reference("imports"))
            .Concat(Directory.GetFiles(Reference("layouts")))
            .Concat(Directory.GetFiles(Reference("workbooks")))
            .Append(Reference("plant/register.csv"))
            .Order()
            .Select(File.ReadAllBytes)
            .ToArray();
        var random = new Random(7);

        Assert.All(
            Enumerable
                .Range(0, 3000)
                .Select(round =>
                    Record.Exception(() =>
                        FileReader.Read(Mutated(samples[round % samples.Length], random), new(), new(2026, 12, 20))
                    )
                ),
            thrown => Assert.True(thrown is null or ImportRefusedException, $"{thrown}")
        );
    }

    [Fact]
    [Trait("Runs", "once")]
    public void The_reader_never_crashes_on_a_jumble_of_the_words_that_it_knows()
    {
        var words = (
            "|||||Structure|Element|Date|Point|Depth|Cover|Carbonation (cm)|Chloride (% cement)|Value|Quantity|Unit|Year built|Repair|Cost"
            + "|Concrete class|Steel|Tank|Wall|2024-05-14|May 2024|2012|1|2|3|0-10|28/32|1 1/2|>5|ND|-|cm|%|Mean|SD|ditto|A|B|y\\x|M60|C0|B25 W6"
            + "|Element: Roof|Date: x|Unit: cm|Note: in cm|(|:|*|From|To|Reading|Diameter|Core 1|Humidity|coating|Grade 60|0000"
        ).Split('|');
        var random = new Random(8);
        string Line() => string.Join(',', random.GetItems(words, random.Next(1, 7)));
        string Jumble() =>
            random.GetItems(
                ["", Sheets.Labels, $"{Sheets.Names},Cover\n", "Structure,Element,Year built,Concrete class\n"],
                1
            )[0] + string.Join('\n', Enumerable.Range(0, random.Next(1, 8)).Select(_ => Line()));

        Assert.All(Enumerable.Range(0, 1500).Select(_ => Jumble()), text =>
        {
            var thrown = Record.Exception(() =>
                FileReader.Read(Encoding.UTF8.GetBytes(text), new(), new(2026, 12, 20))
            );
            Assert.True(thrown is null or ImportRefusedException, $"{thrown}");
        });
    }

    private static byte[] Mutated(byte[] sample, Random random)
    {
        var bytes = sample.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            switch (random.Next(5))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes.Insert(at, random.GetItems("\",;\n\t.-/<09e( "u8, 1)[0]);
                    break;
                case 2:
                    bytes.RemoveRange(at, Math.Min(random.Next(1, 20), bytes.Count - at));
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, Math.Min(40, bytes.Count - at)));
                    break;
                default:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
            }
        }

        return [.. bytes];
    }
}
