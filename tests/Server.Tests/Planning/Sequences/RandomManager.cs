using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>Plans, orders, closes and takes back work at random on an invented site, by the routes.</summary>
internal sealed class RandomManager(TestHost host, int seed, int siteId, int[] elementIds, int[] structureIds)
{
    private readonly Random random = new(seed);
    private readonly List<string> story = [];
    private readonly List<string> archived = [];
    private WorkRecords records = new([], [], []);

    private Api Api => host.Admin;

    private DateOnly Today => DateOnly.FromDateTime(host.Clock.Now.UtcDateTime);

    /// <summary>Three damaged walls, whose repairs cost 1,000, 3,000 and 9,000. The last is too dear for most years.</summary>
    public static async Task<RandomManager> OfNewSiteAsync(TestHost host, int seed)
    {
        (string Structure, string Name, int AreaM2)[] walls =
        [
            ("Tower", "Shell", 10),
            ("Tower", "Ring", 30),
            ("Quay", "Face", 90),
        ];
        var register = walls.Select(wall =>
            $"\nS{seed},{wall.Structure},{wall.Name},1980-01-01,XC4,B35,35,{wall.AreaM2}"
        );
        var survey = walls.Select(wall => $"\nS{seed},{wall.Structure},{wall.Name},2026-01-01,damage,30");
        _ = (
            await host.Admin.UploadAsync(
                "site,structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2" + string.Concat(register)
            )
        ).Json;
        _ = (await host.Admin.UploadAsync("site,structure,element,date,quantity,value" + string.Concat(survey))).Json;
        var elements = await host.DbAsync(db =>
            db.Elements.Include(each => each.Structure)
                .Where(each => each.Structure.Site.Name == $"S{seed}")
                .OrderBy(each => each.Id)
                .ToListAsync(Cancel)
        );
        var siteId = elements[0].Structure.SiteId;
        await host.Admin.PriceAsync(PlannedPlant.Costs, siteId);
        return new(
            host,
            seed,
            siteId,
            [.. elements.Select(each => each.Id)],
            [.. elements.Select(each => each.StructureId).Distinct()]
        );
    }

    public async Task RunAsync(int stepCount)
    {
        Func<Task<Answer>?>[] actions =
        [
            Plan,
            PlanAgain,
            Fix,
            Approve,
            Approve,
            Approve,
            Close,
            Close,
            Close,
            Close,
            Correct,
            Reopen,
            Withdraw,
            RecordByHand,
            SetState,
            SetState,
            Raise,
            Archive,
            Restore,
            Restore,
        ];
        await SettleAsync();
        while (story.Count < stepCount)
        {
            if (actions[random.Next(actions.Length)]() is not { } sent)
                continue;
            var (answer, before) = (await sent, records.ToString());
            story[^1] += $" → {(int)answer.Status}";
            await SettleAsync();

            Require(answer.Status < HttpStatusCode.InternalServerError, answer.Body);
            Require(
                answer.Status < HttpStatusCode.BadRequest || records.ToString() == before,
                "A refusal changed something"
            );
            Require(!records.Breaches().Any(), string.Join("; ", records.Breaches()));
        }
    }

    private void Require(bool holds, string breach) =>
        Assert.True(holds, $"Seed {seed}: {breach}\n{string.Join('\n', story)}\n{records}");

    private async Task SettleAsync()
    {
        host.Clock.Now += TimeSpan.FromHours(5);
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        await host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        records = await WorkRecords.OfAsync(host, siteId);
    }

    private T? AnyOf<T>(IEnumerable<T> items)
        where T : class => items.ToArray() is { Length: > 0 } all ? all[random.Next(all.Length)] : null;

    private int AnyElementId() => elementIds[random.Next(elementIds.Length)];

    private StoredPlan? AnyDraft() => AnyOf(records.Plans.Where(plan => !plan.IsKept));

    private PlannedWork? AnyWork(params WorkState[] states) =>
        AnyOf(records.Works.Where(work => work.Action == PlanAction.Repair && states.Contains(work.State)));

    private Task<Answer> Send(HttpMethod method, string path, object? body = null)
    {
        story.Add($"{method} {path} {(body is null ? "" : System.Text.Json.JsonSerializer.Serialize(body))}");
        return Api.SendAsync(method, path, body is null ? null : System.Net.Http.Json.JsonContent.Create(body));
    }

