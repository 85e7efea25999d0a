using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A photograph that a row names.</summary>
internal sealed record NamedPhoto(string Name, string? Caption)
{
    /// <summary>Null when it did not come with the sheet.</summary>
    public ZippedFile? File { get; init; }
}

/// <summary>One observation of a defect.</summary>
internal sealed record DefectRow(int Number, ElementName Name, DateOnly Date) : FileRow(Number, Name)
{
    public string? Reference { get; init; }

    /// <summary>Null when the row names none that we know. The defect of its reference then keeps its own.</summary>
    public DefectKind? Kind { get; init; }

    /// <summary>The cell, where it says more than a kind that we know.</summary>
    public string? KindText { get; init; }

    /// <summary>Null when the row gives none that we know.</summary>
    public DefectSeverity? Severity { get; init; }

    /// <summary>The cell, where it says more than a severity that we know.</summary>
    public string? SeverityText { get; init; }

    public string? Location { get; init; }
    public double? Extent { get; init; }
    public ExtentUnit? ExtentUnit { get; init; }
    public double? WidthMm { get; init; }
    public string? Inspector { get; init; }

    /// <summary>With the cells that have no place of their own.</summary>
    public string? Note { get; init; }

    /// <summary>It has an inspector, a note of its own and a severity, as an engineer's decision must.</summary>
    public bool MayBeSigned { get; init; }

    public IReadOnlyList<NamedPhoto> Photos { get; init; } = [];

    public override object ToJson() =>
        new
        {
            Name.Site,
            Name.Structure,
            Name.Element,
            Reference,
            Date,
            Defect = Kind ?? DefectKind.Other,
            DefectText = KindText,
            Severity = Severity ?? DefectSeverity.Moderate,
            SeverityText,
            IsSeverityAssumed = Severity is null,
            Location,
            Extent,
            Unit = ExtentUnit,
            WidthMm,
            Inspector,
            Note,
            Photos = Photos.Select(photo => new
            {
                photo.Name,
                photo.Caption,
                IsFound = photo.File is not null,
            }),
        };
}

/// <summary>What an inspector wrote that is neither a reading nor a defect, and that someone must review.</summary>
internal sealed record RemarkRow(int Number, ElementName Name, DateOnly Date, RemarkKind Kind, string Text)
    : FileRow(Number, Name)
{
    public string? Location { get; init; }
    public string? Inspector { get; init; }

    /// <summary>Set until the values of one quantity have been gathered. The text is then one value.</summary>
    public string? Quantity { get; init; }

    public string? Note { get; init; }

    public override object ToJson() =>
        new
        {
            Name.Site,
            Name.Structure,
            Name.Element,
            Date,
            Kind,
            Text,
            Location,
            Inspector,
        };
}
