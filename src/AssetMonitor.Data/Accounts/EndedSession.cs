namespace AssetMonitor.Data;

/// <summary>A session that was signed out. Every node refuses its cookie, and any copy of that.</summary>
internal sealed class EndedSession
{
    public required string Id { get; init; }

    /// <summary>By then its cookie has expired, and the row can go.</summary>
    public DateTime KeptUntilUtc { get; init; }
}
