namespace AssetMonitor.Server.Features.Gauges;

internal sealed record WatchSettings
{
    [Field("A gauge stays past a level until its samples have been clear of it for", "days", 0, 365)]
    public double ClearDays { get; init; } = 7;

    [Field("A gauge is silent after this many of its usual intervals", "", 2, 1000)]
    public double SilentIntervals { get; init; } = 3;

    [Field("It is never silent sooner than", "hours", 0.1, 8760)]
    public double LeastSilentHours { get; init; } = 1;

    [Field("A gauge that has sent fewer than two samples is silent after", "days", 0.1, 365)]
    public double FirstSamplesDays { get; init; } = 7;

    [Field("A gauge is stuck after giving one value for", "days", 0.1, 365)]
    public double StuckDays { get; init; } = 7;

    [Field("People are told of old samples once no more have come for", "minutes", 0, 60)]
    public double OldSamplesWaitMinutes { get; init; } = 2;

    [Field("The same for old samples from a file", "minutes", 0, 60)]
    public double OldFilesWaitMinutes { get; init; } = 15;
}
