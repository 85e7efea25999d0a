using System.IO.Compression;
using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class ScheduleImportTests : ScheduleFixture
{
    [Fact]
    public async Task A_row_that_gives_a_defect_and_a_remark_is_refused_once()
    {
        var refused = await Api.UploadAsync(
            "structure,element,date,defect,severity\nSilo,Roof,2026-06-01,loose concrete,minor\nSilo,Roof,2026-06-01,leak,minor"
        );

        Assert.Equal([2, 3], refused.Errors.Select(error => error.Num("row")));
    }

    [Fact]
    public async Task Like_rows_of_one_day_are_several_defects_and_later_rows_continue_them()
    {
        await SendAsync(Invented.Register);
        string[] rows =
        [
            ",2022-01-01,spall,minor,base",
            ",2022-01-01,spall,minor,base",
            ",2022-01-01,spall,severe,Base",
        ];
        await SendAsync(Schedule(rows));
        var again = (await Api.UploadAsync(Schedule([.. rows.Reverse()]))).Json;
        Assert.Equal((0, 3), (again.Num("added"), again.Num("skipped")));

        // Neither a lone milder row nor one that is gone may be taken for the severe defect.
        await SendAsync(Schedule(",2023-01-01,spall,moderate,base", ",2023-01-01,spall,gone,base"));
        Assert.Equal("spall gone gone|spall moderate open|spall severe open", await DefectsAsync());

        var corrected = await Api.UploadAsync(Schedule(",2023-01-01,spall,severe,base", ",2023-01-01,spall,gone,base"));
        Assert.Contains("another observation on that day", corrected.Body);
        Assert.Equal("spall gone gone|spall severe open|spall severe open", await DefectsAsync());
    }

    [Fact]
    public async Task One_file_may_register_an_element_and_give_its_readings_and_defects()
    {
        var id = await SendAsync(
            string.Join(
                "\n\n",
                Invented.Register,
                Invented.Readings("2022-01-01,tilt,3,top", "2022-01-01,strain,300,top"),
                Schedule("D1,2022-01-01,leak,minor,base", "D1,2023-01-01,leak,severe,base")
            )
        );
        Assert.Equal("leak severe open", await DefectsAsync());
        Assert.Equal([3], await CountingAsync());
        Assert.Equal("limited", await ConditionAsync());

        await UndoAsync(id);
        Assert.Empty(await Api.ElementsAsync());
    }

    [Fact]
    public async Task A_row_with_no_grade_or_kind_lowers_nothing_in_either_order()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Schedule("D1,2024-01-01,leak,,base"));
        var older = await SendAsync(Schedule("d1,2022-01-01,leak,severe,base"));
        await SendAsync(Schedule("D1,2025-01-01,wet thing,purple,"));
        Assert.Equal("leak severe open", await DefectsAsync());

        await UndoAsync(older);
        Assert.Equal("leak moderate open", await DefectsAsync());
    }

    [Fact]
    public async Task What_stands_follows_from_the_imports_that_stand_in_any_order()
    {
        await SendAsync(Invented.Register);
        string[] grades = ["minor", "moderate", "severe", "gone"];
        var random = new Random(28);
        var rows = Enumerable
            .Range(0, 9)
            .Select(index => (Place: index % 3, Year: 2020 + index / 3, Grade: grades[random.Next(4)]))
            .ToArray();
        var standing = new Dictionary<int, (int Place, int Year, string Grade)[]>();
        for (var step = 0; step < 24 || standing.Count > 0; step++)
        {
            if (standing.Count > 0 && (step >= 24 || random.Next(5) < 2))
            {
                var id = standing.Keys.ElementAt(random.Next(standing.Count));
                await UndoAsync(id);
                standing.Remove(id);
            }
            else
            {
                var some = rows.OrderBy(_ => random.Next()).Take(random.Next(1, 4)).ToArray();
                standing[
                    await SendAsync(
                        Schedule([
                            .. some.Select(row =>
                                $"{(row.Place == 0 ? "D1" : "")},{row.Year}-01-01,leak,{row.Grade},P{row.Place}"
                            ),
                        ])
                    )
                ] = some;
            }

            var given = standing.Values.SelectMany(some => some).Distinct().ToArray();
            var latest = given.GroupBy(row => row.Place).Select(place => place.MaxBy(row => row.Year).Grade);
            Assert.Equal(
                string.Join(
                    '|',
                    latest
                        .Select(grade => $"leak {grade} {(grade == "gone" ? "gone" : "open")}")
                        .Order(StringComparer.Ordinal)
                ),
                await DefectsAsync()
            );
            Assert.Equal(given.Length, await EntryCountAsync());
        }
    }

    [Fact]
    public async Task An_undo_keeps_what_was_added_by_hand_and_says_so()
    {
        var register = await SendAsync(Invented.Register);
        var schedule = Schedule(
            ",2022-01-01,spall,severe,base",
            ",2022-01-01,leak,minor,top",
            ",2022-01-01,crack,minor,top"
        );
        var id = await SendAsync(schedule);
        Assert.Contains("later records", (await Api.PostAsync($"imports/{register}/undo")).Body);

        var entries = await Host.DbAsync(db => db.DefectEntries.ToDictionaryAsync(entry => entry.Kind, Cancel));
        var (spall, leak) = (entries[DefectKind.Spall], entries[DefectKind.Leak]);
        _ = (
            await Api.PostAsync(
                $"defects/{spall.DefectId}/observations",
                new { date = "2023-01-01", severity = "moderate" }
            )
        ).Json;
        _ = (await Api.SendFileAsync($"defects/{leak.DefectId}/entries/{leak.Id}/photos", Pictures.Png())).Json;

        Assert.Contains("reviewed them since: 2.", $"{(await UndoAsync(id)).List("warnings")[0]}");
        Assert.Equal("leak minor withdrawn|spall moderate open", await DefectsAsync());

        await SendAsync(schedule);
        Assert.Equal("crack minor open|leak minor open|spall moderate open", await DefectsAsync());
        Assert.Equal(
            leak.Id,
            await Host.DbAsync(db => db.DefectPhotos.Select(photo => photo.EntryId).SingleAsync(Cancel))
        );
    }

    [Fact]
    public async Task An_undo_takes_back_the_reference_that_its_file_gave()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Schedule(",2022-01-01,spall,minor,base"));
        await UndoAsync(await SendAsync(Schedule("Wrong,2023-01-01,spall,minor,base")));
        await SendAsync(Schedule("Right,2023-01-01,spall,severe,base"));
        Assert.Equal("Right", Assert.Single((await Api.GetAsync("defects")).List("items")).Str("reference"));
    }

    [Fact]
    public async Task Only_an_engineers_file_lifts_a_critical_defect()
    {
        await SendAsync(Invented.Register);
        using var inspector = await Host.ApiAsync(Role.Inspector);
        var found = (await inspector.UploadAsync(Schedule("D1,2022-01-01,bearing,critical,end"))).Json.Num("id");
        Assert.Contains(
            "engineer's permission",
            Assert.Single((await inspector.PostAsync($"imports/{found}/undo")).Errors).Str("message")
        );

        var cleared = Schedule("D1,2023-01-01,bearing,gone,end,Invented engineer,Reset and checked");
        Assert.Contains("kept only as a proposal", (await inspector.UploadAsync(cleared)).Body);
        Assert.Contains(
            "kept only as a proposal",
            (await Api.UploadAsync(Schedule("D1,2022-06-01,bearing,minor,end"), "?dryRun=true")).Body
        );
        Assert.Equal("bearing critical open", await DefectsAsync());

        var signed = await SendAsync(cleared);
        Assert.Equal("bearing gone gone", await DefectsAsync());

        // The inspector's copies must not keep the engineer's word standing.
        _ = (await inspector.UploadAsync(cleared)).Json;
        await UndoAsync(signed);
        Assert.Equal("bearing critical open", await DefectsAsync());
    }

    [Fact]
    public async Task Only_an_engineers_file_lifts_a_verdict_of_unsafe()
    {
        static string Verdict(int year, int category) =>
            $"structure,element,date,quantity,value,location,inspector,note\nTower,Shell,{year}-01-01,condition,{category},base,Invented engineer,Seen on site";

        await SendAsync(Invented.Register);
        using var inspector = await Host.ApiAsync(Role.Inspector);
        var found = (await inspector.UploadAsync(Verdict(2022, 4))).Json.Num("id");
        Assert.Contains(
            "would replace the verdict",
            Assert.Single((await inspector.UploadAsync(Verdict(2022, 1), "?conflicts=replace")).Errors).Str("message")
        );
        Assert.Contains(
            "engineer's permission",
            Assert.Single((await inspector.PostAsync($"imports/{found}/undo")).Errors).Str("message")
        );
        Assert.Contains("kept only as a proposal", (await inspector.UploadAsync(Verdict(2023, 1))).Body);
        Assert.Equal("unsafe", await ConditionAsync());

        await SendAsync(Verdict(2024, 1));
        Assert.NotEqual("unsafe", await ConditionAsync());
    }

    [Fact]
    public async Task A_remark_stands_while_a_file_gives_it_and_its_review_is_kept()
    {
        var register = await SendAsync(Invented.Register);
        var survey = Invented.Readings("2022-01-01,wire breaks,6,P1", "2022-01-01,wire breaks,2,P2");
        var (first, second) = (await SendAsync(survey), await SendAsync(survey));
        Task<List<string?>> ReasonsAsync() =>
            Host.DbAsync(db => db.Remarks.Select(remark => remark.DismissedReason).ToListAsync(Cancel));

        await UndoAsync(first);
        Assert.Equal([null], await ReasonsAsync());
        Assert.Contains("later records", (await Api.PostAsync($"imports/{register}/undo")).Body);
        await UndoAsync(second);
        Assert.Empty(await ReasonsAsync());

        var third = await SendAsync(survey);
        var id = await Host.DbAsync(db => db.Remarks.Select(remark => remark.Id).SingleAsync(Cancel));
        _ = (await Api.PostAsync($"remarks/{id}/dismiss", new { reason = "Tie wires" })).Json;
        await UndoAsync(third);
        await SendAsync(survey);
        Assert.Equal(["Tie wires"], await ReasonsAsync());
    }

    [Fact]
    public async Task The_exported_register_and_the_template_are_read_again()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Invented.Readings("2022-01-01,crack-width,0.6,C1"));
        await SendAsync(
            Schedule(
                "D1,2022-01-01,spall,severe,base,Invented inspector,Seen",
                ",2022-01-01,odd thing,,top",
                ",2022-01-01,leak,minor,"
            )
        );
        await ConditionAsync();

        var export = await Api.Http.GetByteArrayAsync("exports/defects?format=xlsx", Cancel);
        var again = (await Api.UploadAsync(export)).Json;
        Assert.Equal(("defects", 0, 3), (again.Str("kind"), again.Num("added"), again.Num("skipped")));

        var template = (
            await Api.UploadAsync(await Api.Http.GetByteArrayAsync("exports/defects-template?structureId=1", Cancel))
        ).Json;
        Assert.Equal(("defects", 0), (template.Str("kind"), template.Num("added")));
    }

    [Fact]
    public async Task A_zip_brings_its_photographs_once_and_an_undo_takes_back_only_those()
    {
        await SendAsync(Invented.Register);
        var sheet = Schedule("D1,2022-01-01,spall,minor,base,,,a.png; B.JPG; lost.jpg,Near; Far; Lost");
        await SendAsync(sheet);
        var (near, far) = (Pictures.Png(), Pictures.Jpeg());
        var zip = Zip(
            sheet,
            ("survey/photos/a.png", near),
            ("../../b.jpg", far),
            ("spare.png", Pictures.Png(50, 50)),
            ("__MACOSX/survey/._defects.csv", [1])
        );
        Task<List<string>> PhotosAsync() =>
            Host.DbAsync(db =>
                db.DefectPhotos.OrderBy(photo => photo.Id)
                    .Select(photo => photo.FileName + " " + photo.Caption)
                    .ToListAsync(Cancel)
            );

        var first = (await Api.UploadAsync(zip)).Json;
        Assert.Equal((0, 1), (first.Num("added"), first.Num("updated")));
        Assert.Collection(
            first.List("warnings"),
            warning => Assert.Contains("(1): lost.jpg", $"{warning}"),
            warning => Assert.Contains("(1): spare.png", $"{warning}")
        );
        Assert.Equal(far, await Api.Http.GetByteArrayAsync("defects/1/photos/2", Cancel));

        var kept = await Host.DbAsync(db =>
            db.ImportFiles.Where(file => file.ImportId == 3).Select(file => file.PackedContent).SingleAsync(Cancel)
        );
        using var stored = new ZipArchive(new MemoryStream(Packing.Unpack(kept)));
        Assert.Equal(0, stored.GetEntry("survey/photos/a.png")!.Length);

        var second = (await Api.UploadAsync(await Api.Http.GetByteArrayAsync("imports/3/file", Cancel))).Json;
        Assert.Equal((0, 0), (second.Num("added"), second.Num("updated")));
        await UndoAsync(3);
        Assert.Equal(["a.png Near", "b.jpg Far"], await PhotosAsync());
        await UndoAsync(4);
        Assert.Empty(await PhotosAsync());
        Assert.Equal("spall minor open", await DefectsAsync());
    }

    private async Task<string> ConditionAsync()
    {
        await Host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        return $"{(await Api.ForecastAsync("Shell"))["condition"]}";
    }
}
