using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

internal enum InspectionKind
{
    /// <summary>The only kind of an element that has no regime.</summary>
    [Label("Routine inspection")]
    Routine,

    /// <summary>By eye.</summary>
    [Label("General inspection")]
    General,

    /// <summary>With tests of decay. It serves as a general one too.</summary>
    [Label("Principal inspection")]
    Principal,
}
