using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Something bad that readings show, and that no repair or later reading has closed.</summary>
public sealed record Defect
{
    public required DateOnly Since { get; init; }

    public string? Location { get; init; }

    /// <summary>That of the readings which show it. It tells two defects at one location apart.</summary>
    public Quantity? Quantity { get; init; }

    public required Message What { get; init; }

    /// <summary>What would close it.</summary>
    public required Message ClosedBy { get; init; }

    /// <summary>Why a better reading has not closed it; null if there has been none.</summary>
    public Message? WhyOpen { get; init; }

    /// <summary>It is the size of a defect that an inspector recorded, so it is not listed a second time.</summary>
    internal bool IsRecorded { get; init; }
}
