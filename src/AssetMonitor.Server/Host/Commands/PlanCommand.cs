using System.CommandLine;
using System.Globalization;
using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;

namespace AssetMonitor.Server.Host.Commands;

internal static class PlanCommand
{
    public static Command Create(Terminal terminal)
    {
        var costs = new Option<string>("--costs")
        {
            Description = "A JSON file with costs, and optionally sites, structures, estimates and terms.",
            HelpName = "FILE",
            Required = true,
        };
        var budget = new Option<string?>("--budget")
        {
            Description = "The budget for each year. By default there is no limit.",
            HelpName = "SUM",
        };
        var years = new Option<long?>("--years")
        {
            Description = "The length of the plan. By default 15.",
            HelpName = "N",
        };
        var output = new Option<string?>("--out")
        {
            Description = "Also write the whole plan to a new .xlsx or .pdf file.",
            HelpName = "FILE",
        };
        var json = new Option<bool>("--json") { Description = "Print the whole plan as JSON." };
        var command = new Command(
            "plan",
            "Plan the work on a register's elements under a budget, with no server or database."
        )
        {
            costs,
            budget,
            years,
            output,
            json,
        };
        var offline = new OfflineForecasts(command);
        command.SetAction(
            async (parsed, cancel) =>
            {
                var (day, settings) = (offline.DayOf(parsed), Settings.Forecast(Settings.Load(folder: null)));
                var file = (PlanFile)
                    JsonInput.Read(
                        typeof(PlanFile),
                        await terminal.ReadFileAsync(parsed.GetRequiredValue(costs), cancel)
                    );
                InputGuard.Check(file);
                var terms = (
                    file.Terms with
                    {
                        Budget = Sums.ParseOptional(parsed.GetValue(budget)) ?? file.Terms.Budget,
                        Years = parsed.GetValue(years) ?? file.Terms.Years,
                    }
                ).CheckedOn(day);
                var path = parsed.GetValue(output);
                var format = path is null ? default : FormatOf(path);

                var input = file.InputOf(
                    await offline.RunAsync(parsed, terminal, settings, cancel),
                    day,
                    terms,
                    settings
                );
                var (result, places) = (Planner.Plan(input, report: null, cancel), PlacesOf(input));
                if (path is not null)
                    await File.WriteAllBytesAsync(
                        path,
                        PlanDocument.Of(new(), "Plan", "", terms, result, places).Write(format, new()).Content,
                        cancel
                    );
                if (parsed.GetValue(json))
                    WriteJson(terminal, terms, result, places);
                else
                    WriteText(terminal, terms, result, places);
            }
        );
        return command;
    }

    private static ReportFormat FormatOf(string path)
    {
        var ending = Path.GetExtension(path).ToLowerInvariant();
        InputGuard.Require(ending is ".xlsx" or ".pdf", "--out", $"Give a name that ends in .xlsx or .pdf.");
        InputGuard.Require(!File.Exists(path), "--out", $"{path} exists, and is never overwritten.");
        return ending == ".pdf" ? ReportFormat.Pdf : ReportFormat.Xlsx;
    }

    private static PlanPlaces PlacesOf(PlanInput input) =>
        PlanPlaces.None with
        {
            Structures = input
                .Subjects.Select(subject => subject.Structure)
                .DistinctBy(structure => structure.Id)
                .ToDictionary(structure => structure.Id, structure => (structure.Site!.Name, (string?)null)),
        };

    private static void WriteJson(Terminal terminal, PlanTerms terms, PlanResult result, PlanPlaces places) =>
        terminal.WriteJson(
            new
            {
                Headline = PlanWords.HeadlineOf(terms, result.Summary),
                Terms = terms,
                result.Summary,
                Works = result.Details.Works.Select(entry => EntryView.Of(entry, places)),
                result.Details.Setups,
                Deferred = result.Details.Deferred.Select(entry => EntryView.Of(entry, places)),
                Reserves = result.Details.Reserves.Select(entry => EntryView.Of(entry, places)),
            }
        );

    private static void WriteText(Terminal terminal, PlanTerms terms, PlanResult result, PlanPlaces places)
    {
        var (summary, details) = result;
        terminal.Out.WriteLine($"{PlanWords.HeadlineOf(terms, summary)}\n");
        var hasSites = summary.Sites.Count > 1;
        var rows = details
            .Works.Concat(details.Deferred)
            .Select(entry =>
                new[]
                {
                    entry.Year?.ToString(CultureInfo.InvariantCulture) ?? "undone",
                    hasSites ? $"{places.SiteOf(entry.StructureId)}, {entry.Structure}" : entry.Structure,
                    entry.Element,
                    ApiJson.NameOf(entry.Action),
                    entry.Cost?.ToString("0", CultureInfo.InvariantCulture) ?? "not costed",
                    entry.Deadline.ToString("O", CultureInfo.InvariantCulture),
                    Labels.Of(entry.Evidence).ToString(),
                    string.Concat(PlanWords.RemarksOn(EntryView.Of(entry)).Select(remark => $"{remark}. "))
                        + Labels.Of(entry.Timing),
                }
            );
        terminal.WriteTable([
            ["Year", "Structure", "Element", "Action", "Cost", "Deadline", "Basis", "Why this year"],
            .. rows,
        ]);
        if (hasSites)
            WriteSites(terminal, summary.Sites);
        terminal.Out.WriteLine(
            $"\nSet-ups add {PlanWords.Money(details.Setups.Sum(setup => setup.Cost), summary.Currency)}."
        );
        foreach (
            var sentence in new[]
            {
                PlanWords.IfEarly(summary),
                PlanWords.LeastBudgets(summary),
                PlanWords.Basis(terms, summary),
                PlanWords.Quality(summary),
            }
        )
            terminal.Out.WriteLine(sentence);
        foreach (var warning in summary.Warnings)
            terminal.Error.WriteLine(warning);
    }

    private static void WriteSites(Terminal terminal, IEnumerable<SiteShare> sites)
    {
        static string Whole(double number) => number.ToString("0", CultureInfo.InvariantCulture);
        terminal.Out.WriteLine();
        terminal.WriteTable([
            ["Site", "Elements", "Spent", "Left undone", "Overdue at the end"],
            .. sites.Select(site =>
                new[]
                {
                    site.Site,
                    Whole(site.ElementCount),
                    Whole(site.SpentByYear.Sum()),
                    Whole(site.LeftUndone),
                    Whole(site.OverdueAtEnd),
                }
            ),
        ]);
    }
}
