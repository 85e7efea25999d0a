using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <summary>Which channels of a file go to which gauges, and what must be asked first.</summary>
internal sealed class LoadPlan(LoggerRequest request, LoggerFile file)
{
    public LoggerRequest Request => request;
    public LoggerFile File => file;
    public LoggerIdentity Logger { get; } = LoggerIdentity.Of(file, request.Logger, request.FileName);

    /// <summary>While there are questions, some are only the likeliest answers.</summary>
    public List<ChannelFeed> Feeds { get; } = [];
    public List<Message> Questions { get; } = [];
    public List<Message> Warnings { get; } = [];

    /// <summary>Null while it is in doubt.</summary>
    public DateOrder? Order { get; set; }

    /// <summary>Whether the sender has said where the channels go, which is then remembered.</summary>
    public bool IsChosen => request.Ties.Count > 0 || request.GaugeId is not null;

    public LoggerFileResult Preview() => ResultWith(new Dictionary<int, SampleReceipt>());

    public LoggerFileResult ResultWith(IReadOnlyDictionary<int, SampleReceipt> receiptsByGauge)
    {
        var span = Order is { } order ? file.SpanUnder(order) : null;
        string[] untied =
        [
            .. file
                .Channels.Where(channel =>
                    !Feeds.Exists(feed => feed.Channel == channel || feed.Thermometer == channel)
                )
                .Select(channel => channel.Name),
        ];
        ChannelResult ResultOf(FileChannel channel, ChannelFeed? feed) =>
            new(channel.Name, channel.UnitText, channel.Count, channel.Least, channel.Most)
            {
                GaugeId = feed?.Gauge.Id,
                Gauge = feed is null ? null : LoggerTies.TitleOf(feed.Gauge),
                TemperatureColumn = feed?.Thermometer?.Name,
                Receipt = feed is null ? null : receiptsByGauge.GetValueOrDefault(feed.Gauge.Id),
            };
        return new(
            Logger.Name,
            file.RowCount,
            span is var (from, _) ? SampleTimes.Text(from) : null,
            span is var (_, until) ? SampleTimes.Text(until) : null
        )
        {
            Channels =
            [
                .. file.Channels.Select(channel => ResultOf(channel, Feeds.Find(feed => feed.Channel == channel))),
            ],
            Questions = Questions,
            Warnings =
            [
                .. file.Warnings,
                .. Warnings,
                .. untied.Length > 0 && Questions.Count == 0
                    ?
                    [
                        Message.Of(
                            $"Columns that are not tied to a gauge, and are not loaded: {string.Join(", ", untied)}."
                        ),
                    ]
                    : Array.Empty<Message>(),
            ],
        };
    }
}
