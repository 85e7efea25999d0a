namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The widest crack that an element's surroundings allow, unless its register gives a limit.</summary>
internal static class CrackLimits
{
    // EN 1992-3, 7.3.1: the limit against the head of water over the wall's thickness.
    private static readonly double[] HeadRatios = [5, 35];
    private static readonly double[] WatertightLimitsMm = [0.2, 0.05];

    public static double MmFor(ElementSpec element, ForecastSettings settings)
    {
        var ofExposureMm = element.IsDry()
            ? Math.Max(settings.DryCrackLimitMm, settings.CrackLimitMm)
            : settings.CrackLimitMm;
        double?[] limitsMm =
        [
            ofExposureMm,
            element.IsPrestressed() ? settings.Prestress.CrackLimitMm : null,
            UnderWaterMm(element),
        ];
        return limitsMm.Min()!.Value;
    }

    // With no thickness the ratio is unknown, and the mildest of these limits holds.
    private static double? UnderWaterMm(ElementSpec element)
    {
        if (element.WaterHeadM is not (> 0 and { } headM))
            return null;

        var thicknessMm = element.ThicknessMm ?? new[] { element.WidthMm, element.HeightMm }.Min();
        var share = Math.Clamp(
            ((1000 * headM / thicknessMm ?? 0) - HeadRatios[0]) / (HeadRatios[1] - HeadRatios[0]),
            0,
            1
        );
        return Math.Round(double.Lerp(WatertightLimitsMm[0], WatertightLimitsMm[1], share), 3);
    }
}
