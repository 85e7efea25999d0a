using System.Text;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Accounts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace AssetMonitor.Server.Tests.Accounts;

public sealed class EndpointWalkTests
{
    // Site 1 and all that is in it carry this in their names.
    private const string Secret = "Hushed";

    [Fact]
    public async Task Every_endpoint_has_a_rule_and_keeps_it_for_each_role_and_for_another_site()
    {
        await using var host = await new TestHost { Settings = { ["Limits:SignInsPerMinute"] = "1000" } }.StartAsync();
        await FillAsync(host);
        Caller[] callers =
        [
            await Caller.OfAsync(host, "stranger", new SiteRole(2, Role.Manager)),
            await Caller.OfAsync(host, "neighbour", new SiteRole(1, Role.Viewer), new SiteRole(2, Role.Manager)),
            await Caller.OfAsync(host, "viewer", new SiteRole(1, Role.Viewer)),
            await Caller.OfAsync(host, "inspector", new SiteRole(1, Role.Inspector)),
            await Caller.OfAsync(host, "manager", new SiteRole(1, Role.Manager)),
            await Caller.OfAsync(host, "admin"),
        ];

        // Roles are checked before any query. Only those who reach one can meet a difference between the databases.
        if (RealServers.PostgresIsDefault)
            callers = Array.FindAll(callers, caller => caller.Name is "stranger" or "manager" or "admin");
        var nobody = new Caller("nobody", [], new(host.Address, null), new(host.Address));

        var calls = await host.UsingAsync<EndpointDataSource, Call[]>(source =>
            Task.FromResult(source.Endpoints.OfType<RouteEndpoint>().SelectMany(Call.AllOf).ToArray())
        );
        Assert.True(calls.Length > 150);
        var faults = await WalkWithGaugeTokenAsync(host, calls);
        foreach (
            var call in calls.OrderBy(call => call.Method != "GET").ThenBy(call => call.Route.Contains("sign-out"))
        )
        {
            var rule = EndpointRules.Of(call.ToString());
            if (rule is null || call.IsOpen != (rule.Role is null) || !(call.IsOpen || call.NamesRole))
                faults.Add($"{call} has no rule, or is open against it.");
            else if (rule.Role is { } needed)
                faults.AddRange(await WalkAsync(host, call, rule, needed, [nobody, .. callers]));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static async Task<List<string>> WalkWithGaugeTokenAsync(TestHost host, Call[] calls)
    {
        using var logger = await host.GaugeTokenAsync(1);
        var faults = new List<string>();
        foreach (var call in calls.Where(call => !call.IsOpen))
        {
            using var body = new StringContent(
                EndpointRules.Of($"{call}")?.Body ?? "",
                Encoding.UTF8,
                "application/json"
            );
            var (status, _) = await logger.SendAsync(new(call.Method), call.Url, call.Method == "GET" ? null : body);
            var isItsOwn = $"{call}" == "POST api/v1/gauges/{gaugeId:int}/samples";
            if (status != (isItsOwn ? HttpStatusCode.OK : HttpStatusCode.Forbidden))
                faults.Add($"{call} answered a gauge's token with {(int)status}.");
        }
        return faults;
    }

    private static async Task<List<string>> WalkAsync(
        TestHost host,
        Call call,
        Rule rule,
        Role needed,
        Caller[] callers
    )
    {
        var faults = new List<string>();
        foreach (var caller in callers.Where(caller => caller.Name != "neighbour" || !call.IsApi))
        {
            var lastChange = await host.DbAsync(db => db.Set<AuditEntry>().MaxAsync(entry => entry.Id, Cancel));
            var (status, body) = await caller.SendAsync(call, rule.Body);
            if (call.Route.Contains("report"))
                await ReportsAreWrittenAsync(host);
            var hasRole = caller.Name == "admin" || caller.Roles.Any(held => held.Role >= needed);
            var hasItHere = caller.Name == "admin" || caller.Roles.Any(held => held.SiteId == 1 && held.Role >= needed);
            var isRight = (int)status switch
            {
                >= 500 => false,
                var code when caller.Name == "nobody" => code == 401
                    || caller.Session.Location?.Contains("/account/sign-in") == true,
                var code when !hasRole => code == 403,
                var code when hasItHere => code is not (401 or 403) && (code != 404 || !call.NamesRecord),
                var code => !call.NamesRecord || code == 404,
            };
            var changed = await host.DbAsync(db =>
                db.Set<AuditEntry>().AnyAsync(entry => entry.Id > lastChange, Cancel)
            );
            if (
                !isRight
                || (caller.Name is "stranger" or "nobody" && body.Contains(Secret))
                || (changed && !hasItHere && (call.NamesRecord || !hasRole || call.Handler == "Archive"))
            )
                faults.Add(
                    $"{call} answered {caller.Name} with {(int)status}{(changed ? ", and changed something" : "")}."
                );
            if (changed)
                await UnarchiveAsync(host);
        }

        return faults;
    }

    // A report that is written later would count as the next call's change.
    private static async Task ReportsAreWrittenAsync(TestHost host)
    {
        while (
            await host.DbAsync(db =>
                db.Set<QueuedReport>()
                    .AnyAsync(
                        each => each.State == ReportJobState.Waiting || each.State == ReportJobState.Running,
                        Cancel
                    )
            )
        )
            await Task.Delay(50, Cancel);
    }

    private static async Task FillAsync(TestHost host)
    {
        await host.Admin.ImportAsync(
            $"site,structure,element,commissioned,exposure,cover_mm,mix,concrete_class\n{Secret} site,{Secret} tower,{Secret} shell,1980,XC4,20,{Secret} mix,B25"
        );

        // Before any survey gives a derived defect the first id, which is the one that the walk asks for.
        await AddDefectAndRemarkAsync(host);
        await host.Admin.UploadAsync(
            Invented.DeepSurvey.Replace("Tower,Shell", $"{Secret} tower,{Secret} shell"),
            $"?fileName={Secret}.csv"
        );
        await host.Admin.ImportAsync("site,structure,element,commissioned\nOther,Silo,Wall,1990");
        _ = (
            await host.Admin.SendAsync(
                HttpMethod.Post,
                "inspections/1/photos",
                new ByteArrayContent([.. Pictures.Jpeg(), .. Encoding.UTF8.GetBytes(Secret)])
            )
        ).Json;
        _ = (
            await host.Admin.PostAsync(
                "elements/1/repairs",
                new
                {
                    date = "2023-01-01",
                    kind = "coating",
                    serviceYears = 1,
                    note = Secret,
                }
            )
        ).Json;
        await host.Admin.ForecastsAsync();
        await host.Admin.ImportAsync(
            "structure,element,commissioned"
                + string.Concat("ABCD".Select(row => $"\n{Secret} tower,{Secret} {row}/1,1990"))
        );
        await host.Admin.AddGaugeAsync(name: Secret);
        await host.Admin.AddDrawingAsync(Secret);
        var visit = new
        {
            kind = "general",
            inspector = await host.AddUserAsync("assignee", new(Role.Inspector)),
            date = "2027-01-01",
            note = Secret,
        };
        _ = (await host.Admin.PostAsync("structures/1/assigned-inspections", visit)).Json;
        _ = (await host.Admin.PostAsync("structures/1/reports", new { author = Secret })).Json;
        _ = (await host.Admin.PostAsync("reports/1/approve", new { approver = Secret })).Json;
        await host.Admin.PriceAsync(new { repairEach = 1000 });
        await host.Admin.ApproveAsync(await host.Admin.PlanAsync(new { }, name: $"{Secret} plan"));
        await AttachAsync(host);
    }

    private static async Task AttachAsync(TestHost host) =>
        _ = (await host.Admin.SendFileAsync("works/1/attachments", Encoding.UTF8.GetBytes(Secret))).Json;

    private static async Task AddDefectAndRemarkAsync(TestHost host)
    {
        var seen = new
        {
            date = "2023-06-01",
            kind = "leak",
            severity = "minor",
            reference = Secret,
            note = Secret,
        };
        _ = (await host.Admin.PostAsync("elements/1/defects", seen)).Json;
        _ = (
            await host.Admin.SendFileAsync(
                "defects/1/entries/1/photos",
                [.. Pictures.Jpeg(), .. Encoding.UTF8.GetBytes(Secret)]
            )
        ).Json;
        await host.DbAsync(db =>
        {
            db.Remarks.Add(
                new()
                {
                    ElementId = 1,
                    Date = new(2023, 6, 1),
                    Text = Secret,
                }
            );
            return db.SaveChangesAsync(Cancel);
        });
    }

    private static Task UnarchiveAsync(TestHost host) =>
        host.UsingAsync<AppDb>(async db =>
        {
            await using var write = await WriteTransaction.BeginAsync(db, Cancel);
            foreach (
                var table in new[] { "Sites", "Structures", "Elements", "Inspections", "Repairs", "Drawings", "Gauges" }
            )
                await db.Database.ExecuteSqlRawAsync(
                    string.Concat("UPDATE \"", table, "\" SET \"ArchivedUtc\" = NULL"),
                    Cancel
                );
            if (!await db.Pins.AnyAsync(pin => pin.Id == 1, Cancel))
                db.Pins.Add(
                    new()
                    {
                        Id = 1,
                        DrawingId = 1,
                        ElementId = 1,
                    }
                );

            if (!await db.GaugeExclusions.AnyAsync(period => period.Id == 1, Cancel))
                db.GaugeExclusions.Add(
                    new()
                    {
                        Id = 1,
                        GaugeId = 1,
                        FromUtc = DateTime.UnixEpoch,
                        UntilUtc = DateTime.UnixEpoch,
                        Reason = Secret,
                    }
                );

            if (!await db.WorkAttachments.AnyAsync(file => file.Id == 1, Cancel))
                db.WorkAttachmentFiles.Add(
                    new()
                    {
                        Attachment = new()
                        {
                            Id = 1,
                            WorkId = 1,
                            FileName = Secret,
                            Hash = "",
                            By = Secret,
                        },
                        Content = Encoding.UTF8.GetBytes(Secret),
                    }
                );

            await write.CommitAsync(Cancel);
        });

    private sealed record Call(string Method, string Route, string? Handler, bool IsOpen, bool NamesRole)
    {
        public bool IsApi =>
            Route.StartsWith("api/", StringComparison.Ordinal) || Route.StartsWith("live", StringComparison.Ordinal);

        public bool NamesRecord =>
            Regex.IsMatch(
                Route,
                @"\{(site|structure|element|inspection|import|alert|mix|plan|work|drawing|report|defect|remark|assignment|gauge)Id"
            )
            || Handler == "Save";

        public string Url => "/" + Regex.Replace(Route, @"\{\**(\w+)([^}]*)\}", part => part.Groups[1].Value switch
                {
                    "method" => "porosity",
                    "table" => "readings",
                    "documentName" => "v1",
                    "path" => "",
                    _ => part.Groups[2].Value == ":guid" ? $"{Guid.Empty}" : "1",
                }) + $"?format=csv{(Handler is null ? "" : $"&handler={Handler}")}{(Handler == "Save" ? "&elementId=1" : "")}{(IsApi ? "" : "&photoId=1&inspectionId=1&repairId=1&readingId=1&reportId=1&shown=1&pinId=1&defectId=1&entryId=1&remarkId=1&attachmentId=1&resetId=1&exclusionId=1")}";

        public static IEnumerable<Call> AllOf(RouteEndpoint endpoint)
        {
            var (route, data) = (endpoint.RoutePattern.RawText!.Trim('/'), endpoint.Metadata);
            var call = new Call(
                "GET",
                route,
                null,
                data.GetMetadata<IAllowAnonymous>() is not null,
                SiteAccess.RoleOf(endpoint) is not null
            );
            if (
                data.GetMetadata<StaticAssetDescriptor>() is not null
                || route.StartsWith("{**path:file}", StringComparison.Ordinal)
            )
                return [];
            if (data.GetMetadata<CompiledPageActionDescriptor>() is { } page)
                return page
                    .HandlerMethods.Select(handler =>
                        call with
                        {
                            Method = handler.HttpMethod.ToUpperInvariant(),
                            Handler = handler.Name,
                        }
                    )
                    .Append(call)
                    .Distinct();
            return (data.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method =>
                call with
                {
                    Method = method,
                }
            );
        }

        public override string ToString() => $"{Method} {Route}{(Handler is null ? "" : "?" + Handler)}";
    }

    /// <summary>One person, with a session for pages and a token for routes.</summary>
    private sealed record Caller(string Name, SiteRole[] Roles, Api Api, Session Session)
    {
        private static readonly (string, string)[] Form =
        [
            ("name", "New"),
            ("commissioned", "1980"),
            ("revision", "0"),
            ("date", "2024-01-01"),
            ("repair", "Replacement"),
            ("until", "2027-01-01"),
            ("reason", "Wet"),
            ("archived", "true"),
        ];

        public static async Task<Caller> OfAsync(TestHost host, string name, params SiteRole[] roles)
        {
            var email = await host.AddUserAsync(name, roles is [] ? new(Role.Admin) : new(null, roles));
            return new(
                name,
                roles,
                roles is [] ? host.Admin : await host.ApiAsync(roles[0].Role, roles[0].SiteId),
                await Session.OfAsync(host, email)
            );
        }

        public Task<Answer> SendAsync(Call call, string body) =>
            call switch
            {
                { IsApi: true } => Api.SendAsync(
                    new(call.Method),
                    call.Url,
                    call.Method == "GET" ? null : new StringContent(body, Encoding.UTF8, "application/json")
                ),
                { Method: "GET" } => Session.GetAsync(call.Url),
                _ => Session.PostAsync(
                    call.Url,
                    call.Route == "assets" ? [.. Form, ("kind", "Element"), ("id", "1")] : Form
                ),
            };
    }
}
