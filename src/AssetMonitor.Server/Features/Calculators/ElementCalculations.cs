using System.Text.Json;
using System.Text.Json.Nodes;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Joins calculators to elements: fills one from an element, and keeps a result with it.</summary>
internal sealed class ElementCalculations(
    AppDb db,
    CalculationLimit limit,
    LargeElementTurn largeElements,
    ForecastSettings settings,
    TimeProvider clock
)
{
    public async Task<JsonObject> InputFromAsync(
        Calculator calculator,
        int elementId,
        bool asBuilt,
        CancellationToken cancel
    )
    {
        var known = await KnownAsync(elementId, cancel);
        return FilledField.JsonOf(calculator.FieldsFrom(asBuilt ? known.AsBuilt : known));
    }

    public async Task<Filling> FillingAsync(Calculator calculator, int elementId, CancellationToken cancel) =>
        Filling.Of(calculator, await KnownAsync(elementId, cancel));

    /// <summary>The result is calculated here, so a saved one is always that of its input.</summary>
    public async Task<SavedCalculation> SaveAsync(
        Calculator calculator,
        int elementId,
        JsonElement input,
        string by,
        CancellationToken cancel
    )
    {
        var filling = await FillingAsync(calculator, elementId, cancel);
        var given = JsonInput.Read(calculator.InputType, input);
        var result = await limit.RunAsync(calculator, given, cancel);
        var figures = Field
            .Of(calculator.ResultType)
            .Select(field => (field, Value: field.Property.GetValue(result)))
            .Where(each => each.Value is double)
            .Take(3)
            .Select(each => Message.Of($"{each.field.Label}: {each.Value:G4} {new Message(each.field.Declared.Unit)}"));
        var saved = new SavedCalculation
        {
            ElementId = elementId,
            Method = calculator.Id,
            InputJson = input.GetRawText(),
            ResultJson = JsonOf(result),
            Summary = WithForecast(
                WithState(Message.List([.. figures, Message.Of($"warnings: {result.Warnings.Count}")]), filling, given),
                filling
            ),
            By = by,
            CreatedUtc = clock.UtcNow(),
        };
        await using var write = await db.WriteAtElementAsync(saved.ElementId, cancel);
        db.Calculations.Add(saved);
        await write.CommitAsync(cancel);
        return saved;
    }

    public static string JsonOf(CalculationResult result) => JsonSerializer.Serialize<object>(result, ApiJson.Options);

    // A saved figure is read later without its input, and must not pass for the element's present state.
    private static Message WithState(Message summary, Filling filling, object given)
    {
        var (input, texts) = (given.GetType(), FieldForm.TextsOf(given));
        return filling.StateOf(input, texts) switch
        {
            FilledState.Present => summary,
            FilledState.AsBuilt => Message.Of($"{summary}. This is the element as built, and not as it is today"),
            FilledState.Changed => Message.Of(
                $"{summary}. Values that are not the element's own: {Message.List(filling.ChangedIn(input, texts).Select(field => field.Label))}"
            ),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    private static Message WithForecast(Message summary, Filling filling)
    {
        if (filling.Forecast.Count == 0)
            return summary;
        var figures = filling.Forecast.Select(each =>
            Message.Of($"{each.Label}: {each.Shown} ({Labels.Of(each.Origin)})")
        );
        return Message.Of($"{summary}. By the forecast of that day — {Message.List(figures)}");
    }

    private async Task<KnownValues> KnownAsync(int elementId, CancellationToken cancel)
    {
        var element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel);
        await largeElements.TakeAsync(elementId, cancel);
        var input = await ForecastInputs.LoadOneAsync(db, element, settings, cancel);
        var stored = await db
            .Forecasts.AsNoTracking()
            .SingleOrDefaultAsync(row => row.Id == element.ForecastId, cancel);

        // An outdated forecast's figures are not those of these inputs.
        var forecast = element.StaleSinceUtc is null ? stored?.ReadResult() : null;
        return new(input, forecast, settings, clock.TodayAt(element.Structure.Site));
    }
}
