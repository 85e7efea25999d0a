using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Reads a file, and finds the gauge of each channel from the sender's choices or from earlier ties.</summary>
internal sealed class LoadPlanner(AppDb db, LoggerTies ties, TieRecognition recognition, TimeProvider clock)
{
    /// <summary>It stores nothing.</summary>
    public async Task<LoadPlan> PlanAsync(LoggerRequest request, CancellationToken cancel)
    {
        var plan = new LoadPlan(request, LoggerFile.Open(request.Content, request.Encoding, clock.LatestToday().Year));
        var known = await ties.OfLayoutAsync(plan.Logger, cancel);
        plan.Order = OrderOf(plan, known.FindAll(tie => tie.LoggerKey == plan.Logger.Key && plan.Logger.Name != ""));

        foreach (var tie in request.Ties)
            plan.Feeds.Add(
                new(
                    await GaugeAsync(tie.GaugeId, cancel),
                    Named(plan, tie.Column),
                    ThermometerOf(plan, tie.TemperatureColumn)
                )
            );
        if (request is { Ties: [], GaugeId: { } gaugeId })
            SendTo(await GaugeAsync(gaugeId, cancel), plan, known);
        else if (request.Ties.Count == 0)
            await recognition.FindFeedsAsync(plan, known, cancel);

        // The gauges are known by now, and their own ties may say what the file does not.
        var own = known.FindAll(tie => plan.Feeds.Exists(feed => feed.Gauge.Id == tie.GaugeId));
        plan.Order ??= OrderOf(plan, own);
        if (plan.Order is not { } order)
            plan.Questions.Add(
                Message.Of($"The dates can be read with the day first or with the month first. Say which it is.")
            );
        else if (plan.File.UnfitFor(order) is > 0 and var count)
            plan.Warnings.Add(
                Message.Of($"Rows left out, as their date cannot be read with the {Labels.Of(order)}: {count:N0}.")
            );

        foreach (var feed in plan.Feeds)
            CheckUnits(plan, feed, own.Find(tie => tie.GaugeId == feed.Gauge.Id && tie.Column == feed.Channel.Name));
        foreach (var same in plan.Feeds.GroupBy(feed => feed.Gauge.Id).Where(same => same.Count() > 1))
            plan.Questions.Add(
                Message.Of($"Several columns are tied to the gauge {same.First().Gauge.Name}. Choose one.")
            );
        foreach (var same in plan.Feeds.GroupBy(feed => feed.Channel).Where(same => same.Count() > 1))
            plan.Questions.Add(Message.Of($"The column \"{same.Key.Name}\" is tied to several gauges. Choose one."));
        return plan;
    }

    private static DateOrder? OrderOf(LoadPlan plan, List<LoggerChannel> own) =>
        plan.File.ProvenOrder
        ?? plan.Request.DateOrder
        ?? (
            own.Select(tie => tie.IsDayFirst).OfType<bool>().Distinct().ToArray() is [var isDayFirst]
                ? isDayFirst
                    ? DateOrder.DayFirst
                    : DateOrder.MonthFirst
                : null
        );

    private static void SendTo(Gauge gauge, LoadPlan plan, List<LoggerChannel> known)
    {
        var (request, file, own) = (plan.Request, plan.File, known.Find(tie => tie.GaugeId == gauge.Id));
        FileChannel[] possible = [.. file.Channels.Where(channel => channel.MayBeOfGauge && channel.Count > 0)];
        var channel = request.Column is not null
            ? Named(plan, request.Column)
            : file.Find(own?.Column)
                ?? (
                    possible is [var only] ? only
                    : file.Channels is [var lone] ? lone
                    : file.Find(gauge.Name)
                );
        if (channel is null)
        {
            var names = string.Join(", ", (possible.Length > 0 ? possible : file.Channels).Select(each => each.Name));
            plan.Questions.Add(Message.Of($"Say which column is the gauge {gauge.Name}: {names}."));
            return;
        }

        var thermometer =
            request.TemperatureColumn is not null ? ThermometerOf(plan, request.TemperatureColumn)
            : own?.Column == channel.Name ? TieRecognition.ThermometerOf(own, plan)
            : file.Channels.Where(each => each.IsThermometer && each != channel).ToArray() is [var single] ? single
            : null;
        plan.Feeds.Add(new(gauge, channel, thermometer));

        var other = known.Find(tie => tie.LoggerKey == plan.Logger.Key && tie.Column == channel.Name && tie != own);
        if (other is not null && plan.Logger.IsSure && request.Column is null)
            plan.Questions.Add(
                Message.Of(
                    $"This logger's column \"{channel.Name}\" is tied to the gauge {other.Gauge.Name}. To move it to {gauge.Name}, choose that column."
                )
            );
    }

    private static void CheckUnits(LoadPlan plan, ChannelFeed feed, LoggerChannel? tie)
    {
        var (channel, isAnswered) = (feed.Channel, plan.Request.Ties.Count > 0 || plan.Request.Column is not null);
        var hasChanged = tie?.UnitText is not null && !ChannelUnits.AreSame(tie.UnitText, channel.UnitText);
        if (feed.Misfit is { } misfit)
            plan.Questions.Add(misfit);
        else if (hasChanged && channel.Unit is null && !isAnswered)
            plan.Questions.Add(
                Message.Of(
                    $"The column \"{channel.Name}\" was in {tie!.UnitText}, and now has no unit that is known. If it is in the unit of the gauge {feed.Gauge.Name}, choose it again."
                )
            );
        else if (hasChanged && channel.Unit is not null)
            plan.Warnings.Add(
                Message.Of($"The column \"{channel.Name}\" was in {tie!.UnitText}, and is now in {channel.UnitText}.")
            );

        if (channel is { Unit: null, UnitText: not null })
            plan.Warnings.Add(
                Message.Of(
                    $"The unit {channel.UnitText} of the column \"{channel.Name}\" is not known. Its values are taken to be in the gauge's own unit."
                )
            );
        if (feed.Thermometer is { Unit: { Kind: UnitKind.Temperature, Offset: not 0 } } thermometer)
            plan.Warnings.Add(
                Message.Of(
                    $"The column \"{thermometer.Name}\" is in {thermometer.UnitText}. Its values are converted to °C."
                )
            );
    }

    private async Task<Gauge> GaugeAsync(int gaugeId, CancellationToken cancel)
    {
        var gauge = await db
            .Gauges.WithParts()
            .AsNoTracking()
            .OneAsync(each => each.Id == gaugeId, cancel, nameof(Gauge));
        ties.RequireMayLoad(gauge);
        return gauge;
    }

    private static FileChannel? ThermometerOf(LoadPlan plan, string? column) =>
        string.IsNullOrEmpty(column) ? null : Named(plan, column);

    private static FileChannel Named(LoadPlan plan, string column) =>
        plan.File.Find(column)
        ?? plan.File.Channels.FirstOrDefault(channel =>
            column.StartsWith(channel.Name, StringComparison.Ordinal)
            && ChannelUnits.AreSame(column[channel.Name.Length..].Trim(','), channel.UnitText)
        )
        ?? throw new InputException(
            "column",
            Message.Of(
                $"The file has no column \"{column}\". Its columns are: {string.Join(", ", plan.File.Channels.Select(channel => channel.Name))}."
            )
        );
}
