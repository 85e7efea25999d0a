using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What was known of an element's chloride just before its cover was last replaced.</summary>
internal sealed record EarlierCover(
    Timeline Timeline,
    Estimate? Cover,
    CorrosionAgent? Chloride,
    IReadOnlyList<ChlorideFinding> ChlorideProfiles
);
