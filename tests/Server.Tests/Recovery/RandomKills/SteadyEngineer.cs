using System.Net.Http.Json;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>
/// Records an invented defect, raises a work for it and closes that work, without end. What got no answer is sent
/// again as it was. Only then may it be refused, and the engineer reads whether the first try was stored.
/// </summary>
internal sealed class SteadyEngineer
{
    private const int RealCost = 900;
    private static readonly DateOnly FirstDay = new(2001, 1, 1);

    private Guid draftKey = Guid.NewGuid();
    private int defectId;
    private JsonNode? work;
    private bool lacksAnswer;

    /// <summary>The marks of what was acknowledged. A defect, its work and its closing share one.</summary>
    public List<string> Defects { get; } = [];

    public List<string> Works { get; } = [];

    public List<string> Closings { get; } = [];

    /// <summary>How many repeats were refused because their first try had been stored.</summary>
    public int RefusedRepeats { get; private set; }

    public bool IsAwaitingAnswer { get; private set; }

    public bool IsBetweenDefects => Defects.Count == Closings.Count;

    private string Mark => $"D{Closings.Count}";

    private DateOnly SeenOn => FirstDay.AddDays(2 * Closings.Count);

    /// <exception cref="HttpRequestException">When the server has died.</exception>
    public async Task SendNextAsync(HttpClient http, CancellationToken cancel)
    {
        var isRepeat = lacksAnswer;
        (lacksAnswer, IsAwaitingAnswer) = (true, true);
        try
        {
            if (IsBetweenDefects)
                await RecordAsync(http, cancel);
            else if (Works.Count < Defects.Count)
                await RaiseAsync(http, isRepeat, cancel);
            else
                await CloseAsync(http, isRepeat, cancel);
            lacksAnswer = false;
        }
        finally
        {
            IsAwaitingAnswer = false;
        }
    }

    private static async Task<JsonNode> BodyOfAsync(HttpResponseMessage response, CancellationToken cancel)
    {
        var body = await response.Content.ReadAsStringAsync(cancel);
        return response.IsSuccessStatusCode
            ? JsonNode.Parse(body)!
            : throw new InvalidOperationException(
                $"{response.RequestMessage!.RequestUri}: {response.StatusCode} {body}"
            );
    }

    private static bool IsRefusal(HttpResponseMessage response) => (int)response.StatusCode is 409 or 422;

    private static async Task<JsonNode> ReadAsync(HttpClient http, string path, CancellationToken cancel)
    {
        using var response = await http.GetAsync(path, cancel);
        return await BodyOfAsync(response, cancel);
    }

    private async Task RecordAsync(HttpClient http, CancellationToken cancel)
    {
        // With isNew, only the key keeps a repeat from beginning a second defect.
        var seen = new
        {
            date = SeenOn,
            kind = "spall",
            severity = "minor",
            location = Mark,
            isNew = true,
            draftKey,
        };
        using var response = await http.PostAsJsonAsync($"elements/{SteadyInspector.SlabId}/defects", seen, cancel);
        var awaitsRegister = Defects.Count == 0 && (int)response.StatusCode == 404;
        if (awaitsRegister)
            return;

        defectId = (int)(await BodyOfAsync(response, cancel))["defectId"]!;
        draftKey = Guid.NewGuid();
        Defects.Add(Mark);
    }

    private async Task RaiseAsync(HttpClient http, bool isRepeat, CancellationToken cancel)
    {
        var order = new
        {
            defectIds = new[] { defectId },
            action = "patch",
            orderNumber = Mark,
        };
        using var response = await http.PostAsJsonAsync("works", order, cancel);
        if (isRepeat && IsRefusal(response))
        {
            var open = (await ReadAsync(http, $"defects/{defectId}/works", cancel)).AsArray().Single()!;
            work = (await ReadAsync(http, $"works/{open["id"]}", cancel))["work"];
            RefusedRepeats++;
        }
        else
            work = (await BodyOfAsync(response, cancel))["work"];
        Works.Add(Mark);
    }

    private async Task CloseAsync(HttpClient http, bool isRepeat, CancellationToken cancel)
    {
        var closing = new
        {
            date = SeenOn.AddDays(1),
            realCost = RealCost,
            revision = (int)work!["revision"]!,
        };
        using var response = await http.PostAsJsonAsync($"works/{work["id"]}/close", closing, cancel);
        var isRefusedRepeat = isRepeat && IsRefusal(response);
        var closed = await (
            isRefusedRepeat ? ReadAsync(http, $"works/{work["id"]}", cancel) : BodyOfAsync(response, cancel)
        );
        if ($"{closed["work"]!["state"]}" != "done")
            throw new InvalidOperationException($"The work for {Mark} is not closed: {closed}");
        RefusedRepeats += isRefusedRepeat ? 1 : 0;
        Closings.Add(Mark);
    }
}
