using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AssetMonitor.Server.Tests.Alerts;

namespace AssetMonitor.Server.Tests.Overview;

/// <summary>Invented elements that are sound until a test finds something on them, and the Overview's pages.</summary>
public abstract class OverviewFixture : AlertsFixture
{
    private protected const string RegisterHeader =
        "site,structure,element,commissioned,exposure,concrete_class,cover_mm,family\n";

    /// <summary>Each is a family of its own, so that no finding spreads to the others.</summary>
    private protected static string Register(string site, string structure, params string[] names) =>
        RegisterHeader
        + string.Concat(names.Select(name => $"{site},{structure},{name},2000-01-01,XC4,B35,60,{name}\n"));

    private protected static string SoundSurvey(string structure, params string[] names) =>
        Readings(structure, names, "carbonation,5,P1", "carbonation,6,P2", "cover,60,P1", "cover,61,P2");

    private protected static string DamageSurvey(string structure, params string[] names) =>
        Readings(structure, names, "damage,30,P1");

    private protected static async Task<IDocument> PageAsync(Session session, string path = "/")
    {
        var answer = await session.GetAsync(path);
        Assert.True(answer.Status == HttpStatusCode.OK, $"{path}: {answer.Status}");
        return new HtmlParser().ParseDocument(answer.Body);
    }

    /// <summary>Each as its kind, its gravest element and its count of elements, once the forecasts have run.</summary>
    private protected async Task<string[]> DecisionsAsync(string query = "")
    {
        await ImportAsync();
        var listed = (await Admin.GetAsync($"overview/decisions{query}"))["decisions"].List("items");
        return [.. listed.Select(each => $"{each["kind"]} {each["element"]} {each["elementCount"]}")];
    }

    private protected async Task PostOnAsync(string element, string what, object body) =>
        _ = (await Admin.PostAsync($"elements/{await Admin.IdOfAsync(element)}/{what}", body)).Json;

    private protected Task FindUnsafeAsync(string element) =>
        PostOnAsync(
            element,
            "defects",
            new
            {
                date = "2026-06-01",
                kind = "bearing",
                severity = "critical",
            }
        );

    private protected Task PropAsync(string element, string reviewOn) =>
        PostOnAsync(
            element,
            "safety-measures",
            new
            {
                date = "2026-12-19",
                kind = "propped",
                restriction = "No vehicles",
                reviewOn,
            }
        );

    private protected Task NoteAlarmAsync(string element) =>
        PostOnAsync(
            element,
            "inspections",
            new
            {
                date = "2026-06-01",
                readings = new[]
                {
                    new
                    {
                        quantity = "damage",
                        value = 0,
                        note = "Prop this today",
                    },
                },
            }
        );

    /// <summary>Its warning level is 0.3 mm, and its action level 0.5 mm.</summary>
    private protected async Task LogCrackAsync(string element, double widthMm)
    {
        var gaugeId = await Admin.AddGaugeAsync(await Admin.IdOfAsync(element), warningLevel: 0.3, actionLevel: 0.5);
        double[] widths = [.. Enumerable.Range(0, 6).Select(hour => widthMm + 0.001 * hour)];
        await Admin.SendHourlyAsync(gaugeId, "2026-12-20T03:00:00Z", widths);
    }

    private protected async Task<int> AssignAsync(string element, string date)
    {
        var found = await Admin.ElementAsync(element);
        var order = new
        {
            kind = "general",
            inspector = Manager,
            date,
            elementIds = new[] { (int)found.Num("id") },
        };
        return (int)
            (await Admin.PostAsync($"structures/{found["structureId"]}/assigned-inspections", order)).Json.Num("id");
    }

    private static string Readings(string structure, string[] names, params string[] rows) =>
        Invented.ReadingsHeader
        + string.Concat(names.SelectMany(name => rows.Select(row => $"{structure},{name},2026-01-01,{row}\n")));
}
