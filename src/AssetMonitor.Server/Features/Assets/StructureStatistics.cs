using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>
/// One quantity across those of a structure's elements that should be alike: of one mix, or of one nominal size.
/// </summary>
/// <param name="Elements">The name of each batch, in order.</param>
internal sealed record StructureStatistics(
    Quantity Quantity,
    Message Group,
    IReadOnlyList<string> Elements,
    IReadOnlyList<string?> ElementExternalIds,
    BatchStatisticsResult Statistics
)
{
    private static readonly Quantity[] Compared =
    [
        .. Enum.GetValues<Quantity>()
            .Where(quantity => quantity.Info.Comparison is not null)
            .OrderBy(quantity => quantity.Info.Comparison!.Place),
    ];

    public static async Task<IReadOnlyList<StructureStatistics>> LoadAsync(
        AppDb db,
        int structureId,
        ForecastSettings settings,
        CancellationToken cancel
    )
    {
        var elements = await db
            .Elements.AsNoTracking()
            .Include(element => element.Mix)
            .Where(element => element.StructureId == structureId)
            .OrderBy(element => element.SortKey)
            .ToListAsync(cancel);
        var readings = await ForecastInputs.ReadingsAsync(
            db.Readings.Where(row =>
                row.Inspection.Element.StructureId == structureId && Compared.Contains(row.Quantity)
            ),
            cancel
        );

        double[] ValuesOf(Element element, Quantity quantity) =>
            quantity == Quantity.Rebound
                ?
                [
                    .. ReboundAreas
                        .Of(readings[element.Id], settings.Inspections)
                        .Select(area => area.Rebound)
                        .OfType<double>(),
                ]
                :
                [
                    .. readings[element.Id]
                        .Where(reading => reading.Quantity == quantity)
                        .Select(reading => quantity == Quantity.Strength ? reading.CubeMPa : reading.Value),
                ];

        return
        [
            .. from quantity in Compared
            from alike in elements
                .Select(element => (Element: element, Values: ValuesOf(element, quantity)))
                .Where(batch => batch.Values.Length >= 2)
                .GroupBy(batch => GroupOf(batch.Element, quantity))
            select new StructureStatistics(
                quantity,
                alike.Key,
                [.. alike.Select(batch => batch.Element.Name)],
                [.. alike.Select(batch => batch.Element.ExternalId)],
                BatchStatistics.Calculate(new() { Batches = [.. alike.Select(batch => batch.Values)] })
            ),
        ];
    }

    private static Message GroupOf(Element element, Quantity quantity)
    {
        if (quantity.Info.Comparison?.NominalMm is not { } nominalOf)
            return MixView.TitleOf(element.Mix);
        var nominalMm = nominalOf(element.Spec);
        return nominalMm is null ? Message.Of($"no nominal size") : Message.Of($"nominally {nominalMm} mm");
    }
}
