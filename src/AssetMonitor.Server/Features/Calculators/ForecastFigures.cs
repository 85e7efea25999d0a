using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>What the forecast says today of a quantity that a calculator gives, or that bears on it.</summary>
/// <param name="Value">A reliability index is held within ±6, so one at that limit is a bound.</param>
/// <param name="ResultField">The field of the calculator's result that it is to be held against, if any.</param>
internal sealed record ForecastFigure(Message Label, double Value, string Unit, Origin Origin, string? ResultField)
{
    internal bool IsBeta { get; init; }

    internal Message Shown =>
        (IsBeta, Unit) switch
        {
            (true, _) => Glossary.Beta(Value),
            (_, "") => Message.Of($"{Value}"),
            _ => Message.Of($"{Value} {new Message(Unit)}"),
        };
}

/// <summary>The forecast's own figures for today, to stand beside a calculator's.</summary>
internal sealed class ForecastFigures(KnownValues known)
{
    private const int Digits = 3;

    public ForecastFigure? CarbonationDepth(string? resultField) =>
        Depth(known.Fronts.Carbonation, $"Carbonation depth at the median spot", resultField);

    public ForecastFigure? AttackDepth(string? resultField) =>
        Depth(known.Fronts.Attack, $"Attack depth at the median spot", resultField);

    public IEnumerable<ForecastFigure?> Chloride()
    {
        if (known.Fronts.Chloride is not { } chloride)
            yield break;

        yield return Depth(chloride, $"Chloride penetration scale", "scaleMm");
        yield return Figure(
            $"Depth at which chloride starts corrosion, at the median spot",
            Known.Round(chloride.DepthMm(known.Fronts.YearsOf(chloride), shareOfSpots: 0.5)),
            "mm",
            known.Fronts.OriginOf(chloride),
            resultField: null
        );
        yield return Listed("criticalChloridePct", resultField: null);
    }

    public ForecastFigure? CubeStrength(string? resultField) =>
        known.Section.CubeMPa is { } cube
            ? Figure($"Cube strength at the median spot", cube.Value, "MPa", cube.Origin, resultField)
            : null;

    public ForecastFigure? CrackWidth() =>
        known.Readings.WidestCrack is { Widths: [.., var latest] } crack
            ? Figure(
                $"Width of the widest crack today",
                crack.WidthMmAfter(Math.Max(0, Years.Between(latest.Date, known.Today))),
                "mm",
                latest.Date == known.Today ? known.Readings.CrackWidthMm!.Origin : Origin.Assumed,
                "widthMm"
            )
            : null;

    public ForecastFigure? LeachingLife() =>
        StateOf(LimitStateId.Leaching)?.Deadline is { } deadline
            ? Figure(
                $"Life",
                known.Model.Timeline.Current.AgeYearsOn(deadline) - known.Model.Timeline.BodyFromYears,
                "years",
                Origin.Assumed,
                "lifeYears"
            )
            : null;

    /// <summary>One of the values behind the stored forecast.</summary>
    public ForecastFigure? Listed(string name, string? resultField) =>
        known.Forecast?.Inputs.FirstOrDefault(each => each.Name == name) is { } used
            ? new(used.Label, Known.Significant(used.Value, Digits), used.Unit, used.Origin, resultField)
            : null;

    /// <summary>The capacity, its share and the β. Only a calculator of the member's own kind is held against them.</summary>
    public IEnumerable<ForecastFigure?> Strength(bool ofColumn)
    {
        if (MemberOrNull() is not { } member)
            yield break;

        string? Against(string resultField) => member.IsColumn == ofColumn ? resultField : null;
        var present = PresentCapacity.Of(member, known.Settings, known.ExactAgeYears);
        var origin = OriginOf(StateOf(LimitStateId.CapacityLoss));
        yield return member.IsColumn
            ? Figure($"Axial capacity", present.Capacity.Median, "kN", origin, Against("axialKN"))
            : Figure($"Bending capacity", present.Capacity.Median, "kN·m", origin, Against("momentKNm"));
        yield return Figure(
            $"Share of the sound member's capacity",
            present.Share.Median,
            "",
            origin,
            Against("capacityRatio")
        );
        yield return Beta(LimitStateId.Strength, $"Reliability index β", Against("beta"));
    }

    public IEnumerable<ForecastFigure?> Shear()
    {
        if (MemberOrNull() is not { } member)
            yield break;

        var shearKN = PresentCapacity.Of(member, known.Settings, known.ExactAgeYears).ShearKN.Median;
        yield return Figure($"Shear capacity", shearKN, "kN", OriginOf(StateOf(LimitStateId.Shear)), "shearKN");
        yield return ShearBeta();
    }

    public ForecastFigure? ShearBeta() => Beta(LimitStateId.Shear, $"β in shear", "shearBeta");

    private static ForecastFigure Figure(
        FormattableString label,
        double value,
        string unit,
        Origin origin,
        string? resultField
    ) => new(Message.Of(label), Known.Significant(value, Digits), unit, origin, resultField);

    private static Origin OriginOf(LimitState? state) =>
        Outlook.EvidenceOf(state?.Basis, state?.Evidence) switch
        {
            Evidence.Tested => Origin.Measured,
            Evidence.Inferred => Origin.Inferred,
            Evidence.None or null => Origin.Assumed,
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private ForecastFigure? Depth(CorrosionAgent? agent, FormattableString label, string? resultField) =>
        agent is null
            ? null
            : Figure(label, known.Fronts.MedianMm(agent), "mm", known.Fronts.OriginOf(agent), resultField);

    // Read from the stored curve, so that it is the figure on the element's page.
    private ForecastFigure? Beta(LimitStateId id, FormattableString label, string? resultField)
    {
        if (StateOf(id) is not { Curve: { } curve } state)
            return null;
        var beta = curve.At(Years.Between(known.Forecast!.Commissioned, known.Today));
        return new(Message.Of(label), Math.Round(beta, 3), "", OriginOf(state), resultField) { IsBeta = true };
    }

    private LimitState? StateOf(LimitStateId id) => known.Forecast?.LimitStates.FirstOrDefault(state => state.Id == id);

    private Member? MemberOrNull()
    {
        try
        {
            return Member.Of(known.Model, out _);
        }
        catch (InputException)
        {
            // The element's forecast has failed for the same reason, and says so.
            return null;
        }
    }
}
