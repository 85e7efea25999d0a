using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>What the unit costs of an element's works are multiplied by.</summary>
internal readonly record struct WorkQuantities(double? AreaM2)
{
    /// <summary>Null when no recorded defect awaits a patch.</summary>
    public PatchExtent? Patch { get; init; }

    /// <summary>Null when it is enough to replace the cover.</summary>
    public Removal? Removal { get; init; }
}

/// <summary>An open defect that nobody has accepted, as far as its price depends on it.</summary>
/// <param name="Work">What it calls for by itself.</param>
internal sealed record OpenDefect(DefectKind Kind, NextAction? Work, double? Extent, ExtentUnit? Unit)
{
    public bool IsDamagedConcrete =>
        Kind.Group is DefectGroup.Corrosion or DefectGroup.Concrete && Kind != DefectKind.Crack;

    public static IEnumerable<OpenDefect> AllOf(ForecastInput input, ForecastSettings settings)
    {
        if (input.Defects.Count == 0)
            return [];
        var facts = new ElementFacts(input, settings);
        return from history in facts.Defects
            where history.Now is { IsOpen: true, AcceptedUntil: null }
            let defect = history.Now
            select new OpenDefect(defect.Kind, DefectWork.Of(defect, facts)?.Action, defect.Extent, defect.ExtentUnit);
    }
}

/// <summary>The measured size of the defects that a patch would mend.</summary>
/// <param name="UnmeasuredCount">Those with no size, or with a share of a surface that is not known.</param>
internal sealed record PatchExtent(double AreaM2, double LengthM, double PlaceCount, int UnmeasuredCount)
{
    public static PatchExtent? Of(IEnumerable<OpenDefect> defects, double? elementAreaM2)
    {
        // A patch that no defect calls for by its grade is for the damage that they show together.
        var hasOwn = defects.Any(defect => defect.Work == NextAction.Patch);
        var sizes = defects
            .Where(defect => hasOwn ? defect.Work == NextAction.Patch : defect.IsDamagedConcrete)
            .Select(defect =>
                defect.Unit == ExtentUnit.Pct
                    ? (Extent: defect.Extent / 100 * elementAreaM2, Unit: ExtentUnit.M2)
                    : (defect.Extent, defect.Unit)
            )
            .ToArray();
        double Sum(ExtentUnit unit) => sizes.Where(size => size.Unit == unit).Sum(size => size.Extent ?? 0);
        var unmeasuredCount = sizes.Count(size => size.Extent is null || size.Unit is null);
        return sizes.Length == 0
            ? null
            : new(Sum(ExtentUnit.M2), Sum(ExtentUnit.M), Sum(ExtentUnit.Count), unmeasuredCount);
    }
}

/// <summary>How deep a repair must cut, where chloride lies deeper than the cover.</summary>
internal sealed record Removal(double DepthMm, double CoverMm)
{
    /// <summary>
    /// The forecast's depth is that of the chloride on the day of its samples. It has gone deeper by the day of the
    /// repair, and the what-if gives a new cover its whole life only once the bars are freed.
    /// </summary>
    /// <param name="askedMm">The forecast's depth to remove.</param>
    /// <param name="coverMm">The forecast's median.</param>
    public static Removal? Of(double? askedMm, double? coverMm, ElementSpec element, ForecastSettings settings) =>
        askedMm is not null && ChlorideLeft.FreeingDepthMm(settings, coverMm, element) is { } freeingMm
            ? new(5 * Math.Ceiling(freeingMm / 5 - 1e-6), coverMm!.Value)
            : null;
}
