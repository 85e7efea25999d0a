namespace AssetMonitor.Server.Tests.Accounts;

/// <param name="Role">Null for what is open to all.</param>
/// <param name="Body">One that a route accepts, so that it is access and not form that refuses a stranger.</param>
internal sealed record Rule(Role? Role, string Body = "{}");

/// <summary>
/// Who may call what, written apart from the code. A read that is not listed is a viewer's; anything else must be
/// listed.
/// </summary>
internal static class EndpointRules
{
    private const string Repair = """{"date": "2025-01-01", "kind": "replacement"}""";
    private const string Named = """{"name": "New", "revision": 0}""";
    private const string Element = """{"name": "New", "commissioned": "1980-01-01", "revision": 0}""";
    private const string FamilyNaming = """{"elementIds": [1], "name": "North"}""";
    private const string WalkRound = """{"date": "2024-01-01", "looks": [{"elementId": 1, "damagePct": 0}]}""";
    private const string Observation = """{"date": "2024-01-01", "kind": "leak", "severity": "minor"}""";
    private const string Assignment =
        """{"kind": "general", "inspector": "nobody@example.com", "date": "2027-01-01"}""";
    private const string Reason = """{"reason": "Seen"}""";
    private const string Measure =
        """{"date": "2024-01-01", "kind": "propped", "restriction": "No load", "reviewOn": "2027-06-01"}""";
    private const string Inspection = """{"date": "2024-01-01", "revision": 0}""";

