namespace AssetMonitor.Server.Features.Defects;

/// <summary>A choice from the register, as it stands in a URL.</summary>
internal sealed record DefectFilter
{
    public int? SiteId { get; set; }
    public int? StructureId { get; set; }
    public int? ElementId { get; set; }
    public string? Kind { get; set; }
    public string? Severity { get; set; }

    /// <summary>current, open, accepted, closed or all.</summary>
    public string? Shown { get; set; }
    public bool? IsDerived { get; set; }
    public string? Search { get; set; }

    /// <summary>gravity, due, element, newest or unseen.</summary>
    public string? Sort { get; set; }

    /// <exception cref="InputException">When a word is none of its choices.</exception>
    public DefectQuery ToQuery(DefectsShown unlessGiven = DefectsShown.All) =>
        new(
            SiteId,
            StructureId,
            ElementId,
            FieldText.ParseOptionalChoice<DefectKind>(Kind),
            FieldText.ParseOptionalChoice<DefectSeverity>(Severity),
            FieldText.ParseOptionalChoice<DefectsShown>(Shown) ?? unlessGiven,
            IsDerived,
            Search,
            FieldText.ParseOptionalChoice<DefectOrder>(Sort) ?? DefectOrder.Gravity
        );
}
