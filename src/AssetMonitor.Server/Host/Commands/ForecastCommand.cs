using System.CommandLine;
using System.Globalization;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Host.Commands;

internal static class ForecastCommand
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Print the whole forecasts as JSON." };
        var command = new Command("forecast", "Forecast the elements of a register, with no server or database.")
        {
            json,
        };
        var offline = new OfflineForecasts(command);
        command.SetAction(
            async (parsed, cancel) =>
            {
                var (day, settings) = (offline.DayOf(parsed), Settings.Forecast(Settings.Load(folder: null)));
                var results = await offline.RunAsync(parsed, terminal, settings, cancel);
                var forecasts = Array.ConvertAll(results, each =>
                    ForecastView.Of(each.Element, each.Forecast, day, settings)
                );
                if (parsed.GetValue(json))
                    terminal.WriteJson(forecasts);
                else
                    WriteTable(terminal, forecasts);
            }
        );
        return command;
    }

    private static void WriteTable(Terminal terminal, ForecastView[] forecasts)
    {
        static string Day(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture) ?? "-";
        static string Name(Enum? value) => value is null ? "-" : ApiJson.NameOf(value);

        terminal.WriteTable([
            [
                "Structure",
                "Element",
                "Status",
                "Repair by",
                "Years left",
                "Governing",
                "Basis",
                "Protect by",
                "Its basis",
                "Action",
                "Condition",
                "Evidence",
                "Likely",
                "Action by",
            ],
            .. forecasts
                .OrderBy(each => each.Status)
                .ThenBy(each => each.Action)
                .ThenBy(each => each.RepairDeadline ?? DateOnly.MaxValue)
                .Select(each =>
                    new[]
                    {
                        each.Structure,
                        each.Element,
                        Name(each.Status),
                        Day(each.RepairDeadline)
                            + (each.DeadlineBasis != each.Basis ? $" ({Name(each.DeadlineBasis)})" : ""),
                        each.ResidualLifeYears?.ToString("0.0", CultureInfo.InvariantCulture) ?? "-",
                        Name(each.Governing),
                        Name(each.Basis),
                        Day(each.ProtectDeadline),
                        Name(each.LimitStates.FirstOrDefault(state => state.Action == Remedy.Protect)?.Basis),
                        Name(each.Action),
                        Name(each.Condition),
                        Name(each.Evidence),
                        each.Range is { } range ? $"{range.Earliest?.Year}-{range.Latest?.Year}" : "-",
                        Day(each.ActionDeadline),
                    }
                ),
        ]);
        foreach (var forecast in forecasts)
        {
            foreach (
                var remark in forecast.Status == Status.Incomplete || forecast.Action == NextAction.Secure
                    ? forecast.Warnings.Prepend(forecast.Summary)
                    : forecast.Warnings
            )
                terminal.Error.WriteLine($"{forecast.Structure}, {forecast.Element}: {remark}");
        }
    }
}
