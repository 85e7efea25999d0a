using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The units that the preview offers for a column.</summary>
internal static class UnitChoices
{
    private static readonly string[] Usual =
    [
        .. "mm|cm|m|µm|in|ft|MPa|psi|ksi|kgf/cm²|HV|GPa|mm²|cm²|kN|tf|kip|kN·m|tf·m|kip·ft|years|months".Split('|'),
        .. "% cement|% concrete|mg/kg|kg/m³|lb/yd³".Split('|'),
        .. "µm/year|µA/cm²|Ω·m|kΩ·cm|m/s|km/s|mm/m|degrees".Split('|'),
        .. Electrodes.Units,
    ];

    /// <returns>None when the column has no unit to choose.</returns>
    public static string[] For(Column column, Header header)
    {
        if (column.Role == Roles.DefectExtent)
            return ["m²", "cm²", "m", "mm", "%", "count"];

        if (!column.HoldsReadings)
            return OurUnitOf(column) is { Length: > 0 } ours
                ? AtLeastTwo(Usual.Where(unit => Units.FactorTo(ours, unit) is not null))
                : [];

        Quantity[] quantities = (
            column.Quantity ?? Vocabulary.QuantityOfRole(header.Given.GetValueOrDefault(Roles.Quantity))
        )
            is { } only
            ? [only]
            : Enum.GetValues<Quantity>();
        return AtLeastTwo(Usual.Where(unit => quantities.Any(quantity => Units.Fits(quantity, unit))));
    }

    private static string[] AtLeastTwo(IEnumerable<string> units) =>
        units.ToArray() is [_, _, ..] several ? several : [];

    private static string? OurUnitOf(Column column) =>
        column.Role switch
        {
            Roles.Depth or Roles.DepthTo or Roles.Removed or Roles.SpecimenLength or Roles.SpecimenDiameter => "mm",
            Roles.X or Roles.Y => "m",
            Roles.ServiceYears => "years",
            Roles.Extent => null,
            _ => column.HoldsNumbers ? RegisterColumn.Find(column.Role!)?.Field.Declared.Unit : null,
        };
}
