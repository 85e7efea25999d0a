using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Refuses values that are each in range, but that no element or mix could have together.</summary>
internal static class RegisterChecks
{
    // Tables round a bar's area, and a bar that is measured may have lost some.
    private const double LeastShareOfOneBar = 0.5;

    /// <summary>
    /// For values as they are entered. A stored element that fails only these is still forecast, less what rests on
    /// its section.
    /// </summary>
    public static void CheckEntered(ElementSpec element)
    {
        element.Check();
        InputGuard.Require(
            !(element.SteelMm2 >= 0.5 * element.WidthMm * element.HeightMm),
            "steelMm2",
            $"{element.SteelMm2} mm² of steel does not fit in this section."
        );
        InputGuard.Require(
            !(element.FlangeMm > element.HeightMm),
            "flangeMm",
            $"The flange is thicker than the section is high."
        );
        InputGuard.Require(
            !(element.FlangeWidthMm < element.WidthMm),
            "flangeWidthMm",
            $"The flange is narrower than the web."
        );

        // A slab's steel may be that of a strip which is narrower than the spacing of its bars.
        var oneBarMm2 = Math.PI / 4 * element.BarDiameterMm * element.BarDiameterMm;
        InputGuard.Require(
            !(IsLinear(element) && element.SteelMm2 < LeastShareOfOneBar * oneBarMm2),
            "steelMm2",
            $"{element.SteelMm2} mm² of steel is less than one bar of {element.BarDiameterMm} mm. Check its unit."
        );
    }

    public static void CheckEntered(MixSpec mix)
    {
        InputGuard.Check(mix);
        InputGuard.Require(
            !(mix.ReboundMin > mix.ReboundMax),
            "reboundMin",
            $"The least rebound number calibrated is above the greatest."
        );
        InputGuard.Require(
            !(mix.TensileMPa >= mix.PrismStrengthMPa),
            "tensileMPa",
            $"The tensile strength must be below the prism strength."
        );
    }

    /// <summary>Every deadline of corrosion rests on the cover, so no forecast is made with one that cannot be.</summary>
    public static void CheckCover(ElementSpec element)
    {
        if (element.CoverMm is not { } coverMm || !element.HasBars())
            return;

        var acrossWidthMm = IsLinear(element) ? 2 * coverMm : coverMm;
        InputGuard.Require(
            !(acrossWidthMm >= element.WidthMm),
            "coverMm",
            $"A cover of {coverMm} mm leaves no room for bars in a width of {element.WidthMm} mm. Correct one of them."
        );

        var acrossHeightMm = element.Kind == ElementKind.Column ? 2 * coverMm : coverMm;
        InputGuard.Require(
            !(acrossHeightMm + (element.BarDiameterMm ?? 0) >= element.HeightMm),
            "coverMm",
            $"A cover of {coverMm} mm leaves no room for bars in a height or thickness of {element.HeightMm} mm. Correct one of them."
        );
    }

    private static bool IsLinear(ElementSpec element) => element.Kind is ElementKind.Beam or ElementKind.Column;
}
