using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Refuses an input that no forecast can be made of.</summary>
internal static class InputChecks
{
    public static void Check(ForecastInput input)
    {
        input.Element.Check();
        InputGuard.Check(input.Mix);
        foreach (var repair in input.Repairs)
        {
            repair.Check();
            InputGuard.Require(
                repair.Date >= input.Commissioned,
                "repairs",
                $"A repair of {repair.Date} is older than the element, which was commissioned on {input.Commissioned}."
            );
        }

        foreach (var effect in RepairEffect.AllOf(input.Repairs, input))
            effect.After.Check();
        foreach (var defect in input.Defects)
            Check(defect, input.Commissioned);
        foreach (var gauge in input.Gauges)
            Check(gauge);
        if (input.Readings.FirstOrDefault(IsImpossible) is { } impossible)
            throw Refused($"The reading {impossible.Value} of {impossible.Date} must be a number, and 0 or more.");
        if (input.Readings.FirstOrDefault(HasImpossibleBound) is { } bounded)
            throw Refused($"A reading of {bounded.Date} can have only one bound, which must be a number.");
        if (input.Readings.FirstOrDefault(IsUnclearChloride) is { } unclear)
            throw Refused($"The chloride reading of {unclear.Date} must state its unit and its depth.");
        if (input.Readings.FirstOrDefault(IsNoCategory) is { } verdict)
            throw Refused($"The verdict of {verdict.Date} must be 1, 2, 3 or 4.");
        if (input.Readings.FirstOrDefault(reading => reading.XM is null != reading.YM is null) is { } unplaced)
            throw Refused($"A reading of {unplaced.Date} has only one of its two coordinates.");
        if (input.Readings.FirstOrDefault(reading => reading.Date < input.Commissioned) is { } early)
            throw Refused(
                $"A reading of {early.Date} is older than the element, which was commissioned on {input.Commissioned}."
            );
    }

    private static void Check(RecordedDefect defect, DateOnly commissioned)
    {
        InputGuard.Require(defect.History.Count > 0, "defects", $"The defect {defect.Reference} has no history.");
        foreach (var entry in defect.History)
        {
            InputGuard.Require(
                entry.Date >= commissioned,
                "defects",
                $"The defect {defect.Reference} has an entry of {entry.Date}, before its element was commissioned on {commissioned}."
            );
            InputGuard.Require(
                IsSize(entry.Extent) && IsSize(entry.WidthMm),
                "defects",
                $"The size of the defect {defect.Reference} must be a number, and 0 or more."
            );
            InputGuard.Require(
                entry.Act != DefectAct.Acceptance || entry.ReviewOn is not null,
                "defects",
                $"The acceptance of the defect {defect.Reference} needs a review date."
            );
        }
    }

    private static void Check(GaugeEvidence gauge) =>
        InputGuard.Require(
            gauge.Quantity is Quantity.CrackWidth or Quantity.Deflection or Quantity.Settlement or Quantity.Tilt
                && double.IsFinite(
                    (gauge.ActionLevel ?? 0) + (gauge.Trend?.Peak ?? 0) + (gauge.Trend?.RatePerYear ?? 0)
                )
                && gauge.Trend?.RatePerYear != 0,
            "gauges",
            $"The gauge {gauge.Name} must measure a crack's width or a movement, with finite values and a rate other than 0."
        );

    private static bool IsSize(double? value) => value is null or (>= 0 and < double.PositiveInfinity);

    private static bool IsImpossible(Reading reading) =>
        !double.IsFinite(reading.Value) || (reading.Value < 0 && !reading.Quantity.Info.CanBeNegative);

    private static bool HasImpossibleBound(Reading reading) =>
        reading is { AtLeast: not null, AtMost: not null } || !double.IsFinite(reading.Bound?.Limit ?? 0);

    private static bool IsUnclearChloride(Reading reading) =>
        reading.Quantity.Info.NeedsChlorideBase && (reading.ChlorideOf is null || reading.DepthMm is not >= 0);

    private static bool IsNoCategory(Reading reading) =>
        reading is { Quantity: Quantity.Condition, Value: not (1 or 2 or 3 or 4) };

    private static InputException Refused(FormattableString why) => new("readings", Message.Of(why));
}
