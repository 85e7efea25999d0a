using System.Diagnostics;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Which repairs and which defects belong to each action.</summary>
internal static class WorkKinds
{
    /// <summary>The repairs that can close a work, the usual one first. An inspection or a prop is no repair.</summary>
    public static RepairKind[] RepairsFor(PlanAction action) =>
        action switch
        {
            PlanAction.Strengthen => [RepairKind.Strengthening, RepairKind.Replacement],
            PlanAction.Repair =>
            [
                RepairKind.CoverReplacement,
                RepairKind.Injection,
                RepairKind.Patch,
                RepairKind.Replacement,
            ],
            PlanAction.Patch => [RepairKind.Patch, RepairKind.Injection],
            PlanAction.Cathodic => [RepairKind.CathodicProtection],
            PlanAction.Protect => [RepairKind.Coating, RepairKind.Impregnation],
            PlanAction.Secure or PlanAction.Inspect => [],
            _ => throw new UnreachableException(),
        };

    /// <summary>A repair that was raised for a defect mends that place, and says nothing of the rest of the cover.</summary>
    public static RepairKind? UsualRepair(PlanAction action, WorkSource source) =>
        (action, source) is (PlanAction.Repair, WorkSource.Defect) ? RepairKind.Patch
        : RepairsFor(action) is [var usual, ..] ? usual
        : null;

    public static bool IsLocal(RepairKind kind) => kind.Info.Details == RepairDetails.Local;

    public static bool Mends(PlanAction action) =>
        action is PlanAction.Patch or PlanAction.Repair or PlanAction.Strengthen;

    /// <summary>Whether a work that names no defects is for this open one of its elements.</summary>
    public static bool IsFor(PlanAction action, StoredDefect defect) =>
        action switch
        {
            PlanAction.Secure => defect.MakesUnsafe,
            PlanAction.Strengthen => defect.Work == NextAction.Repair,
            PlanAction.Repair => defect.Work is not null || defect.Derived is not null,
            PlanAction.Patch => defect.Work == NextAction.Patch
                || defect is { Derived: not null, Kind: not DefectKind.Crack },
            PlanAction.Protect => defect.Kind == DefectKind.Coating,
            PlanAction.Cathodic or PlanAction.Inspect => false,
            _ => throw new UnreachableException(),
        };

    /// <summary>The work that mends a defect. No patch closes one that is deep-seated.</summary>
    public static PlanAction ActionFor(StoredDefect defect) =>
        defect switch
        {
            _ when defect.Kind.IsDeepSeated => PlanAction.Strengthen,
            { Kind: DefectKind.Coating } => PlanAction.Protect,
            { Work: NextAction.Repair } => PlanAction.Repair,
            _ => PlanAction.Patch,
        };
}
