using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

internal static class RoleLabels
{
    /// <summary>Whether a text is one of our own headings that is no plain word, such as cover_mm.</summary>
    public static bool IsCodeName(string text) =>
        text.Contains('_') && Enum.GetValues<FileKind>().Any(kind => Roles.Of(kind).Contains(text));

    /// <summary>What a file's column holds.</summary>
    public static Message Of(string role) =>
        Vocabulary.QuantityOf(role) is { } quantity && FieldText.Format(quantity) == role
            ? Labels.Of(quantity)
            : RegisterColumn.Find(role)?.Field.Label
                ?? Message.Of(
                    role switch
                    {
                        Roles.Site => (FormattableString)$"Site",
                        Roles.Structure => $"Structure",
                        Roles.Element => $"Element",
                        Roles.Commissioned => $"Commissioned",
                        Roles.Mix => $"Mix",
                        Roles.ExternalId => $"External id",
                        Roles.StructureExternalId => $"Structure's external id",
                        Roles.Date => $"Date",
                        Roles.Quantity => $"Quantity",
                        Roles.Value => $"Value",
                        Roles.Unit => $"Unit",
                        Roles.Depth => $"Depth",
                        Roles.DepthTo => $"Depth, to",
                        Roles.Location => $"Location",
                        Roles.Inspector => $"Inspector",
                        Roles.Instrument => $"Instrument",
                        Roles.Note => $"Note",
                        Roles.Repair => $"Kind of repair",
                        Roles.Removed => $"Depth of concrete removed",
                        Roles.ServiceYears => $"Service life",
                        Roles.Extent => $"Extent",
                        Roles.X => $"Coordinate x",
                        Roles.Y => $"Coordinate y",
                        Roles.AtLeast => $"Lower bound",
                        Roles.AtMost => $"Upper bound",
                        Roles.Specimen => $"Specimen",
                        Roles.LengthToDiameter => $"Length over diameter",
                        Roles.SpecimenLength => $"Length of the specimen",
                        Roles.SpecimenDiameter => $"Diameter of the specimen",
                        Roles.Defect => $"Kind of defect",
                        Roles.Severity => $"Severity",
                        Roles.Reference => $"Reference",
                        Roles.DefectExtent => $"Size of the defect",
                        Roles.Photo => $"Photographs",
                        Roles.Caption => $"Caption",
                        Roles.OtherMeasurement => $"Another measurement, kept as a remark",
                        Roles.Cost => $"Cost",
                        _ => $"Do not read",
                    }
                );
}