    private Task<Answer> Post(string path, object? body = null) => Send(HttpMethod.Post, path, body);

    private Task<Answer> Plan() =>
        Post(
            $"sites/{siteId}/plans",
            new
            {
                terms = new { budget = new[] { 4000, 6000, 20_000 }[random.Next(3)], years = 6 },
                fromPlanId = random.Next(2) == 0 ? AnyOf(records.Plans)?.Id : null,
            }
        );

    private Task<Answer>? PlanAgain() => AnyDraft() is { } plan ? Post($"plans/{plan.Id}/run") : null;

    private Task<Answer>? Fix() =>
        AnyDraft() is { } plan && AnyElementId() is var id && !records.IsRepaired(id)
            ? Post(
                $"plans/{plan.Id}/rules",
                new
                {
                    elementIds = new[] { id },
                    action = "repair",
                    kind = "fix",
                    year = 2027 + random.Next(3),
                }
            )
            : null;

    private Task<Answer>? Approve() =>
        AnyDraft() is { } plan ? Post($"plans/{plan.Id}/approve", new { revision = plan.Revision }) : null;

    private Task<Answer>? Close() =>
        AnyWork(WorkState.Approved, WorkState.Started) is { } work
            ? Post(
                $"works/{work.Id}/close",
                new
                {
                    date = Today,
                    realCost = 100.01 * random.Next(1, 99),
                    elementIds = random.Next(3) == 0 ? new[] { AnyOf(work.Elements)!.ElementId } : null,
                    revision = work.Revision,
                }
            )
            : null;

    private Task<Answer>? Correct() =>
        AnyWork(WorkState.Done) is { } work
            ? Post(
                $"works/{work.Id}/correct",
                new
                {
                    date = work.Date.AddDays(-random.Next(2)),
                    realCost = random.Next(1, 9999),
                    revision = work.Revision,
                }
            )
            : null;

    private Task<Answer>? Reopen() =>
        AnyWork(WorkState.Done, WorkState.Cancelled) is { } work
            ? Post(
                $"works/{work.Id}/reopen",
                new { keepsRecordedRepairs = random.Next(2) == 0, revision = work.Revision }
            )
            : null;

    private Task<Answer>? Withdraw() =>
        AnyOf(records.Repairs) is { } repair
            ? Send(HttpMethod.Delete, $"elements/{repair.ElementId}/repairs/{repair.Id}")
            : null;

    private Task<Answer>? RecordByHand()
    {
        var id = AnyElementId();
        var work = AnyOf(
            records.Works.Where(each =>
                each is { IsOpen: true, Action: PlanAction.Repair } && each.Elements.Exists(row => row.ElementId == id)
            )
        );
        var closes = work is not null && random.Next(2) == 0 ? $"?closesWorkId={work.Id}" : "";
        return records.IsRepaired(id)
            ? null
            : Post(
                $"elements/{id}/repairs{closes}",
                new
                {
                    date = Today.AddDays(-1),
                    kind = "cover-replacement",
                    cost = random.Next(1, 9999),
                }
            );
    }

    private Task<Answer>? SetState() =>
        AnyWork(WorkState.Approved, WorkState.Started, WorkState.Cancelled) is { } work
            ? Send(
                HttpMethod.Put,
                $"works/{work.Id}",
                new
                {
                    owner = "A firm",
                    date = work.Date,
                    state = new[] { "approved", "started", "cancelled" }[random.Next(3)],
                    revision = work.Revision,
                }
            )
            : null;

    private Task<Answer>? Raise() =>
        AnyElementId() is var id && !records.IsRepaired(id)
            ? Post("works", new { elementIds = new[] { id }, action = "repair" })
            : null;

    private Task<Answer> Archive()
    {
        var path =
            random.Next(2) == 0
                ? $"elements/{AnyElementId()}"
                : $"structures/{structureIds[random.Next(structureIds.Length)]}";
        archived.Add(path);
        return Send(HttpMethod.Delete, path);
    }

    private Task<Answer>? Restore() =>
        AnyOf(archived) is { } path && archived.Remove(path) ? Post($"{path}/restore") : null;
}
