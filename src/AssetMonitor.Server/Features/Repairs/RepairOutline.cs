using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Repairs;

/// <summary>
/// The little of a forecast that the price of its repair depends on, beyond the element's own columns. Its names are
/// those of <see cref="Forecast"/>, so a stored one is read as this and the rest is skipped.
/// </summary>
internal sealed record RepairOutline(
    IReadOnlyList<RepairOutline.State> LimitStates,
    IReadOnlyList<RepairOutline.Input> Inputs,
    double? DepthToRemoveMm
)
{
    public static RepairOutline Of(Forecast forecast) =>
        new(
            [.. forecast.LimitStates.Select(state => new State(state.Id, state.TargetBeta, state.Curve))],
            [.. forecast.Inputs.Select(input => new Input(input.Name, input.Value))],
            forecast.DepthToRemoveMm
        );

    /// <returns>By the element's id, for those that have a repair ahead.</returns>
    public static async Task<Dictionary<int, RepairOutline>> LoadAsync(
        AppDb db,
        IEnumerable<Element> elements,
        CancellationToken cancel
    )
    {
        long?[] ids =
        [
            .. elements
                .Where(element => element.Works.Any(work => work.Action == NextAction.Repair))
                .Select(element => element.ForecastId),
        ];
        return await db
            .Forecasts.Where(row => EF.Parameter(ids).Contains(row.Id))
            .Select(row => new { row.ElementId, row.PackedResult })
            .ToDictionaryAsync(row => row.ElementId, row => StoredJson.Unpack<RepairOutline>(row.PackedResult), cancel);
    }

    public Removal? RemovalOf(ElementSpec element, ForecastSettings settings)
    {
        var coverMm = Inputs.FirstOrDefault(input => input.Name == "coverMm")?.Value;
        return Removal.Of(DepthToRemoveMm, coverMm, element, settings);
    }

    /// <summary>The state that calls for the repair, with only the part of its curve that spans some ages.</summary>
    public LimitState? RepairStateOf(Outlook outlook, double fromYears, double toYears)
    {
        var id = outlook.Works.FirstOrDefault(work => work.Action == NextAction.Repair)?.State;
        if (LimitStates.FirstOrDefault(state => state.Id == id) is not { Curve: { } curve } found)
            return null;
        var first = Math.Max(0, curve.AgesYears.Count(age => age < fromYears) - 1);
        var kept = first..(curve.AgesYears.Count(age => age < toYears) + 1);
        return new(found.Id, Remedy.Repair)
        {
            TargetBeta = found.TargetBeta,
            Curve = new(curve.StartYears, curve.AgesYears.Take(kept).ToArray(), curve.Betas.Take(kept).ToArray()),
        };
    }

    internal sealed record State(LimitStateId Id, double? TargetBeta, BetaCurve? Curve);

    internal sealed record Input(string Name, double Value);
}
