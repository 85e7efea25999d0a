using System.Text.Json;
using System.Text.Json.Nodes;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Joins calculators to elements: fills one from an element, and keeps a result with it.</summary>
internal sealed class ElementCalculations(
    AppDb db,
    CalculationLimit limit,
    ForecastSettings settings,
    TimeProvider clock
)
{
    public async Task<JsonObject> InputFromAsync(Calculator calculator, int elementId, CancellationToken cancel)
    {
        var element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel);
        var input = await ForecastInputs.LoadOneAsync(db, element, settings, cancel);
        return calculator.InputFrom(new(ElementModel.Of(input, settings), settings, clock.Today()));
    }

    /// <summary>The result is calculated here, so a saved one is always that of its input.</summary>
    public async Task<SavedCalculation> SaveAsync(
        Calculator calculator,
        int elementId,
        JsonElement input,
        string by,
        CancellationToken cancel
    )
    {
        var element = await db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel);
        var result = await limit.RunAsync(calculator, JsonInput.Read(calculator.InputType, input), cancel);
        var figures = Field
            .Of(calculator.ResultType)
            .Select(field => (field, Value: field.Property.GetValue(result)))
            .Where(each => each.Value is double)
            .Take(3)
            .Select(each => Message.Of($"{each.field.Label}: {each.Value:G4} {new Message(each.field.Declared.Unit)}"));
        var saved = new SavedCalculation
        {
            ElementId = element.Id,
            Method = calculator.Id,
            InputJson = input.GetRawText(),
            ResultJson = JsonOf(result),
            Summary = Message.List([.. figures, Message.Of($"warnings: {result.Warnings.Count}")]),
            By = by,
            CreatedUtc = clock.UtcNow(),
        };
        await using var write = await db.WriteAtElementAsync(saved.ElementId, cancel);
        db.Calculations.Add(saved);
        await write.CommitAsync(cancel);
        return saved;
    }

    public static string JsonOf(CalculationResult result) => JsonSerializer.Serialize<object>(result, ApiJson.Options);
}
