namespace AssetMonitor.Server.Tests.Drawings;

/// <summary>One host for all, since each test marks defects of its own.</summary>
public sealed class FieldMarkTests(FieldMarkTests.Site site) : IClassFixture<FieldMarkTests.Site>
{
    private Api Admin => site.Host.Admin;
    private Session Phone => site.Phone;

    [Fact]
    public async Task A_new_defect_that_is_sent_twice_is_stored_once_with_one_pin_and_can_be_marked_by_its_key()
    {
        const string More = """
            "kind": "leak", "location": "Soffit", "extent": 0.4, "extentUnit": "m2", "pin": { "drawingId": 1, "x": 0.5, "y": 0.25 }
            """;
        var key = Guid.NewGuid();
        var first = await Phone.MarkAsync(null, "new", "gone", "minor", more: More, key: key);
        var again = await Phone.MarkAsync(null, "new", "gone", "minor", more: More, key: key);
        var worse = await Phone.MarkAsync(null, "worse", "minor", "moderate", "2026-12-11", originKey: key);

        var id = (int)first["defect"].Num("id");
        Assert.Equal(first.ToJsonString(), again.ToJsonString());
        Assert.Equal(
            ("leak", "0.4 m²", null),
            (worse["defect"].Str("kind"), worse["defect"].Str("size"), worse["notice"])
        );
        Assert.Equal("moderate: minor moderate", await HistoryAsync(id));
        var pin = Assert.Single((await Admin.GetAsync("drawings/1")).List("pins"), each =>
            (int?)each["defectId"] == id
        );
        Assert.Equal((0.5, 0.25, "moderate"), (pin.Num("x"), pin.Num("y"), pin.Str("severity")));

        var ofOtherPhone = await Phone.MarkAsync(
            null,
            "new",
            "gone",
            "minor",
            more: More.Replace(": 1,", ": 99,", StringComparison.Ordinal)
        );
        Assert.Contains($"AM-{id} is of the same kind and at the same location", ofOtherPhone.Str("notice"));
        Assert.Contains("It has no pin", ofOtherPhone.Str("notice"));
    }

    // The phone showed the first grade. Someone else then gave the second, on 5 December.
    [Theory]
    [InlineData("moderate", "severe", "same", "moderate", "is now graded \"Severe\"")]
    [InlineData("minor", "severe", "worse", "moderate", "is now graded \"Severe\"")]
    [InlineData("moderate", "severe", "gone", "gone", "is now graded \"Severe\"")]
    [InlineData("critical", "minor", "same", "critical", "is now graded \"Minor\"")]
    [InlineData("moderate", "gone", "same", "moderate", "would open it again")]
    public async Task A_mark_that_would_overturn_an_unseen_change_is_asked_about_and_then_stored(
        string shown,
        string meanwhile,
        string mark,
        string severity,
        string question
    )
    {
        var id = await ChangedAsync(shown, meanwhile);
        var key = Guid.NewGuid();

        var asked = await Phone.MarkAsync(id, mark, shown, severity, key: key);
        Assert.Contains(question, asked.Str("query"));
        Assert.Equal(meanwhile, asked["defect"].Str("severity"));
        Assert.Equal($"{meanwhile}: {shown} {meanwhile}", await HistoryAsync(id));

        await Phone.MarkAsync(id, "grade", meanwhile, severity, key: key);
        Assert.Equal($"{severity}: {shown} {meanwhile} {severity}", await HistoryAsync(id));
    }

    [Theory]
    [InlineData("moderate", "severe", "worse", "severe", "2026-12-10", "severe", null)]
    [InlineData("severe", "minor", "worse", "critical", "2026-12-10", "critical", null)]
    [InlineData("moderate", "gone", "gone", "gone", "2026-12-10", "gone", null)]
    [InlineData("moderate", "gone", "worse", "severe", "2026-12-10", "severe", "has opened it again")]
    [InlineData("moderate", "gone", "same", "moderate", "2026-12-01", "gone", "counts as closed")]
    [InlineData("moderate", "moderate", "worse", "severe", "2026-12-01", "moderate", "a later entry grades")]
    [InlineData("severe", "critical", "same", "severe", "2026-12-10", "critical", "only as a proposal")]
    [InlineData("critical", "critical", "gone", "gone", "2026-12-10", "critical", "only as a proposal")]
    public async Task Any_other_mark_is_stored_once_and_a_result_that_was_not_to_be_expected_is_told_at_each_try(
        string shown,
        string meanwhile,
        string mark,
        string severity,
        string date,
        string result,
        string? notice
    )
    {
        var id = await ChangedAsync(shown, meanwhile);
        var key = Guid.NewGuid();

        var first = await Phone.MarkAsync(id, mark, shown, severity, date, key: key);
        var again = await Phone.MarkAsync(id, mark, shown, severity, date, key: key);

        var grades = date == "2026-12-01" ? $"{severity} {meanwhile}" : $"{meanwhile} {severity}";
        Assert.Equal($"{result}: {shown} {grades}", await HistoryAsync(id));
        Assert.Equal(first.ToJsonString(), again.ToJsonString());
        Assert.Equal(notice is null, first["notice"] is null);
        Assert.Contains(notice ?? "", $"{first["notice"]}");
    }

