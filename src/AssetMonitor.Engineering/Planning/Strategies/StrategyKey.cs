namespace AssetMonitor.Engineering.Planning;

/// <summary>The choices from which a strategy follows. Years are counted from 0, and null is never.</summary>
/// <param name="Lead">The place, among its work item's leads, of the work that it rests on.</param>
/// <param name="Year">The year in which that work is finished.</param>
internal readonly record struct StrategyKey(int Lead, int? Year)
{
    private const int FieldBits = 7;
    private const int Never = (1 << FieldBits) - 1;

    public int? PatchYear { get; init; }

    public int? LookYear { get; init; }

    /// <summary>A repair that wears out within the plan is then left overdue again.</summary>
    public bool SkipsRenewal { get; init; }

    /// <summary>The part of the work that each of its years does; null when it is done in one.</summary>
    public double[]? Shares { get; init; }

    public int? StartYear => Year - (Shares?.Length - 1 ?? 0);

    /// <summary>All but the shares as one number, so that a large plan need keep no strategy that it has not chosen.</summary>
    public int Code =>
        (SkipsRenewal ? 1 : 0) << 4 * FieldBits
        | Lead << 3 * FieldBits
        | (Year ?? Never) << 2 * FieldBits
        | (PatchYear ?? Never) << FieldBits
        | (LookYear ?? Never);

    public static StrategyKey FromCode(int code)
    {
        int? YearAt(int field) => (code >> field * FieldBits & Never) is var year and not Never ? year : null;
        return new(code >> 3 * FieldBits & Never, YearAt(2))
        {
            PatchYear = YearAt(1),
            LookYear = YearAt(0),
            SkipsRenewal = code >> 4 * FieldBits == 1,
        };
    }
}
