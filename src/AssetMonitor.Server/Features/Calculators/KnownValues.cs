using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>
/// What the forecast takes an element to be today, for a calculator to start from. Null is unknown.
/// </summary>
internal sealed class KnownValues
{
    private const double LeastAgeYears = 0.01;

    private readonly ForecastInput input;
    private readonly ForecastSettings serverSettings;
    private readonly IReadOnlyList<UsedInput> used;

    /// <param name="forecast">The stored one, which the element's page shows. Null until there is one.</param>
    public KnownValues(ForecastInput input, Forecast? forecast, ForecastSettings settings, DateOnly today)
    {
        (this.input, Forecast, serverSettings, Today) = (input, forecast, settings, today);
        var ((facts, model), estimates) = ElementModels.Of(new(input, settings));
        (Facts, Model, used) = (facts, model, estimates.Inputs);
    }

    public ElementFacts Facts { get; }

    public ElementModel Model { get; }

    public Forecast? Forecast { get; }

    /// <summary>With the limits that hold for this element.</summary>
    public ForecastSettings Settings => Facts.Settings;

    public DateOnly Today { get; }

    public bool IsAsBuilt { get; private init; }

    /// <summary>The same element by its register and its repairs alone, with a section that has lost nothing.</summary>
    public KnownValues AsBuilt =>
        IsAsBuilt
            ? this
            : field ??= new(
                input with
                {
                    Readings = [],
                    Family = null,
                    CalibrationPairs = null,
                },
                null,
                serverSettings,
                Today
            )
            {
                IsAsBuilt = true,
            };

    public KnownSection Section => field ??= new(this);

    public KnownLoads Loads => new(this);

    public KnownFronts Fronts => new(this);

    public KnownReadings Readings => new(this);

    public ElementSpec Element => Model.Timeline.Current.Element;

    public MixSpec Mix => Model.Timeline.Current.Mix;

    /// <summary>The mix that fronts move through, which a new cover may have changed.</summary>
    public MixSpec CoverMix => Model.Timeline.CoverMix;

    /// <summary>Since commissioning, at the end of the day: a reading or a repair of today counts already.</summary>
    public double ExactAgeYears => Math.Max(input.AgeYearsOn(Today), 0) + CapacityStates.FirstDayYears;

    /// <summary>The time for which the present cover has lain open to fronts.</summary>
    public double ExposureYears => Math.Max(LeastAgeYears, Model.Timeline.ExposureYearsAt(ExactAgeYears));

    public Known<double> AgeYears => Exposed(Known.Round(ExposureYears));

    public Known<double> AgeDays => Exposed(Math.Round(ExposureYears * Years.Days));

    /// <summary>That of the concrete as a whole, which no coating or new cover changes.</summary>
    public double BodyAgeYears => Math.Max(LeastAgeYears, ExactAgeYears - Model.Timeline.BodyFromYears);

    public bool? IsSheltered => Element.Exposure?.Classes.Any(each => each is ExposureClass.XC1 or ExposureClass.XC3);

    public Known<double>? CoverMm => Known.Figure(Model.Cover?.Median(), OriginOf("coverMm"));

    public double? CementWater => Mix.CementWater ?? Rounded(1 / Mix.WaterCementRatio());

    public double? WaterKgM3 => Mix.WaterKgM3 ?? Rounded(Mix.WaterCementRatio() * Mix.CementKgM3);

    /// <summary>Water seeps through the lesser size of a section.</summary>
    public Known<double>? SeepageThicknessMm
    {
        get
        {
            if (Element.ThicknessMm is { } enteredMm)
                return Known.Of(enteredMm, Origin.Entered);
            return Model.WidthMm < Model.HeightMm ? Section.WidthMm : Section.HeightMm;
        }
    }

    /// <summary>A value that the model lists among its inputs.</summary>
    public Known<double>? Used(string name) =>
        used.FirstOrDefault(each => each.Name == name) is { } found
            ? new(Known.Significant(found.Value, 6), OriginOf(name), found.Note)
            : null;

    /// <summary>As the forecast lists it. A value that it does not list, or has moved, never passes for measured.</summary>
    public Origin OriginOf(string name)
    {
        var isMoved = Forecast?.Inputs.Any(each => each.Name == name && each.StatedValue is not null) == true;
        return isMoved ? Origin.Inferred : used.FirstOrDefault(each => each.Name == name)?.Origin ?? Origin.Assumed;
    }

    private static double? Rounded(double? value) => value is { } known ? Known.Round(known) : null;

    private Known<double> Exposed(double time) =>
        ExposureYears < ExactAgeYears - LeastAgeYears
            ? Known.Of(time, Origin.Entered, $"The time since the cover was placed, less any time under a coating.")
            : Known.Of(time, Origin.Entered);
}
