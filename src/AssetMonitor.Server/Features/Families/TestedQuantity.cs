namespace AssetMonitor.Server.Features.Families;

/// <summary>The median of one survey of one element.</summary>
/// <param name="AgeYears">For a front, without the years under a coating.</param>
internal sealed record TestResult(
    int ElementId,
    string Element,
    string? ElementExternalId,
    DateOnly Date,
    double AgeYears,
    double Value,
    bool IsOutlier
);

/// <summary>The 5%, 50% and 95% points of the median of a member that was not tested.</summary>
internal sealed record BandPoint(double AgeYears, double Low, double Median, double High);

/// <summary>A family's tests of one quantity, and what follows for its other members.</summary>
/// <param name="Band">Empty where the register gives an untested member no estimate.</param>
internal sealed record TestedQuantity(
    Quantity Quantity,
    Message Label,
    string Unit,
    IReadOnlyList<TestResult> Tests,
    IReadOnlyList<BandPoint> Band
);
