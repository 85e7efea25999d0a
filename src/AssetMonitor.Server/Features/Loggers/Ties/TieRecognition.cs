using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Applies earlier ties to a file. Many loggers write the same headings, so those alone are never enough.</summary>
internal sealed class TieRecognition(SampleLikeness likeness)
{
    // Each costs two reads of samples.
    private const int MostCompared = 50;

    /// <param name="known">The ties of all files with these headings.</param>
    public async Task FindFeedsAsync(LoadPlan plan, List<LoggerChannel> known, CancellationToken cancel)
    {
        // A logger with a name of its own is no other, however alike their files are.
        var (logger, file) = (plan.Logger, plan.File);
        var candidates = logger.IsSure ? known.FindAll(tie => tie.LoggerKey == logger.Key) : known;
        foreach (var ofColumn in candidates.GroupBy(tie => tie.Column))
        {
            if (file.Find(ofColumn.Key) is { } channel)
                await FindFeedAsync(plan, channel, [.. ofColumn], cancel);
            else
                plan.Warnings.Add(
                    Message.Of(
                        $"The file lacks the column \"{ofColumn.Key}\", which is tied to the gauge {ofColumn.First().Gauge.Name}."
                    )
                );
        }

        if (plan.Feeds.Count == 0 && plan.Questions.Count == 0)
            plan.Questions.Add(
                Message.Of(
                    $"No channel of this logger is tied to a gauge yet. Choose the gauge of each channel that you want."
                )
            );
    }

    public static FileChannel? ThermometerOf(LoggerChannel tie, LoadPlan plan)
    {
        var thermometer = plan.File.Find(tie.TemperatureColumn);
        if (thermometer is null && tie.TemperatureColumn is not null)
            plan.Warnings.Add(
                Message.Of(
                    $"The file lacks the column \"{tie.TemperatureColumn}\", which is tied to the gauge {tie.Gauge.Name}."
                )
            );
        return thermometer;
    }

    private async Task FindFeedAsync(LoadPlan plan, FileChannel channel, LoggerChannel[] ties, CancellationToken cancel)
    {
        var named = Array.FindAll(ties, tie => tie.LoggerKey == plan.Logger.Key && plan.Logger.Name != "");
        if (plan.Logger.IsSure && named is [var sure])
        {
            plan.Feeds.Add(new(sure.Gauge, channel, ThermometerOf(sure, plan)));
            return;
        }

        var likenesses = new Dictionary<LoggerChannel, Likeness>();
        foreach (var tie in named.Union(ties).Take(MostCompared))
        {
            var order = plan.Order ?? (tie.IsDayFirst == false ? DateOrder.MonthFirst : DateOrder.DayFirst);
            likenesses[tie] = await likeness.OfAsync(new(tie.Gauge, channel, null), plan.File, order, cancel);
        }

        var found =
            likenesses.Where(each => each.Value == Likeness.Same).ToArray() is [var same] ? same.Key
            : named is [var only] && likenesses[only] != Likeness.Different ? only
            : null;
        var likeliest = found ?? (ties is [var lone] && likenesses[lone] != Likeness.Different ? lone : null);
        if (likeliest is not null)
            plan.Feeds.Add(new(likeliest.Gauge, channel, ThermometerOf(likeliest, plan)));
        if (found is not null)
            return;

        var gauges = string.Join("; ", likenesses.Keys.Take(5).Select(tie => LoggerTies.TitleOf(tie.Gauge)));
        plan.Questions.Add(
            likenesses.Values.All(each => each == Likeness.Different)
                ? Message.Of(
                    $"The values in the column \"{channel.Name}\" do not match the samples of {gauges}, into which earlier files with these headings were loaded. Choose the gauge for this column."
                )
                : Message.Of(
                    $"Earlier files with these headings were loaded into {gauges}, but this file may be from another logger. Choose the gauge of the column \"{channel.Name}\"."
                )
        );
    }
}
