using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Sections;
using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>The pictures of a plate, and of a member's reliability.</summary>
internal static class MemberPictures
{
    public static IEnumerable<HeatMap> PlateFields(Plotter<PlateInput, PlateResult> plot)
    {
        if (plot.Result.DeflectionMm is null)
            return [];

        var aspect = plot.Input.LengthMm / plot.Input.WidthMm;
        return
        [
            new(plot.ResultHeading(result => result.DeflectionFieldMm), plot.Result.DeflectionFieldMm, aspect),
            new(plot.ResultHeading(result => result.MomentFieldKNmPerM), plot.Result.MomentFieldKNmPerM, aspect),
        ];
    }

    public static Chart? StressHistory(Plotter<PlateInput, PlateResult> plot) =>
        LineChart.Through(
            plot.Result.StressHistory.Select(step => (step.Years, step.StressMPa)),
            plot.T[$"Age, years"],
            plot.ResultHeading(result => result.StressMPa)
        );

    public static Chart LoadAndCapacity<TInput>(Plotter<TInput, MemberReliabilityResult> plot, bool isColumn)
        where TInput : class =>
        MemberCharts.LoadAndCapacity(plot.T, plot.T[$"Load and capacity"], isColumn, plot.Result.Histogram);

    public static Chart? Sweep<TInput>(Plotter<TInput, MemberReliabilityResult> plot)
        where TInput : class, IStudy
    {
        if (plot.Input.Sweep is not { } sweep)
            return null;

        return LineChart.Through(
            plot.Result.Sweep.Select(point => (point.Value, point.Beta)).Order(),
            StudyInputs.NameOf(plot.T, typeof(TInput), sweep.Input),
            plot.T[$"Reliability index β"]
        );
    }

    public static ShareChart? Importance<TInput>(Plotter<TInput, MemberReliabilityResult> plot)
        where TInput : class =>
        plot.Result.Importance is [_, ..] importance
            ? new(
                plot.T[$"Which inputs matter most"],
                "",
                [.. importance.Select(each => (plot.T[FieldNamed<TInput>(each.Name).Label], each.Share))]
            )
            : null;

    private static Field FieldNamed<TInput>(string name) => Field.Of(typeof(TInput)).First(field => field.Name == name);
}
