using System.Diagnostics;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// What a column can be. Besides these, it can be a quantity or a register column, by that one's name.
/// </summary>
internal static class Roles
{
    public const string Site = "site",
        Structure = "structure",
        Element = "element",
        Commissioned = "commissioned",
        Mix = "mix";
    public const string ExternalId = "external_id",
        StructureExternalId = "structure_external_id";
    public const string Date = "date",
        Quantity = "quantity",
        Value = "value",
        Unit = "unit",
        Depth = "depth_mm",
        DepthTo = "depth_to_mm",
        Location = "location",
        X = "x_m",
        Y = "y_m";
    public const string AtLeast = "at_least",
        AtMost = "at_most";
    public const string Specimen = "specimen",
        LengthToDiameter = "length_to_diameter",
        SpecimenLength = "specimen_length_mm",
        SpecimenDiameter = "specimen_diameter_mm";
    public const string Inspector = "inspector",
        Instrument = "instrument",
        Note = "note";
    public const string Repair = "repair",
        ServiceYears = "service_years",
        Removed = "removed_mm",
        Extent = "extent_pct",
        Cost = "cost";
    public const string Defect = "defect",
        Severity = "severity",
        Reference = "reference",
        DefectExtent = "extent",
        DefectWidth = "width_mm",
        Photo = "photo",
        Caption = "caption";

    /// <summary>A quantity that we do not keep. Its values become a remark.</summary>
    public const string OtherMeasurement = "other_measurement";

    public const string Ignore = "ignore";

    public static IReadOnlyList<string> Of(FileKind kind) =>
        kind switch
        {
            FileKind.Register =>
            [
                Site,
                Structure,
                Element,
                Commissioned,
                Mix,
                ExternalId,
                StructureExternalId,
                .. RegisterColumn.All.Select(column => column.Name),
                Ignore,
            ],
            FileKind.Repairs =>
            [
                Site,
                Structure,
                Element,
                Date,
                Repair,
                ServiceYears,
                Removed,
                Extent,
                Location,
                Cost,
                Note,
                Mix,
                .. RegisterColumn.All.Select(column => column.Name),
                Ignore,
            ],
            FileKind.Readings =>
            [
                Site,
                Structure,
                Element,
                Date,
                Quantity,
                Value,
                Unit,
                Depth,
                DepthTo,
                Location,
                X,
                Y,
                AtLeast,
                AtMost,
                Specimen,
                LengthToDiameter,
                SpecimenLength,
                SpecimenDiameter,
                Inspector,
                Instrument,
                Note,
                .. Enum.GetValues<Engineering.Forecasting.Quantity>().Select(each => ApiJson.NameOf(each)),
                OtherMeasurement,
                Ignore,
            ],
            FileKind.Defects =>
            [
                Site,
                Structure,
                Element,
                Reference,
                Date,
                Defect,
                Severity,
                Location,
                DefectExtent,
                Unit,
                DefectWidth,
                Inspector,
                Note,
                Photo,
                Caption,
                Ignore,
            ],
            _ => throw new UnreachableException(),
        };
}
