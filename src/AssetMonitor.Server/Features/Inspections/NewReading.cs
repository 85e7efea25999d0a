namespace AssetMonitor.Server.Features.Inspections;

/// <param name="Value">In the quantity's own unit, unless another is named. Beside a bound it only stands in for the truth.</param>
/// <param name="Unit">As a file would give it. A potential needs one, which names its electrode.</param>
/// <param name="Note">A verdict needs its reason here.</param>
/// <param name="AtLeast">The limit of a reading that is only known to be this or more, in the unit of the value.</param>
/// <param name="AtMost">The same, for one that is this or less.</param>
/// <param name="Specimen">For a strength. With none it is a cube, or a cylinder if the unit is psi or ksi.</param>
/// <param name="LengthToDiameter">Of a core or a cylinder.</param>
internal sealed record NewReading(
    Quantity Quantity,
    double Value,
    string? Location = null,
    double? DepthMm = null,
    ChlorideBase? ChlorideOf = null,
    string? Note = null,
    string? Unit = null,
    double? XM = null,
    double? YM = null,
    double? AtLeast = null,
    double? AtMost = null,
    Specimen? Specimen = null,
    double? LengthToDiameter = null
)
{
    /// <exception cref="InputException">When the unit is none of the quantity's, or no real reading could be so.</exception>
    internal (double Value, Bound? Bound) InOwnUnit()
    {
        var conversion = Quantity.Info.NeedsChlorideBase ? new(1) : UnitTable.ConversionOf(Quantity, Unit ?? "");
        return Quantities.Converted(Quantity, conversion, Value, Bound.Of(AtLeast, AtMost));
    }

    internal string RawValue() =>
        Bound.Of(AtLeast, AtMost) is { } bound ? bound.Sign + FieldText.Format(bound.Limit) : FieldText.Format(Value);

    /// <exception cref="InputException">When it has a specimen or a ratio that it cannot have.</exception>
    internal (Specimen? Specimen, double? LengthToDiameter) CheckedSpecimen()
    {
        if (Quantity != Quantity.Strength)
        {
            InputGuard.Require(
                Specimen is null && LengthToDiameter is null,
                "",
                $"A specimen can be given only for a strength."
            );
            return default;
        }

        var isCube = Specimen == Engineering.Forecasting.Specimen.Cube;
        InputGuard.Require(!isCube || LengthToDiameter is null, "", $"Do not give a length over diameter for a cube.");
        return Specimens.Completed(Specimen, LengthToDiameter is { } ratio ? Specimens.CheckRatio(ratio) : null, Unit);
    }
}
