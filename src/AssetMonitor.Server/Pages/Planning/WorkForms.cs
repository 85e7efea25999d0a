using System.Globalization;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>Reads the forms of a work's page into what its routes take.</summary>
internal static class WorkForms
{
    /// <summary>With no separators and at most two decimals, so that it is read back as it was.</summary>
    public static string? TextOf(double? number) => number?.ToString("0.##", CultureInfo.CurrentCulture);

    /// <summary>The fields of the other kinds of repair are hidden, but still sent.</summary>
    public static WorkClosing ClosingOf(FieldForm typed, DateOnly doneOn, RepairKind? kind)
    {
        var faults = new FormFaults();
        var details = kind?.Info.Details;
        var wears = details is RepairDetails.ServiceYears or RepairDetails.Local;
        var realCost = faults.Try(
            () => Sums.ParseOptional(typed["realCost"]) ?? throw FieldText.Refused($"Give the real cost."),
            "realCost"
        );
        var closing = new WorkClosing(doneOn, realCost)
        {
            Kind = kind,
            ServiceYears = wears ? Number(typed, "serviceYears", faults) : null,
            RemovedMm = details == RepairDetails.Cover ? Number(typed, "removedMm", faults) : null,
            Changes = wears ? null : (ElementSpec)faults.Try(typed.Read),
            Mix = wears ? null : (MixSpec)faults.Try((typed with { Record = typeof(MixSpec) }).Read),
        };
        faults.ThrowIfAny();
        return closing;
    }

    public static WorkCorrection CorrectionOf(FieldForm typed, DateOnly doneOn)
    {
        var faults = new FormFaults();
        var changes = (ElementSpec)faults.Try(typed.Read);
        var correction = new WorkCorrection
        {
            Date = doneOn,
            RealCost = faults.Try(() => Sums.ParseOptional(typed["realCost"]), "realCost"),
            ServiceYears = Number(typed, "serviceYears", faults),
            RemovedMm = Number(typed, "removedMm", faults),
            Changes = changes == new ElementSpec() ? null : changes,
            Contractor = typed["contractor"],
            OrderNumber = typed["orderNumber"],
            Note = typed["note"],
        };
        faults.ThrowIfAny();
        return correction;
    }

    private static double? Number(FieldForm typed, string name, FormFaults faults) =>
        faults.Try(() => FieldText.ParseOptionalNumber(typed[name]), name);
}
