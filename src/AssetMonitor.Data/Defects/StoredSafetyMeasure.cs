using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

/// <summary>What was done to make an unsafe element safe. A review is recorded as a new one, and the latest stands.</summary>
[Audited(nameof(Date), nameof(Kind), nameof(Restriction), nameof(ReviewOn), nameof(EndedReason))]
internal sealed class StoredSafetyMeasure
{
    public int Id { get; set; }
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;
    public DateOnly Date { get; set; }
    public SafetyMeasureKind Kind { get; set; }
    public required string Restriction { get; set; }
    public DateOnly ReviewOn { get; set; }
    public required string By { get; set; }
    public DateOnly RecordedOn { get; set; }

    /// <summary>Set when it was taken away, or had been recorded by mistake.</summary>
    public DateOnly? EndedOn { get; set; }
    public string? EndedBy { get; set; }
    public string? EndedReason { get; set; }

    public SafetyMeasure ToMeasure() =>
        new()
        {
            Date = Date,
            Kind = Kind,
            Restriction = Restriction,
            ReviewOn = ReviewOn,
            RecordedOn = RecordedOn,
        };
}
