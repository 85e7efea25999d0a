using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

public enum RepairKind
{
    /// <summary>Fronts stand still for its service years. Corrosion that has begun goes on.</summary>
    [Label("Coating")]
    Coating,

    /// <summary>Fronts and cracking start again from zero. Lost steel stays lost.</summary>
    [Label("Cover replacement")]
    CoverReplacement,

    /// <summary>A new section or new steel.</summary>
    [Label("Strengthening")]
    Strengthening,

    /// <summary>A new element under the same name.</summary>
    [Label("Replacement")]
    Replacement,

    /// <summary>It closes the damage within its extent, until it wears out.</summary>
    [Label("Patch repair")]
    Patch,

    /// <summary>It closes cracks, until it wears out.</summary>
    [Label("Crack injection")]
    Injection,

    /// <summary>Chloride comes in more slowly while it lasts.</summary>
    [Label("Impregnation")]
    Impregnation,

    /// <summary>No steel corrodes while it runs.</summary>
    [Label("Cathodic protection")]
    CathodicProtection,
}

internal static class RepairTable
{
    public static RepairInfo Describe(RepairKind kind) =>
        kind switch
        {
            RepairKind.Coating => new()
            {
                Meaning = Message.Of(
                    $"Carbonation, chloride and chemical attack stop advancing while the coating lasts. Corrosion that has already begun continues."
                ),
                PlaceInDay = 4,
                Details = RepairDetails.ServiceYears,
                HoldsFronts = true,
                RenewsCover = false,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = false,
                ClosesCracks = false,
                UsualYears = null,
                Check = CheckCoating,
            },
            RepairKind.CoverReplacement => new()
            {
                Meaning = Message.Of(
                    $"Carbonation, chloride and cracking start again from zero in the new cover. Steel that has rusted away is not restored."
                ),
                PlaceInDay = 3,
                Details = RepairDetails.Cover,
                HoldsFronts = false,
                RenewsCover = true,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = true,
                ClosesCracks = true,
                UsualYears = null,
                Check = null,
            },
            RepairKind.Strengthening => new()
            {
                Meaning = Message.Of(
                    $"The element gets a larger section or more steel. Reducing the load alone does not close any defect."
                ),
                PlaceInDay = 2,
                Details = RepairDetails.Section,
                HoldsFronts = false,
                RenewsCover = false,
                RenewsBody = true,
                RenewsAll = false,
                RestoresCapacity = true,
                ClosesCracks = true,
                UsualYears = null,
                Check = CheckStrengthening,
            },
            RepairKind.Replacement => new()
            {
                Meaning = Message.Of($"A new element under the same name."),
                PlaceInDay = 1,
                Details = RepairDetails.Section,
                HoldsFronts = false,
                RenewsCover = true,
                RenewsBody = true,
                RenewsAll = true,
                RestoresCapacity = true,
                ClosesCracks = true,
                UsualYears = null,
                Check = null,
            },
            RepairKind.Patch => new()
            {
                Meaning = Message.Of(
                    $"A patch closes the damage within its extent, and is due again when it wears out. The rest of the element keeps deteriorating."
                ),
                PlaceInDay = 5,
                Details = RepairDetails.Local,
                HoldsFronts = false,
                RenewsCover = false,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = false,
                ClosesCracks = false,
                UsualYears = (usual, hasChloride) => hasChloride ? usual.ChloridePatchYears : usual.PatchYears,
                Check = CheckChangesNothing,
            },
            RepairKind.Injection => new()
            {
                Meaning = Message.Of(
                    $"An injection closes the cracks at its location, or all cracks if it names none, until it wears out. It does not mend spalling."
                ),
                PlaceInDay = 6,
                Details = RepairDetails.Local,
                HoldsFronts = false,
                RenewsCover = false,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = false,
                ClosesCracks = false,
                UsualYears = (usual, _) => usual.InjectionYears,
                Check = CheckChangesNothing,
            },
            RepairKind.Impregnation => new()
            {
                Meaning = Message.Of(
                    $"Chloride enters more slowly while the impregnation lasts. Carbonation and corrosion continue."
                ),
                PlaceInDay = 7,
                Details = RepairDetails.ServiceYears,
                HoldsFronts = false,
                RenewsCover = false,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = false,
                ClosesCracks = false,
                UsualYears = (usual, _) => usual.ImpregnationYears,
                Check = CheckChangesNothing,
            },
            RepairKind.CathodicProtection => new()
            {
                Meaning = Message.Of(
                    $"No steel corrodes while the protection runs. It does not mend existing damage, and carbonation and chloride keep advancing."
                ),
                PlaceInDay = 8,
                Details = RepairDetails.ServiceYears,
                HoldsFronts = false,
                RenewsCover = false,
                RenewsBody = false,
                RenewsAll = false,
                RestoresCapacity = false,
                ClosesCracks = false,
                UsualYears = (usual, _) => usual.CathodicYears,
                Check = CheckChangesNothing,
            },
            _ => throw new UnreachableException(),
        };

    private static void CheckCoating(Repair repair)
    {
        InputGuard.Require(
            repair.ServiceYears is not null,
            "serviceYears",
            $"Give the service life of the coating, in years."
        );
        InputGuard.Require(
            !repair.ChangesElement && !repair.ChangesMix,
            "repair",
            $"A coating changes nothing in the register. Record that change as a repair of its own."
        );
    }

    private static void CheckChangesNothing(Repair repair) =>
        InputGuard.Require(
            !repair.ChangesElement && !repair.ChangesMix,
            "repair",
            $"This kind of repair changes nothing in the register. Record that change as a repair of its own."
        );

    private static void CheckStrengthening(Repair repair) =>
        InputGuard.Require(
            repair.ChangesElement,
            "repair",
            $"Say what the strengthening changed: the section, the steel or the loads."
        );
}
