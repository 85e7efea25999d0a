using System.Diagnostics;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An element's register, readings and repairs. Every assessor reads them, and none can change them.</summary>
internal sealed class ElementFacts(ForecastInput input, ForecastSettings settings)
{
    public Timeline Timeline { get; private init; } = new(input, settings);

    /// <summary>The element as it was built, with all its readings and repairs.</summary>
    public ForecastInput Original { get; } = input;

    /// <summary>The element as it is after its repairs.</summary>
    public ForecastInput Input => Timeline.Current;

    public ElementSpec Element => Input.Element;

    public MixSpec Mix => Input.Mix;

    public MixSpec CoverMix => Timeline.CoverMix;

    public Patches Patches => field ??= new(Timeline);

    /// <summary>The recorded defects, open and closed, in their given order.</summary>
    public IReadOnlyList<DefectHistory> Defects =>
        field ??= [.. Original.Defects.Select(defect => new DefectHistory(defect, this))];

    /// <summary>With the limits that hold for this element.</summary>
    public ForecastSettings Settings => field ??= settings.For(Element);

    /// <summary>The same facts with fewer readings. What followed from all of them for its timeline stands.</summary>
    public ElementFacts Keeping(Func<ForecastInput, ForecastInput> reduce) =>
        new(reduce(Original), settings) { Timeline = Timeline.Keeping(reduce) };

    public IReadOnlyList<ExposureClass> ClassesWithin(ExposureClass first, ExposureClass last) =>
        Element.Exposure?.Within(first, last) ?? [];

    public FrontReading[] FrontReadingsOf(Quantity quantity) =>
        [
            .. Input
                .ReadingsOf(quantity)
                .Select(reading => new FrontReading(reading.Date, reading.Value, reading.Location)
                {
                    Bound = reading.Bound,
                }),
        ];

    /// <summary>Readings of an attack that the register does not name are taken as sulfate's.</summary>
    public Cause AttackCause =>
        Element.Attack switch
        {
            AttackKind.Acid => Cause.Acid,
            AttackKind.Sulfate => Cause.Sulfate,
            AttackKind.Sewer => Cause.Sewer,
            AttackKind.Other => Cause.Chemical,
            null => ClassesWithin(ExposureClass.XA1, ExposureClass.XA3).Count > 0 ? Cause.Chemical : Cause.Sulfate,
            _ => throw new UnreachableException(),
        };

    /// <summary>Pitted wires snap without warning, so their rust cannot wait for the cover to crack.</summary>
    public Remedy RemedyOfFirstRust => Element.IsPrestressed() ? Remedy.Repair : LimitStateId.Depassivation.Info.Remedy;

    /// <summary>A cathodic protection was running when the element was last read or repaired, or began then.</summary>
    public bool HasWorkingProtection =>
        Timeline.Rusting.Spans.Count > 0
        && Timeline.IsProtectedOn(
            Original
                .Readings.Select(reading => reading.Date)
                .Concat(Timeline.Repairs.Select(repair => repair.Date.AddDays(1)))
                .Max()
        );

    /// <summary>What turns a percentage of the concrete into one of the cement.</summary>
    public double ConcretePerCement =>
        Settings.Chloride.ConcreteKgM3 / (CoverMix.CementKgM3 ?? Settings.Chloride.UnknownCementKgM3);

    /// <summary>The date of an age, or null past the horizon.</summary>
    public DateOnly? DeadlineAt(double? ageYears) =>
        ageYears <= Timeline.HorizonYears ? Original.DateAt(ageYears.Value) : null;

    /// <summary>The day by which steel has rusted for some years since another, or null past the horizon.</summary>
    public DateOnly? DayAfterRusting(DateOnly since, double? years) =>
        years is { } span ? DeadlineAt(Timeline.Rusting.AgeAfter(Original.AgeYearsOn(since), span)) : null;
}
