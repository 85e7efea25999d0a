namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What the other elements of its family say of one element. A forecast keeps it, and can be repeated from it.
/// </summary>
public sealed record FamilyPrior
{
    /// <summary>A family that has taken less than this off a level's shared variance has said nothing of it.</summary>
    internal const double LeastKnownShare = 0.1;

    /// <summary>The levels that the family shares, such as that of a front.</summary>
    public IReadOnlyList<string> Names
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>How far each lies from what the register implies.</summary>
    public IReadOnlyList<double> Means
    {
        get;
        init => field = new ValueList<double>(value);
    } = new ValueList<double>([]);

    /// <summary>Their covariance, row by row.</summary>
    public IReadOnlyList<double> Covariance
    {
        get;
        init => field = new ValueList<double>(value);
    } = new ValueList<double>([]);

    /// <summary>The variance between the family's elements, over the usual one.</summary>
    public double Spread { get; init; } = 1;

    /// <summary>A further factor on that variance, for an element whose own readings are unlike the others'.</summary>
    public double Stray { get; init; } = 1;

    public bool IsOutlier { get; init; }

    /// <summary>The other elements that were tested.</summary>
    public int TestedCount { get; init; }

    /// <summary>Those that were tested or inspected by eye.</summary>
    public int ReadCount { get; init; }

    /// <summary>The latest campaign that read the decay of any element of the family.</summary>
    public DateOnly? LastSurveyed { get; init; }

    /// <summary>The latest visual inspection of any element of the family.</summary>
    public DateOnly? LastInspectedByEye { get; init; }

    /// <summary>
    /// What the family would say had no damage been found in it. The forecast is never better than by that one. Null
    /// when none was found; with no names when the family would then say nothing.
    /// </summary>
    public FamilyPrior? WithoutDamage { get; init; }

    /// <summary>The same with no visual inspection at all. Null when there was none.</summary>
    public FamilyPrior? FromTests { get; init; }

    /// <summary>Null for one that says nothing.</summary>
    internal FamilyPrior? OrNone => Names.Count > 0 ? this : null;

    /// <summary>What its tests alone say, if anything.</summary>
    internal FamilyPrior? ByTests => (FromTests ?? this).OrNone;

    internal int PlaceOf(string? name) => name is null ? -1 : ((ValueList<string>)Names).IndexOf(name);

    internal double VarianceAt(int place) => Covariance[place * Names.Count + place];

    /// <summary>Whether its elements have said enough of a level to take a tenth off a variance.</summary>
    internal bool Knows(string name, double priorVariance) =>
        PlaceOf(name) is >= 0 and var place
        && (Covariance.Count == 0 || VarianceAt(place) < (1 - LeastKnownShare) * priorVariance);
}
