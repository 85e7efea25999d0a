using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The corrosion rates that the settings assume, each listed among the forecast's inputs.</summary>
internal static class AssumedRates
{
    public static Noted<CorrosionRate[]> Of(IEnumerable<ExposureClass> classes, ForecastSettings settings)
    {
        var notes = new Notes();
        CorrosionRate[] rates =
        [
            .. classes.Select(exposure =>
                Listed(notes, $"{exposure}", Message.Of($"{exposure.ToString()}"), settings.CorrosionRates[exposure])
            ),
        ];
        return notes.With(rates);
    }

    public static Noted<CorrosionRate[]> UnderAttack(ForecastSettings settings)
    {
        var notes = new Notes();
        CorrosionRate[] rates = [Listed(notes, "Attack", Message.Of($"chemical attack"), settings.AttackCorrosionRate)];
        return notes.With(rates);
    }

    private static CorrosionRate Listed(Notes notes, string name, Message label, CorrosionRate rate)
    {
        notes.Use(
            $"corrosionRate{name}UmPerYear",
            $"Corrosion rate: {label}",
            rate.MeanUmPerYear,
            "µm/year",
            Origin.Assumed,
            $"Lognormal, with a coefficient of variation of {rate.Cov}."
        );
        return rate;
    }
}
