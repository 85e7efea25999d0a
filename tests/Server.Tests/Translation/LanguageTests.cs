using System.Text;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Common;
using AssetMonitor.Server.Tests.Docs;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Translation;

[Trait("Runs", "once")]
public sealed class LanguageTests
{
    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Path.Combine(Repository.Root, "src/AssetMonitor.Server/Common/Language/Languages"))
                .Select(file => Path.GetFileNameWithoutExtension(file)),
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void No_text_lacks_its_translation_and_no_translation_its_text(string code)
    {
        var translated = Languages.Find(code)!.Texts.Keys;
        var texts = VisibleTexts.All().ToArray();
        var stillStored = StorableTexts.Listed().Except(LanguageFiles.Reworded.Keys);

        var missing = texts.Except(translated).Select(text => "Missing: " + text);
        var unused = translated.Except(texts).Except(stillStored).Select(text => "Unused: " + text);

        AssertNone(missing.Concat(unused));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_translation_shows_the_same_values(string code) =>
        Assert.All(Languages.Find(code)!.Texts, text =>
            Assert.Equal(Placeholders.In(text.Key), Placeholders.In(text.Value))
        );

    [Fact]
    public void No_text_names_a_field_as_the_code_does()
    {
        // The first are parts of an address, and the last answers only the programs that post JSON.
        string[] allowed = ["botTOKEN", "sendMessage", "chat_id", "chlorideOf"];

        AssertNone(VisibleTexts.All().Where(text => CodeNames.In(Placeholders.Without(text)).Except(allowed).Any()));
    }

    [Fact]
    public void Each_text_that_can_be_stored_is_listed()
    {
        if (Repository.IsUpdating)
            StorableTexts.AddToList(VisibleTexts.Storable());

        var unlisted = VisibleTexts.Storable().Except(StorableTexts.Listed());

        AssertNone(unlisted.Select(text => "List it with UPDATE_GENERATED=1 dotnet test: " + text));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_text_that_any_version_stored_still_translates(string code)
    {
        var translations = Languages.Find(code)!.Texts;

        var lost = StorableTexts
            .Listed()
            .Where(text => !translations.ContainsKey(LanguageFiles.Reworded.GetValueOrDefault(text, text)));

        AssertNone(lost.Select(text => "Keep its translation, or give its new wording in Reworded.json: " + text));
    }

    [Fact]
    public void A_rewording_leads_from_a_retired_text_to_its_last_wording_and_needs_no_other_values()
    {
        var texts = VisibleTexts.All().ToHashSet();

        Assert.All(LanguageFiles.Reworded, rewording =>
        {
            Assert.DoesNotContain(rewording.Key, texts);
            Assert.False(LanguageFiles.Reworded.ContainsKey(rewording.Value), "Its new wording is reworded in turn.");
            Assert.Empty(Placeholders.IndexesIn(rewording.Value).Except(Placeholders.IndexesIn(rewording.Key)));
        });
    }

    [Theory]
    [InlineData("en", "are illegible in the scanned paper")]
    [InlineData("ru", "в скане статьи неразборчивы")]
    public async Task A_message_stored_in_an_earlier_wording_is_shown_in_the_present_one(string code, string wording)
    {
        var stored = new Message(
            "The power of ten in the rate factor, and the term 56/Rb, "
                + "are illegible in our copy of the source and were inferred."
        );

        var shown = await Task.Run(() =>
        {
            Languages.Speak(code);
            return new Text()[stored];
        });

        Assert.Contains(wording, shown);
    }

    [Fact]
    public async Task Mail_and_reports_follow_the_reader_and_routes_keep_to_English()
    {
        await using var mail = new MailServer();
        await using var host = await new TestHost { Settings = mail.Settings }.StartAsync();
        await host.AddUserAsync("other", new(Role.Manager));
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        await manager.PostAsync("/settings/account?handler=Language", ("language", "ru"));
        host.Admin.Http.DefaultRequestHeaders.Add("Accept-Language", "ru");

        await host.Admin.ImportAsync(
            Invented.Register.Replace("Shell", "Ёмкость"),
            Invented.DeepSurvey.Replace("Shell", "Ёмкость")
        );

        await EventuallyAsync(
            () =>
                Task.FromResult(
                    mail.To("manager@example.com").Any(each => each.TextBody!.Contains("Ремонт просрочен"))
                ),
            "the Russian mail arrives"
        );
        await EventuallyAsync(
            () => Task.FromResult(mail.To("other@example.com").Any(each => each.TextBody!.Contains("Repair overdue"))),
            "the English mail arrives"
        );
        using var pdf = PdfDocument.Open(await manager.Http.GetByteArrayAsync("/structures/1?handler=Report", Cancel));
        var report = new StringBuilder().AppendJoin(' ', pdf.GetPages().Select(page => page.Text)).ToString();
        Assert.All(["Прогноз состояния", "Ёмкость", "20.12.2026", "18,5"], text => Assert.Contains(text, report));
        Assert.StartsWith("Repair overdue", (await host.Admin.ForecastAsync("Ёмкость")).Str("summary"));
        Assert.Contains(",18.5,", (await host.Admin.SendAsync(HttpMethod.Get, "exports/readings?format=csv")).Body);
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var lines = string.Join('\n', faults);
        Assert.True(lines == "", lines);
    }
}
