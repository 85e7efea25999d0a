namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>Collects each different button: on every page, on those that they link to, and on those that forms lead to.</summary>
internal sealed class FormFinder(PageHandlers handlers)
{
    // A page's buttons differ with its record, such as a draft or an approved plan.
    private const int MostRecordsOfPage = 4;

    private readonly HashSet<string> names = [];
    private readonly HashSet<string> seen = [];
    private readonly Dictionary<string, int> counts = [];

    /// <summary>It grows while its buttons are tried.</summary>
    public List<FormRoute> Found { get; } = [];

    public async Task WalkAsync(FormTab tab, Situation situation, IEnumerable<string> firstAddresses)
    {
        var waiting = new Queue<string>(firstAddresses);
        while (waiting.TryDequeue(out var address))
        {
            var isPage =
                !address.Contains("handler=", StringComparison.OrdinalIgnoreCase)
                && !address.StartsWith("/exports", StringComparison.Ordinal);
            if (!isPage || handlers.PageOf(address) is not { } page || !seen.Add(address))
                continue;

            var kind = page + string.Concat(address.Split('?', '&').Skip(1).Select(pair => pair.Split('=')[0]).Take(1));
            if (
                (counts[kind] = counts.GetValueOrDefault(kind) + 1) > MostRecordsOfPage
                || await tab.AskAsync<Read?>("read", address) is not { } read
            )
                continue;

            Add(read.Buttons.Select(button => new FormRoute(situation, read.Address, [], button)));
            foreach (var link in read.Links)
                waiting.Enqueue(link);
        }
    }

    /// <summary>Takes the new buttons of the page that a form has just led to.</summary>
    public async Task LookAfterAsync(FormTab tab, FormRoute sent, FormOutcome outcome)
    {
        var buttons = Array.FindAll(await tab.AskAsync<FormButton[]>("buttons"), button =>
            !names.Contains(button.Name)
        );
        if (buttons.Length == 0)
            return;

        var way = outcome.IsPosted
            ? sent with
            {
                Steps = [.. sent.Steps, sent.Button],
            }
            : sent with
            {
                Situation = await tab.SituationAsync(),
                Address = outcome.Address,
                Steps = [],
            };
        Add(buttons.Select(button => way with { Button = button }));
    }

    private void Add(IEnumerable<FormRoute> routes) =>
        Found.AddRange(routes.Where(route => names.Add(route.Button.Name)));

    private sealed record Read(string Address, FormButton[] Buttons, string[] Links);
}
