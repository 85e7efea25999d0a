using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Which repair closes which recorded defect.</summary>
internal static class DefectRepairs
{
    public static bool Closes(RepairEffect effect, RecordedDefect defect, DefectStanding standing)
    {
        var (repair, kind) = (effect.Repair, standing.Kind);
        bool Names(string? name) => repair.Location is not null && name is not null && repair.IsAt(name);
        var isNamed = Names(defect.Reference) || Names(defect.OtherReference);
        var isThere = isNamed || Names(standing.Location);
        var isEverywhere = repair.Location is null;
        return repair.Kind switch
        {
            RepairKind.Replacement => true,
            RepairKind.Coating => kind == DefectKind.Coating && (isThere || isEverywhere),

            // A patch of the concrete must not close the failed joint or the slipped bearing beside it.
            RepairKind.Patch => IsPatchable(kind) ? isThere : isNamed && kind != DefectKind.Crack && !kind.IsDeepSeated,
            RepairKind.Injection => IsInjectable(kind) && isThere,
            RepairKind.CoverReplacement => IsOfCover(kind) ? isThere || isEverywhere : IsPatchable(kind) && isThere,
            RepairKind.Strengthening => effect.IsBuilt
                && kind.IsStructural
                && (isThere || (isEverywhere && kind == DefectKind.Crack)),
            RepairKind.Impregnation or RepairKind.CathodicProtection => false,
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>Those rules for one kind, as advice.</summary>
    public static Message WhatCloses(DefectKind kind)
    {
        if (kind == DefectKind.Crack)
            return Message.Of(
                $"Record an injection that names its location or its reference, or record the defect as gone. A cover replacement, or a strengthening that adds steel or section, closes it too."
            );
        if (kind == DefectKind.Coating)
            return Message.Of($"Record a new coating, or record the defect as gone.");
        if (kind.IsDeepSeated)
            return Message.Of(
                $"Record a strengthening that names its location or its reference, or have an engineer regrade it. A patch does not close it."
            );
        if (IsPatchable(kind))
            return Message.Of(
                $"Record a patch that names its location or its reference, or record the defect as gone. A coating does not close it."
            );
        return Message.Of($"Record the work as a patch that names its reference, or record the defect as gone.");
    }

    /// <summary>Whether anyone has judged the element, or inspected it by eye, since a repair.</summary>
    public static bool WasLookedAtSince(ElementFacts facts, DateOnly repairedOn) =>
        facts.Original.Readings.Any(reading =>
            reading is { Quantity: Quantity.Condition, Value: < 4, IsSigned: true }
                ? reading.Date >= repairedOn
                : reading is { Quantity: Quantity.Damage, IsOfDefects: false } && reading.Date > repairedOn
        );

    private static bool IsPatchable(DefectKind kind) =>
        kind.Group is DefectGroup.Corrosion or DefectGroup.Concrete && kind != DefectKind.Crack;

    private static bool IsInjectable(DefectKind kind) =>
        kind is DefectKind.Crack or DefectKind.Leak or DefectKind.Honeycomb or DefectKind.Efflorescence;

    private static bool IsOfCover(DefectKind kind) =>
        kind is DefectKind.Coating or DefectKind.Efflorescence
        || (
            kind.Group is DefectGroup.Corrosion or DefectGroup.Concrete
            && kind is not (DefectKind.Leak or DefectKind.Other)
        );
}
