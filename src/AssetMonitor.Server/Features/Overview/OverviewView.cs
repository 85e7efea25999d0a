using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Overview;

internal sealed record DecisionCount(DecisionKind Kind, int Count);

/// <summary>Which of the three steps to a first measured forecast are done.</summary>
internal sealed record FirstSteps(bool HasElements, bool HasForecast, bool HasSurvey)
{
    internal bool AreDone => HasElements && HasForecast && HasSurvey;
}

/// <summary>The state of one site, or of all that the reader sees.</summary>
internal sealed record OverviewView
{
    /// <summary>False while some structures are being counted. Their decisions and costs may then be outdated, or lack.</summary>
    public required bool IsCurrent { get; init; }
    public required StatusCounts Elements { get; init; }

    /// <summary>The gravest few, with the count of them all.</summary>
    public required Paged<DecisionView> Decisions { get; init; }

    /// <summary>The rest of them, by kind.</summary>
    public required IReadOnlyList<DecisionCount> MoreDecisions { get; init; }

    /// <summary>The elements whose decision was taken, and whose trouble is still there.</summary>
    public required IReadOnlyList<DecisionCount> InHand { get; init; }

    /// <summary>The gravest first.</summary>
    public required Paged<StructureLine> Structures { get; init; }

    /// <summary>Null until every structure has been counted.</summary>
    public required DueChart? FallsDue { get; init; }
    public required FirstSteps FirstSteps { get; init; }

    /// <summary>Those whose readings keep being worse than forecast.</summary>
    public required IReadOnlyList<BiasedSite> BiasedSites { get; init; }

    /// <summary>Past imports that would be read otherwise today.</summary>
    public required int DifferingImportCount { get; init; }

    /// <summary>Places and days where an older version may have left two values counting.</summary>
    public required int DoubtedCount { get; init; }
}
