using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Loggers;

/// <param name="TemperatureColumn">Null for no thermometer.</param>
internal sealed record ChosenTie(string Column, int GaugeId, string? TemperatureColumn);

/// <summary>A logger's file, with the answers to any questions about it.</summary>
internal sealed record LoggerRequest(string FileName, byte[] Content)
{
    /// <summary>With none, the ties of earlier files apply. With any, only these are loaded.</summary>
    public IReadOnlyList<ChosenTie> Ties { get; init; } = [];

    /// <summary>The one gauge that it was sent to, if it was sent to one.</summary>
    public int? GaugeId { get; init; }

    /// <summary>That gauge's column, where the file has several that could be.</summary>
    public string? Column { get; init; }

    /// <summary>Its thermometer's column. An empty text is none, and null leaves it to be found.</summary>
    public string? TemperatureColumn { get; init; }

    /// <summary>A name for a logger whose files give no serial number.</summary>
    public string? Logger { get; init; }
    public DateOrder? DateOrder { get; init; }
    public string? Encoding { get; init; }

    /// <inheritdoc cref="SampleBatch.Replaces"/>
    public bool Replaces { get; init; }
}

/// <param name="Count">Its cells that hold a number.</param>
/// <param name="Least">Like <paramref name="Most"/>, as the file has it.</param>
internal sealed record ChannelResult(string Column, string? Unit, int Count, double? Least, double? Most)
{
    /// <summary>Null for a channel that goes to no gauge.</summary>
    public int? GaugeId { get; init; }
    public string? Gauge { get; init; }
    public string? TemperatureColumn { get; init; }

    /// <summary>Null until it is loaded.</summary>
    public SampleReceipt? Receipt { get; init; }
}

/// <param name="Logger">Empty if neither the file nor its name tells.</param>
/// <param name="From">Like <paramref name="Until"/>, by the logger's own clock. Null while the order of day and month is in doubt.</param>
internal sealed record LoggerFileResult(string Logger, int Rows, string? From, string? Until)
{
    public required IReadOnlyList<ChannelResult> Channels { get; init; }
    public required IReadOnlyList<Message> Warnings { get; init; }

    /// <summary>Nothing is loaded while there are any.</summary>
    public required IReadOnlyList<Message> Questions { get; init; }
    public int Added => Channels.Sum(channel => channel.Receipt?.Added ?? 0);
    public int Skipped => Channels.Sum(channel => channel.Receipt?.Skipped ?? 0);
}
