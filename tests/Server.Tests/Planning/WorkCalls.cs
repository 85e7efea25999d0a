using System.Text.Json;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>A script's calls on works. Each change is sent with the revision that the work has now.</summary>
internal static class WorkCalls
{
    public static async Task<int> RaiseAsync(this Api api, object asked) =>
        (int)(await api.PostAsync("works", asked)).Json["work"].Num("id");

    public static async Task<JsonNode> WorkAsync(this Api api, int workId) =>
        (await api.GetAsync($"works/{workId}"))["work"]!;

    public static async Task<Answer> OnWorkAsync(this Api api, int workId, string verb, object? values = null) =>
        await api.PostAsync($"works/{workId}/{verb}", await WithRevisionAsync(api, workId, values));

    public static Task<Answer> CloseWorkAsync(this Api api, int workId, double realCost, string date = "2026-12-18") =>
        api.OnWorkAsync(workId, "close", new { date, realCost });

    public static async Task<Answer> SetWorkStateAsync(this Api api, int workId, string state) =>
        await api.PutAsync(
            $"works/{workId}",
            await WithRevisionAsync(
                api,
                workId,
                new
                {
                    owner = "A firm",
                    date = "2027-06-01",
                    state,
                }
            )
        );

    /// <summary>Each as its kind, date and cost.</summary>
    public static async Task<string[]> RepairLinesAsync(this Api api, int elementId) =>
        [
            .. (await api.GetAsync($"elements/{elementId}/repairs"))
                .AsArray()
                .Select(each => each!["repair"]!)
                .Select(repair => $"{repair["kind"]} {repair["date"]} {repair["cost"]}".Trim())
                .Order(StringComparer.Ordinal),
        ];

    public static async Task WithdrawRepairAsync(this Api api, int elementId)
    {
        var repair = (await api.GetAsync($"elements/{elementId}/repairs"))[0]!;
        _ = (await api.SendAsync(HttpMethod.Delete, $"elements/{elementId}/repairs/{repair["id"]}")).Json;
    }

    /// <summary>Each as its id, state, count of elements and real cost.</summary>
    public static async Task<string[]> WorkLinesAsync(this Api api, string query = "") =>
        [
            .. (await api.GetAsync($"works{query}"))
                .List("items")
                .OrderBy(work => work.Num("id"))
                .Select(work => $"{work["id"]} {work["state"]} {work["elementCount"]} {work["realCost"]}".Trim()),
        ];

    public static string Warnings(this Answer answer) =>
        string.Join('\n', answer.Json.List("warnings").Select(each => $"{each}"));

    public static string Refusal(this Answer answer) => answer.Errors[0].Str("message");

    private static async Task<JsonNode> WithRevisionAsync(Api api, int workId, object? values)
    {
        var body = JsonSerializer.SerializeToNode(values ?? new { })!;
        body["revision"] = (int)(await api.WorkAsync(workId)).Num("revision");
        return body;
    }
}
