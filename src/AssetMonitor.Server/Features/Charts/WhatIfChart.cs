using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Charts;

internal static class WhatIfChart
{
    /// <summary>
    /// Both futures as the margin of whichever repair state is nearest to its target. Null when no state has a curve.
    /// </summary>
    public static Chart? Of(Text t, WhatIf whatIf, DateOnly today, ForecastSettings settings)
    {
        var input = whatIf.Input;
        static LimitState[] StatesOf(Forecast forecast) =>
            [.. forecast.LimitStates.Where(state => state is { Curve: not null, Work: not null })];
        var (before, after) = (StatesOf(whatIf.DoingNothing), StatesOf(whatIf.WithRepair));
        if (before.Length == 0 || after.Length == 0)
            return null;

        var (startYear, repairAge) = (Chart.YearOf(input.Commissioned), input.AgeYearsOn(whatIf.Date));
        var lastAge = whatIf.WithRepair.Outlook.RepairDeadline is { } deadline
            ? Math.Max(repairAge, input.AgeYearsOn(deadline)) + 15
            : settings.HorizonYears;
        var firstAge = Math.Max(
            before.Max(state => state.Curve!.StartYears),
            Math.Min(repairAge, input.AgeYearsOn(today)) - 15
        );
        Series Line(string label, SeriesStyle style, Tone tone, double fromAge, LimitState[] states)
        {
            var ages = Chart.Steps(fromAge, lastAge, 100);
            return new(
                label,
                style,
                tone,
                [.. ages.Select(age => startYear + age)],
                [.. ages.Select(age => states.Min(state => state.Curve!.At(age) - state.TargetBeta!.Value))]
            );
        }

        (string Label, Tone Tone, DateOnly? Date)[] marks =
        [
            (t[$"Today"], Tone.Grey, today),
            (
                Mark.LabelOf(t, t[$"Doing nothing"], whatIf.DoingNothing.Outlook.EvidenceOfDate()),
                Tone.Red,
                whatIf.DoingNothing.Outlook.RepairDeadline
            ),
            (
                Mark.LabelOf(t, t[$"With the repair"], whatIf.WithRepair.Outlook.EvidenceOfDate()),
                Tone.Green,
                whatIf.WithRepair.Outlook.RepairDeadline
            ),
        ];
        return new(
            t[$"The repair against doing nothing"],
            t[
                $"Each line shows how far the reliability index β is above its target, for the limit state that is closest to its target. The deadline is the date on which the line falls below 0."
            ],
            new(t[$"Year"], startYear + firstAge, startYear + lastAge, IsYear: true),
            new(t[$"Reserve of β"]),
            [
                Line(t[$"Doing nothing"], SeriesStyle.Line, Tone.Red, firstAge, before),
                Line(t[$"With the repair"], SeriesStyle.Line, Tone.Green, repairAge, after),
                new("", SeriesStyle.Dashed, Tone.Grey, [startYear + firstAge, startYear + lastAge], [0, 0]),
            ]
        )
        {
            Marks =
            [
                .. marks
                    .Where(mark => mark.Date is { } date && input.AgeYearsOn(date) >= firstAge)
                    .Select(mark => new Mark(mark.Label, mark.Tone, Chart.YearOf(mark.Date!.Value))),
            ],
        };
    }
}
