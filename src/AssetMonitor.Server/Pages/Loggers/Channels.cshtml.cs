using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Loggers;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Loggers;

[Authorize(Policies.Inspector)]
internal sealed class ChannelsModel(Uploads uploads, LoadPlanner planner, LoggerLoader loader, LoggerTies ties)
    : FormPage
{
    public Guid Id { get; private set; }
    public string FileName { get; private set; } = "";
    public LoadPlan Plan { get; private set; } = null!;
    public IReadOnlyList<Gauge> Gauges { get; private set; } = [];
    public LoggerFileResult? Loaded { get; private set; }
    public ImportRefusedException? Refusal { get; private set; }

    public FileChannel? OnlyThermometer =>
        Plan.File.Channels.Where(channel => channel.IsThermometer).ToArray() is [var only] ? only : null;

    public async Task<IActionResult> OnGetAsync(Guid id, int? gauge, CancellationToken cancel)
    {
        var upload = await uploads.OneAsync(id, User.Name(), cancel);
        (Id, FileName, Gauges) = (id, upload.FileName, await ties.GaugesAsync(cancel));
        try
        {
            var gaugeId = Gauges.Any(each => each.Id == gauge) ? gauge : null;
            Plan = await planner.PlanAsync(new(upload.FileName, upload.Content) { GaugeId = gaugeId }, cancel);
        }
        catch (ImportRefusedException refusal)
        {
            Refusal = refusal;
        }
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(Guid id, DateOrder? dateOrder, bool replaces, CancellationToken cancel)
    {
        await OnGetAsync(id, gauge: null, cancel);
        if (Refusal is not null)
            return Page();

        return await AttemptAsync(async () =>
        {
            var chosen = PostedTies().ToArray();
            InputGuard.Require(chosen.Length > 0, "", $"Choose the gauge of at least one channel.");
            Plan = await planner.PlanAsync(
                Plan.Request with
                {
                    Ties = chosen,
                    DateOrder = dateOrder,
                    Replaces = replaces,
                },
                cancel
            );
            if (Plan.Questions.Count > 0)
                throw new InputException([.. Plan.Questions.Select(question => new InputProblem("", question))]);
            Loaded = await loader.LoadAsync(Plan, cancel);
            return Page();
        });
    }

    private IEnumerable<ChosenTie> PostedTies()
    {
        foreach (var (index, channel) in Plan.File.Channels.Index())
        {
            string? posted = Request.Form[$"gauge.{index}"];
            if (string.IsNullOrEmpty(posted))
                continue;
            var gauge = Gauges.FirstOrDefault(each => $"{each.Id}" == posted)
                ?? throw new InputException(
                    "",
                    Message.Of($"The gauge that you chose for \"{channel.Name}\" is no longer there. Choose another.")
                );
            yield return new(channel.Name, gauge.Id, Request.Form[$"thermometer.{index}"]);
        }
    }
}
