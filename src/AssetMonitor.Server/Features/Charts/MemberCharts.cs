using AssetMonitor.Engineering.Members;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>Bars that share out a whole.</summary>
internal sealed record ShareChart(string Title, string Caption, IReadOnlyList<(string Label, double Share)> Shares);

/// <summary>A member as it is expected to stand at the end of a chosen year.</summary>
internal sealed record MemberCharts(
    int Year,
    int FirstYear,
    int LastYear,
    Member Member,
    MemberSnapshot Then,
    Chart? Histogram,
    ShareChart? Importance
)
{
    public static MemberCharts Of(
        Text t,
        Member member,
        ForecastInput input,
        Forecast forecast,
        int year,
        ForecastSettings settings
    )
    {
        var (first, last) = (
            input.DateAt(member.Model.Timeline.CapacityFromYears).Year + 1,
            input.DateAt(member.Model.Timeline.HorizonYears).Year
        );
        year = Math.Clamp(year, first, last);

        // At the year's end, or a loss found in its autumn would not show.
        var then = MemberSnapshot.Of(member, settings, [input.AgeYearsOn(new(year, 12, 31))], sampleCount: 4096)[0];
        var state = forecast
            .LimitStates.Where(each => each.Importance.Count > 0)
            .OrderBy(each => each.Deadline ?? DateOnly.MaxValue)
            .ThenBy(each => each.Action != Remedy.Strengthen)
            .FirstOrDefault();
        return new(
            year,
            first,
            last,
            member,
            then,
            member.MainLoad.Total > 0
                ? LoadAndCapacity(t, t[$"Load and capacity in {year}"], member.IsColumn, then.Histogram)
                : null,
            state is null
                ? null
                : new(
                    t[$"Which inputs matter most"],
                    t[$"How much each input contributes to reaching the limit state \"{Labels.Of(state.Id)}\"."],
                    [.. state.Importance.Select(each => (t[each.Factor], each.Share))]
                )
        );
    }

    public static string AxisOf(Text t, bool isColumn) => isColumn ? t[$"Axial force, kN"] : t[$"Moment, kN·m"];

    public static Chart LoadAndCapacity(Text t, string title, bool isColumn, IReadOnlyList<LoadCapacityBin> bins)
    {
        double[] middles = [.. bins.Select(bin => (bin.From + bin.To) / 2)];
        return new(
            title,
            t[$"Failure is possible where the two overlap."],
            new(AxisOf(t, isColumn)),
            new(t[$"Share of the trials, %"], 0),
            [
                new(t[$"Load"], SeriesStyle.Bars, Tone.Orange, middles, [.. bins.Select(bin => 100 * bin.Load)]),
                new(t[$"Capacity"], SeriesStyle.Bars, Tone.Blue, middles, [.. bins.Select(bin => 100 * bin.Capacity)]),
            ]
        );
    }
}
