namespace AssetMonitor.Server.Tests.Support;

/// <summary>The steps of planning that many tests take, on site 1.</summary>
internal static class PlanCalls
{
    public static async Task PriceAsync(this Api api, object costs, int siteId = 1)
    {
        var site = (await api.GetAsync("sites")).AsArray().Single(each => each.Num("id") == siteId)!["site"];
        _ = (
            await api.PutAsync(
                $"sites/{siteId}",
                new
                {
                    name = site.Str("name"),
                    revision = site.Num("revision"),
                    costs,
                }
            )
        ).Json;
    }

    public static async Task<JsonNode> PlanAsync(this Api api, object terms, string? name = null) =>
        await api.CalculatedAsync((await api.PostAsync("sites/1/plans", new { name, terms })).Json);

    public static async Task<JsonNode> CalculatedAsync(this Api api, JsonNode plan)
    {
        var path = $"plans/{plan["id"]}";
        await EventuallyAsync(
            async () => (await api.GetAsync(path)).Str("state") is not ("waiting" or "running"),
            "the plan is calculated",
            isCostly: true
        );
        return await api.GetAsync(path);
    }

    public static async Task<JsonNode> ApproveAsync(this Api api, JsonNode plan) =>
        (await api.PostAsync($"plans/{plan["id"]}/approve", new { revision = plan.Num("revision") })).Json;

    public static async Task<JsonNode[]> EntriesAsync(this Api api, JsonNode plan, string query = "") =>
        (await api.GetAsync($"plans/{plan["id"]}/entries{query}")).List("items");
}
