using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What an inspector saw.</summary>
public enum DefectKind
{
    [Label("Spall")]
    Spall,

    [Label("Delamination")]
    Delamination,

    [Label("Rust stain")]
    RustStain,

    [Label("Exposed bar")]
    ExposedBar,

    [Label("Crack")]
    Crack,

    [Label("Leak")]
    Leak,

    [Label("Honeycomb")]
    Honeycomb,

    [Label("Scaling")]
    Scaling,

    [Label("Erosion")]
    Erosion,

    [Label("Impact damage")]
    Impact,

    [Label("Failed repair")]
    FailedRepair,

    [Label("Other defect")]
    Other,

    /// <summary>As from an alkali–silica reaction.</summary>
    [Label("Map cracking")]
    MapCracking,

    [Label("Fire damage")]
    Fire,

    [Label("Tendon damage")]
    Tendon,

    [Label("Movement")]
    Movement,

    [Label("Bearing defect")]
    Bearing,

    [Label("Scour")]
    Scour,

    [Label("Joint defect")]
    Joint,

    [Label("Drainage defect")]
    Drainage,

    [Label("Coating defect")]
    Coating,

    [Label("Efflorescence")]
    Efflorescence,
}

internal enum DefectGroup
{
    [Label("Corrosion")]
    Corrosion,

    [Label("Other damage to the concrete")]
    Concrete,

    [Label("Signs of a hazard that is not forecast")]
    UnmodelledHazard,

    [Label("Not structural")]
    NotStructural,
}

internal static class DefectKinds
{
    extension(DefectKind kind)
    {
        public DefectGroup Group =>
            kind switch
            {
                DefectKind.Spall or DefectKind.Delamination or DefectKind.RustStain or DefectKind.ExposedBar =>
                    DefectGroup.Corrosion,
                DefectKind.Crack
                or DefectKind.Leak
                or DefectKind.Honeycomb
                or DefectKind.Scaling
                or DefectKind.Erosion
                or DefectKind.Impact
                or DefectKind.FailedRepair
                or DefectKind.Other => DefectGroup.Concrete,
                DefectKind.MapCracking
                or DefectKind.Fire
                or DefectKind.Tendon
                or DefectKind.Movement
                or DefectKind.Bearing
                or DefectKind.Scour => DefectGroup.UnmodelledHazard,
                DefectKind.Joint or DefectKind.Drainage or DefectKind.Coating or DefectKind.Efflorescence =>
                    DefectGroup.NotStructural,
                _ => throw new UnreachableException(),
            };

        public bool IsStructural => kind.Group != DefectGroup.NotStructural;

        /// <summary>Its cause lies in the body of the member or under it, so no work on the surface mends it.</summary>
        public bool IsDeepSeated => kind is DefectKind.MapCracking or DefectKind.Tendon or DefectKind.Movement;
    }
}