    [Fact]
    public async Task A_mark_of_a_defect_that_is_not_in_the_register_is_asked_about()
    {
        var id = await Admin.AddDefectAsync("minor");
        var entryId = (await Admin.GetAsync($"defects/{id}")).List("entries")[0].Num("id");
        _ = (await Admin.PostAsync($"defects/{id}/entries/{entryId}/withdraw", new { reason = "A slip" })).Json;

        Assert.Contains("not in the register", (await Phone.MarkAsync(id, "same", "minor", "minor")).Str("query"));
        Assert.Contains(
            "not in the register",
            (await Phone.MarkAsync(null, "same", "minor", "minor", originKey: Guid.NewGuid())).Str("query")
        );
        Assert.Equal("withdrawn", (await Admin.GetAsync($"defects/{id}"))["defect"].Str("state"));
    }

    [Fact]
    public async Task Worse_than_critical_is_kept_as_a_note_and_a_wide_crack_is_told_to_be_unsafe()
    {
        var id = await Admin.AddDefectAsync("critical");
        await Phone.MarkAsync(id, "worse", "critical", "critical");
        Assert.Equal(
            "Worse than when it was last seen.",
            (await Admin.GetAsync($"defects/{id}")).List("entries")[1].Str("note")
        );

        var crack = await Phone.MarkAsync(null, "new", "gone", "minor", more: """ "kind": "crack", "widthMm": 12 """);
        Assert.EndsWith(
            "critical, whatever its grade. This defect makes its element unsafe.",
            crack.Str("notice"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_pack_has_what_is_open_awaits_a_check_or_has_just_gone_with_its_last_photograph()
    {
        var (open, repaired, toCheck) = (
            await Admin.AddDefectAsync("moderate", location: "North"),
            await Admin.AddDefectAsync("severe", location: "East"),
            await Admin.AddDefectAsync("critical", location: "East")
        );
        _ = (
            await Admin.PostAsync(
                "elements/1/repairs",
                new
                {
                    date = "2026-07-01",
                    kind = "patch",
                    location = "East",
                }
            )
        ).Json;
        var (longGone, justGone) = (await ChangedAsync("minor", "gone"), await Admin.AddDefectAsync("minor"));
        await Phone.MarkAsync(justGone, "gone", "minor", "gone", "2026-12-19");
        var entryId = (await Phone.MarkAsync(open, "same", "moderate", "moderate")).Num("entryId");
        var photoId = (
            await Admin.SendFileAsync($"defects/{open}/entries/{entryId}/photos", Pictures.Png(1120, 800))
        ).Json.Num("id");

        var defects = (await Admin.GetAsync("structures/1/field-pack"))
            .List("elements")[0]
            .List("defects")
            .ToDictionary(each => (int)each.Num("id"));

        Assert.Equal(
            ["open", null, "awaits-check", null, "gone"],
            new[] { open, repaired, toCheck, longGone, justGone }.Select(id =>
                defects.GetValueOrDefault(id)?.Str("state")
            )
        );
        Assert.Equal(
            ("North", photoId, "2026-12-10"),
            (defects[open].Str("location"), defects[open].Num("photoId"), defects[open].Str("lastSeenOn"))
        );
        using var thumbnail = SkiaSharp.SKBitmap.Decode(
            await Phone.Http.GetByteArrayAsync($"/elements/1/field/defects?defectId={open}&photoId={photoId}", Cancel)
        );
        Assert.Equal((560, 400), (thumbnail.Width, thumbnail.Height));
    }

    private async Task<int> ChangedAsync(string first, string second)
    {
        var id = await Admin.AddDefectAsync(first);
        var seen = new
        {
            date = "2026-12-05",
            severity = second,
            inspector = "Invented engineer",
            note = "Looked at closely",
        };
        _ = (await Admin.PostAsync($"defects/{id}/observations", seen)).Json;
        return id;
    }

    /// <summary>The grade that counts, and then that of each entry.</summary>
    private async Task<string> HistoryAsync(int id)
    {
        var details = await Admin.GetAsync($"defects/{id}");
        var grades = details.List("entries").Select(each => each["entry"].Str("severity"));
        return $"{details["defect"].Str("severity")}: {string.Join(' ', grades)}";
    }

    public sealed class Site : IAsyncLifetime
    {
        internal TestHost Host { get; } = new() { RunsJobs = false };
        internal Session Phone { get; private set; } = null!;

        public async ValueTask InitializeAsync()
        {
            await Host.StartAsync();
            _ = (await Host.Admin.UploadAsync(Invented.Register)).Json;
            await Host.Admin.AddDrawingAsync();
            Phone = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Inspector));
        }

        public async ValueTask DisposeAsync()
        {
            Phone.Dispose();
            await Host.DisposeAsync();
        }
    }
}