    // The first whose pattern fits "METHOD route" or "METHOD route?handler" counts.
    private static readonly (string Pattern, Rule Rule)[] Rules =
    [
        (
            "GET (health|calendar/.*|error/.*|api-docs/.*[.](js|svg))|(GET|POST) account/(sign-in|set-up|forgot|password).*",
            new(null)
        ),
        (
            @"\w+ (jobs|settings/(users|tokens|webhooks|health|audit)|api/v1/(users|tokens|audit|subscriptions|deliveries|parts|backups)).*",
            new(Role.Admin)
        ),
        (
            @"POST (account/sign-out|settings/(account|notifications).*|alerts\?Read|calculators/\{method\}|api/v1/calc/.*|live.*)",
            new(Role.Viewer)
        ),
        ("POST api/v1/.*/what-if", new(Role.Viewer, Repair)),
        (
            @"\w+ (upload.*|.*/field.*)|POST (inspections/.*|imports/.*(Undo|ReadAgain|Keep|Exclude)|calculators/.*Save|api/v1/imports.*|api/v1/.*/(calc/.*|photos))",
            new(Role.Inspector)
        ),
        (@"\w+ .*/walk-rounds?", new(Role.Inspector, WalkRound)),
        (@"\w+ elements/.*/defects/new|POST (defects/.*|remarks|elements/.*/safety)\?.*", new(Role.Inspector)),
        ("POST api/v1/(elements/.*/defects|defects/.*/observations)", new(Role.Inspector, Observation)),
        (
            "POST api/v1/defects/.*/regrade",
            new(Role.Inspector, """{"severity": "minor", "engineer": "Engineer", "reason": "Seen"}""")
        ),
        (
            "POST api/v1/defects/.*/accept",
            new(Role.Inspector, """{"reviewOn": "2027-06-01", "engineer": "Engineer", "reason": "Seen"}""")
        ),
        ("PUT api/v1/defects/.*/caption", new(Role.Inspector, """{"caption": "The joint"}""")),
        ("POST api/v1/remarks/.*/defect", new(Role.Inspector, """{"kind": "leak", "severity": "minor"}""")),
        ("POST api/v1/(defects/.*/withdraw|remarks/.*|.*/safety-measures/end)", new(Role.Inspector, Reason)),
        ("POST api/v1/.*/safety-measures", new(Role.Inspector, Measure)),
        ("POST api/v1/elements/.*/gauges", new(Role.Inspector, """{"name": "New", "quantity": "tilt"}""")),
        ("(PUT|DELETE) api/v1/gauges/[^/]*", new(Role.Inspector, Named)),
        ("POST api/v1/gauges/.*/exclusions", new(Role.Inspector, """{"from": null, "until": null, "reason": null}""")),
        ("(POST|PUT|DELETE) api/v1/gauges/.*/(restore|fitting|resets|exclusions).*", new(Role.Inspector)),
        ("POST api/v1/gauges/.*/samples", new(Role.Inspector, """{"samples": []}""")),
        ("(POST|DELETE) api/v1/gauges/.*/mute", new(Role.Manager, """{"until": "2027-01-01", "reason": "Work"}""")),
        (@"POST gauges/.*\?(Mute|Unmute)", new(Role.Manager)),
        (@"\w+ (elements/.*/gauges/new|gauges/.*/edit.*)|POST gauges/\{gaugeId:int\}\?.*", new(Role.Inspector)),
        (
            @"\w+ gauges/upload.*|(POST|DELETE) api/v1/(logger-files|gauges/.*/(files|logger-channels/.*))",
            new(Role.Inspector)
        ),
        ("GET field.*", new(Role.Inspector)),
        (@"\w+ .*/regime(\?.*)?", new(Role.Manager, """{"general": {"intervalYears": 2}}""")),
        (
            "PUT api/v1/assigned-inspections/.*",
            new(Role.Manager, """{"inspector": "nobody@example.com", "date": "2027-01-01", "revision": 0}""")
        ),
        (
            @"\w+ structures/.*/assign|GET .*/inspectors|(POST|PUT|DELETE) (.*/)?assigned-inspections.*",
            new(Role.Manager, Assignment)
        ),
        ("POST api/v1/drawings/.*/pins", new(Role.Inspector, """{"elementId": 1, "x": 0.5, "y": 0.5}""")),
        ("POST api/v1/.*/(reports|report-jobs)", new(Role.Inspector, """{"author": "Engineer"}""")),
        (@"POST (drawings/.*|.*/drawings|structures/.*/reports)|DELETE api/v1/.*/pins/.*", new(Role.Inspector)),
        ("POST api/v1/reports/.*", new(Role.Manager, """{"approver": "Engineer"}""")),
        (@"POST structures/.*/(drawings|reports)\?.*|DELETE api/v1/reports/.*", new(Role.Manager)),
        ("(POST|PUT|DELETE) api/v1/drawings/.*", new(Role.Manager, Named)),
        ("POST elements/.*/family|PUT api/v1/.*/family-name", new(Role.Manager, FamilyNaming)),
        ("(PUT|DELETE) api/v1/.*/exclusion", new(Role.Inspector, """{"reason": "Wet"}""")),
        ("(POST|PUT|DELETE) api/v1/(.*/)?inspections.*", new(Role.Inspector, Inspection)),
        (
            @"\w+ (edit/.*|elements/.*/repair.*)|POST ((alerts|findings)/.*|assets\?Archive|api/v1/.*/acknowledge)",
            new(Role.Manager)
        ),
        ("POST api/v1/(alerts|findings)/.*/assign", new(Role.Manager, """{"email": null}""")),
        ("(POST|DELETE) api/v1/(alerts|findings)/.*/snooze", new(Role.Manager, """{"until": "2027-01-01"}""")),
        (
            "POST api/v1/plans/.*/decisions/drop",
            new(Role.Manager, """{"rules": [{"elementId": 1, "action": "repair", "kind": "bar", "year": null}]}""")
        ),
        ("POST api/v1/plans/.*/(rules|estimates)", new(Role.Manager, """{"elementIds": [1], "action": "repair"}""")),
        (@"\w+ structures/.*/works/new", new(Role.Manager)),
        ("POST api/v1/works", new(Role.Manager, """{"elementIds": [1], "action": "protect"}""")),
        ("(POST|DELETE) api/v1/works/.*/(correct|reopen|attachments.*)", new(Role.Manager, """{"revision": 0}""")),
        (
            "POST api/v1/works/.*/close(/preview)?",
            new(Role.Manager, """{"date": "2025-01-01", "realCost": 1, "revision": 0}""")
        ),
        (
            "PUT api/v1/works/.*",
            new(Role.Manager, """{"owner": "A firm", "date": "2027-01-01", "state": "started", "revision": 0}""")
        ),
        ("POST (plan|works)/.*|(POST|PUT|DELETE) api/v1/(plans/.*|sites/.*/plans)", new(Role.Manager)),
        ("(POST|DELETE) api/v1/.*/repairs.*", new(Role.Manager, Repair)),
        ("(POST|PUT|DELETE) api/v1/(.*/)?elements(/[^/]*(/restore)?)?", new(Role.Manager, Element)),
        ("(POST|PUT|DELETE) api/v1/(sites|structures).*", new(Role.Manager, Named)),
        ("GET .*", new(Role.Viewer)),
    ];

    public static Rule? Of(string call) =>
        Rules
            .FirstOrDefault(each =>
                System.Text.RegularExpressions.Regex.IsMatch(
                    call,
                    $"^({each.Pattern})$",
                    System.Text.RegularExpressions.RegexOptions.IgnoreCase
                )
            )
            .Rule;
}
