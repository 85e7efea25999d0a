using System.CommandLine;
using System.Globalization;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Host.Commands;

internal sealed record OfflineForecast(Element Element, Forecast Forecast, ForecastInput Input);

/// <summary>The arguments by which a command forecasts files, with no server or database.</summary>
internal sealed class OfflineForecasts
{
    private readonly Argument<string[]> files = new("FILES")
    {
        Description = "A register, then any other files.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> asOf = new("--as-of")
    {
        Description = "The day to report on, as yyyy-MM-dd. By default today.",
        HelpName = "DATE",
    };
    private readonly ReadOptionFlags options;

    public OfflineForecasts(Command command)
    {
        command.Add(files);
        command.Add(asOf);
        options = new(command);
    }

    public DateOnly DayOf(ParseResult parsed) =>
        parsed.GetValue(asOf) is { } text ? ParseDay(text) : TimeProvider.System.Today();

    /// <summary>Reads the files. Their warnings go to the terminal.</summary>
    public async Task<OfflinePlant> LoadAsync(ParseResult parsed, Terminal terminal, CancellationToken cancel)
    {
        var plant = new OfflinePlant(
            options.Read(parsed),
            latestDate: new[] { DayOf(parsed), TimeProvider.System.LatestToday() }.Max()
        );
        var contents = new List<(string, byte[])>();
        foreach (var path in parsed.GetRequiredValue(files))
            contents.Add((path, await terminal.ReadFileAsync(path, cancel)));
        foreach (var warning in plant.Load(contents))
            terminal.Error.WriteLine(warning);
        return plant;
    }

    /// <returns>In the register's order. Warnings and the causes of failures go to the terminal.</returns>
    public async Task<OfflineForecast[]> RunAsync(
        ParseResult parsed,
        Terminal terminal,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var day = DayOf(parsed);
        var plant = await LoadAsync(parsed, terminal, cancel);
        var inputs = plant.Inputs(settings, day).ToArray();
        var results = inputs
            .Select(each => each.Input)
            .Distinct()
            .AsParallel()
            .WithCancellation(cancel)
            .Select(input =>
                (Input: input, Forecast: SafeForecast.Run(input, settings, day, out var failure), Failure: failure)
            )
            .ToDictionary(each => each.Input);
        WriteFailures(inputs.Select(each => (each.Element, results[each.Input].Failure)), terminal.Error);
        return Array.ConvertAll(inputs, each => new OfflineForecast(
            each.Element,
            results[each.Input].Forecast,
            each.Input.Input
        ));
    }

    /// <summary>A family's members share one failure, which is written once. A refused input needs no stack.</summary>
    internal static void WriteFailures(IEnumerable<(Element Element, Exception? Failure)> results, TextWriter error)
    {
        foreach (var failed in results.Where(each => each.Failure is not null).GroupBy(each => each.Failure!))
        {
            var names = failed.Select(each => $"{each.Element.Structure.Name}, {each.Element.Name}");
            var cause = failed.Key is InputException ? failed.Key.Message : failed.Key.ToString();
            error.WriteLine($"The forecast failed for {string.Join("; ", names)}. {cause}");
        }
    }

    private static DateOnly ParseDay(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day.Year is >= 1850 and <= 3000
            ? day
            : throw new InputException("--as-of", Message.Of($"\"{text}\" is not a date: write it like 2025-05-14."));
}
