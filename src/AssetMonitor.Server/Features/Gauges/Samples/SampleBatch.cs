namespace AssetMonitor.Server.Features.Gauges;

/// <summary>A raw sample as it came. Its value may be missing, or a logger's code for none.</summary>
/// <param name="TemperatureC">Null where there is no thermometer, and NaN where it gave no number.</param>
internal readonly record struct SentSample(DateTime TimeUtc, double? Value, double? TemperatureC = null);

/// <summary>A sample whose time is the logger's local one, unless its kind is UTC.</summary>
internal readonly record struct LoggedSample(DateTime Time, double? Value, double? TemperatureC = null);

/// <param name="Count">How many samples, gaps or messages it stands for.</param>
internal sealed record SampleWarning(SampleFault Fault, Message Text, int Count);

/// <summary>One gauge's samples from a file, a request or a message, in the order in which they came.</summary>
internal sealed record SampleBatch(int GaugeId, IReadOnlyList<SentSample> Samples)
{
    /// <summary>What was found wrong while they were read. It is kept with the gauge.</summary>
    public IReadOnlyList<SampleWarning> Warnings { get; init; } = [];

    /// <summary>How many more came, and could not be read. They count as skipped.</summary>
    public int LeftOut { get; init; }

    /// <summary>Whether a different value for a stored time takes its place.</summary>
    public bool Replaces { get; init; }

    /// <inheritdoc cref="SampleArrival.FileSpan"/>
    public TimeSpan? FileSpan { get; init; }
}

/// <param name="Skipped">Those that were there already, conflicted, or could not be used.</param>
internal sealed record SampleReceipt(int Added, int Skipped, IReadOnlyList<SampleWarning> Warnings)
{
    /// <summary>Those that took the place of a stored one. They count as neither added nor skipped.</summary>
    public int Replaced { get; init; }
}
