using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

/// <summary>
/// What to do with a value that differs from the stored one for the same quantity, day, named location and depth.
/// </summary>
internal enum ConflictChoice
{
    [Label("Stop and show me")]
    Ask,

    [Label("Keep the stored value")]
    KeepStored,

    [Label("Replace it")]
    Replace,

    [Label("Keep both")]
    KeepBoth,
}

/// <summary>
/// What a file or a person said of some readings, by their ids. A reading that is new, and has no rival, needs none:
/// its own import says it.
/// </summary>
internal sealed record ReadingClaim
{
    /// <summary>Those that should count.</summary>
    public long[] Stated { get; init; } = [];

    /// <summary>
    /// The other readings of their place and day. It leaves out those that a person had set aside, and those that
    /// counted beside them with no question asked.
    /// </summary>
    public long[] Rivals { get; init; } = [];

    public ConflictChoice Choice { get; init; }

    /// <summary>Those that it keeps on record, with no say in whether they count.</summary>
    public long[] Repeated { get; init; } = [];

    /// <summary>Those that a person made count again. That does not keep them once their files are undone.</summary>
    public long[] Included { get; init; } = [];

    /// <summary>Those that a file no longer gives, now that it has been read again.</summary>
    public long[] Misread { get; init; } = [];

    /// <summary>The imports that misread them. Null for whichever stored them.</summary>
    public int[]? MisreadBy { get; init; }

    /// <summary>The file's own specimen for each strength that was stored already.</summary>
    public ClaimedSpecimen[] Specimens { get; init; } = [];

    internal IEnumerable<long> Given() => Stated.Concat(Repeated);

    internal IEnumerable<long> Named() => Given().Concat(Included).Concat(Rivals).Concat(Misread);

    /// <param name="idOf">Null drops the reading.</param>
    internal ReadingClaim WithIds(Func<long, long?> idOf)
    {
        long[] Of(long[] ids) => [.. ids.Select(idOf).OfType<long>()];
        return this with
        {
            Stated = Of(Stated),
            Rivals = Of(Rivals),
            Repeated = Of(Repeated),
            Included = Of(Included),
            Misread = Of(Misread),
        };
    }
}

internal sealed record ClaimedSpecimen(long ReadingId, Specimen? Specimen, double? LengthToDiameter);
