using AssetMonitor.Server.Tests.Browser;
using AssetMonitor.Server.Tests.Recovery;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>A phone may hold work from before an upgrade, in the form that the older scripts gave it.</summary>
[Trait("Runs", "once")]
public sealed class ReleasedPhoneTests
{
    // It uses nothing of today's scripts.
    private const string WriteDatabases = """
        async (json) => {
          const revive = (_, value) => {
            if (!value?.$blob) return value;
            const bytes = Uint8Array.from(atob(value.$blob), (letter) => letter.charCodeAt(0));
            const { name, type } = value;
            return name ? new File([bytes], name, { type }) : new Blob([bytes], { type });
          };
          for (const { name, version, stores } of JSON.parse(json, revive)) {
            const opening = indexedDB.open(name, version);
            opening.onupgradeneeded = () => {
              for (const { name, keyPath, keys, values } of stores) {
                const store = opening.result.createObjectStore(name, { keyPath });
                values.forEach((value, index) => store.add(value, keyPath ? undefined : keys[index]));
              }
            };
            await new Promise((resolve, reject) => Object.assign(opening, { onsuccess: resolve, onerror: reject }));
            opening.result.close();
          }
        }
        """;

    public static TheoryData<string> Versions => [.. Release.FullVersions];

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task Unsent_work_is_stored_as_its_own_release_stored_it(string version)
    {
        var release = new Release(version);
        var held = release.Phone;
        await using var host = new TestHost
        {
            Data = new(onPostgres: false),
            RunsJobs = false,
            Clock = { Now = release.MadeUtc },
        };
        release.UnpackDataInto(host.Data.Path);
        await host.StartAsync();
        await using var phone = await Visitor.OpenAsync(host);
        await phone.Page.GotoAsync("/account/sign-in");
        await phone.Page.EvaluateAsync(WriteDatabases, held["databases"]!.ToJsonString());

        await phone.SignInAsync(
            release.Facts.Str("email"),
            release.Facts.Str("password"),
            "/account/sign-in?returnUrl=/field"
        );
        await phone.SeesAsync("Tower", "#taken");
        await phone.SeesAsync("Not sent: 1.", "#unsent");
        await phone.Page.GotoAsync(held.Str("draftPath"));
        await phone.PressAsync("Send");
        await phone.SeesAsync("Roof", "#field-elements");
        await phone.SeesAsync("Everything is sent.", "#unsent");

        var answers = held["answersOnceSent"]!.AsObject();
        Records.AssertKept(answers, await Records.ReadAsync(host.Admin, answers.Select(answer => answer.Key)));
    }
}
