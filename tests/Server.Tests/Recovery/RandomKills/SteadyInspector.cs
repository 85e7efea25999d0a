using System.Net.Http.Json;
using System.Text;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>
/// Sends invented records without end, as a careful client would: what got no answer is sent again, and what was
/// acknowledged never is. Each tower gets a register, a survey that makes its walls overdue, and one typed reading.
/// </summary>
internal sealed class SteadyInspector
{
    public const int Walls = 3;

    /// <summary>A sound element that comes with the first register, and is left to <see cref="SteadyEngineer"/>.</summary>
    public const int SlabId = Walls + 1;

    private const int Spots = 20;
    private const int StepsPerTower = 3;

    private int step;
    private Guid draftKey = Guid.NewGuid();

    public bool IsAwaitingAnswer { get; private set; }

    public bool IsBetweenTowers => step % StepsPerTower == 0;

    public int TowerCount => step / StepsPerTower;

    /// <summary>The location of each acknowledged reading, which no two share.</summary>
    public List<string> Acknowledged { get; } = [];

    /// <exception cref="HttpRequestException">When the server has died.</exception>
    public async Task SendNextAsync(HttpClient http, CancellationToken cancel)
    {
        IsAwaitingAnswer = true;
        try
        {
            Acknowledged.AddRange(
                await (
                    (step % StepsPerTower) switch
                    {
                        0 => RegisterAsync(http, cancel),
                        1 => SurveyAsync(http, cancel),
                        _ => TypeAsync(http, cancel),
                    }
                )
            );
            step++;
        }
        finally
        {
            IsAwaitingAnswer = false;
        }
    }

    private static async Task PostAsync(HttpClient http, string path, HttpContent content, CancellationToken cancel)
    {
        using var response = await http.PostAsync(path, content, cancel);
        if (!response.IsSuccessStatusCode)
            throw new InvalidOperationException($"{path}: {await response.Content.ReadAsStringAsync(cancel)}");
    }

    private static Task ImportAsync(
        HttpClient http,
        string header,
        IEnumerable<string> rows,
        CancellationToken cancel
    ) =>
        PostAsync(
            http,
            "imports",
            new ByteArrayContent(Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header)))),
            cancel
        );

    private async Task<string[]> RegisterAsync(HttpClient http, CancellationToken cancel)
    {
        var rows = Enumerable.Range(0, Walls).Select(wall => $"T{TowerCount},W{wall},1980-01-01,XC4,B25,20");
        if (TowerCount == 0)
            rows = rows.Append("Yard,Slab,2000-01-01,XC1,B35,45");
        await ImportAsync(http, "structure,element,commissioned,exposure,concrete_class,cover_mm", rows, cancel);
        return [];
    }

    private async Task<string[]> SurveyAsync(HttpClient http, CancellationToken cancel)
    {
        string[] locations = [.. Enumerable.Range(0, Walls * Spots).Select(spot => $"T{TowerCount}P{spot}")];
        var rows = locations.Select(
            (location, spot) => $"T{TowerCount},W{spot / Spots},2022-01-01,carbonation,{17 + spot % 3},{location}"
        );
        await ImportAsync(http, "structure,element,date,quantity,value,location", rows, cancel);
        return locations;
    }

    private async Task<string[]> TypeAsync(HttpClient http, CancellationToken cancel)
    {
        var location = $"T{TowerCount}typed";
        var inspection = new
        {
            date = "2023-01-01",
            draftKey,
            readings = new[]
            {
                new
                {
                    quantity = "cover",
                    value = 20,
                    location,
                },
            },
        };

        // SQLite gives the ids in order, and takes back those of a transaction that was killed.
        var firstWallId = TowerCount == 0 ? 1 : SlabId + (TowerCount - 1) * Walls + 1;
        await PostAsync(http, $"elements/{firstWallId}/inspections", JsonContent.Create(inspection), cancel);
        draftKey = Guid.NewGuid();
        return [location];
    }
}
