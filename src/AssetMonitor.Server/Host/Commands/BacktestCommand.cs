using System.CommandLine;
using System.Globalization;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Host.Commands;

internal static class BacktestCommand
{
    /// <summary>What the route gives, with all the surveys. Its ids count the files' sites and elements from 1.</summary>
    private sealed record Output : TrackRecordView
    {
        public Output(TrackRecordView record, ScoredSurveyView[] surveys)
            : base(record) => Surveys = surveys;

        public IReadOnlyList<ScoredSurveyView> Surveys { get; }
    }

    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json")
        {
            Description = "Print the track record and every survey's score as JSON.",
        };
        var command = new Command(
            "backtest",
            "Score each survey in some files against the forecast from what came before it, with no server or database."
        )
        {
            json,
        };
        var offline = new OfflineForecasts(command);
        command.SetAction(
            async (parsed, cancel) =>
            {
                var settings = Settings.Forecast(Settings.Load(folder: null));
                var plant = await offline.LoadAsync(parsed, terminal, cancel);
                var output = Run([.. plant.Families(settings)], offline.DayOf(parsed), settings, cancel);
                if (parsed.GetValue(json))
                    terminal.WriteJson(output);
                else
                    WriteTable(terminal, output);
            }
        );
        return command;
    }

    private static Output Run(
        (Element Element, ForecastInput Input)[][] families,
        DateOnly asOf,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        Element[] elements = [.. families.SelectMany(family => family, (_, member) => member.Element)];
        var elementIds = elements.Index().ToDictionary(each => each.Item, each => each.Index + 1);
        List<Site> sites = [.. elements.Select(element => element.Structure.Site).Distinct()];
        StoredScore[] scores =
        [
            .. families
                .AsParallel()
                .AsOrdered()
                .WithCancellation(cancel)
                .SelectMany(family =>
                    Backtest
                        .Run([.. family.Select(member => member.Input.KnownOn(asOf))], settings)
                        .Select(each => new StoredScore(each.Score)
                        {
                            FamilyId = elementIds[family[0].Element],
                            ElementId = elementIds[family[each.Member].Element],
                            SiteId = sites.IndexOf(family[0].Element.Structure.Site) + 1,
                        })
                ),
        ];
        return new(
            TrackRecordView.Of(scores, sites.Select((site, index) => (index + 1, site.Name))),
            [
                .. from score in scores
                where score.Evidence is not null
                orderby score.DeviationSds descending
                let element = elements[score.ElementId - 1]
                select ScoredSurveyView.Of(score, element.Structure.Name, element.Name),
            ]
        );
    }

    private static void WriteTable(Terminal terminal, TrackRecordView record)
    {
        if (record.Items.Count == 0)
            terminal.Out.WriteLine(TrackRecordWords.Nothing);
        else
            terminal.WriteTable([
                [
                    "Site",
                    "Quantity",
                    "Forecast from",
                    "Surveys",
                    "Readings",
                    "In the 90% band",
                    "Median ratio",
                    "Outcome",
                ],
                .. from site in record.Sites
                from item in site.Items
                from kind in item.ByEvidence
                select new[]
                {
                    site.Site,
                    $"{Labels.Of(item.Quantity)}",
                    $"{TrackRecordWords.SourceOf(kind.Evidence)}",
                    kind.Count.ToString(CultureInfo.InvariantCulture),
                    kind.ReadingCount.ToString(CultureInfo.InvariantCulture),
                    kind.InsidePct.ToString("0'%'", CultureInfo.InvariantCulture),
                    kind.MedianRatio.ToString("0.00", CultureInfo.InvariantCulture),
                    $"{Labels.Of(kind.Verdict)}",
                },
            ]);

        foreach (
            var remark in record.Sites.SelectMany(site => site.Warnings).Concat(TrackRecordWords.Omissions(record))
        )
            terminal.Out.WriteLine($"\n{remark}");
    }
}
