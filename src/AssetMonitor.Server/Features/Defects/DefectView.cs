namespace AssetMonitor.Server.Features.Defects;

/// <summary>A line of the register of defects.</summary>
internal sealed record DefectView
{
    public required int Id { get; init; }
    public required int SiteId { get; init; }
    public required int StructureId { get; init; }
    public required string Structure { get; init; }
    public required int ElementId { get; init; }
    public required string Element { get; init; }
    public required string? StructureExternalId { get; init; }
    public required string? ElementExternalId { get; init; }
    public required string Reference { get; init; }
    public required DefectKind Kind { get; init; }

    /// <summary>The grade that counts. Null for a derived defect, which nobody has graded.</summary>
    public required DefectSeverity? Severity { get; init; }

    /// <summary>A file gave it no grade that we know, and nobody has graded it since.</summary>
    public required bool IsSeverityAssumed { get; init; }
    public required bool IsOpen { get; init; }
    public required DefectState State { get; init; }
    public required string? Location { get; init; }
    public required DateOnly Since { get; init; }
    public required DateOnly LastSeenOn { get; init; }
    public required DateOnly? ClosedOn { get; init; }
    public required double? Extent { get; init; }
    public required ExtentUnit? ExtentUnit { get; init; }
    public required double? WidthMm { get; init; }

    /// <summary>The work that it calls for by itself, if any.</summary>
    public required NextAction? Work { get; init; }
    public required DateOnly? DueOn { get; init; }
    public required DateOnly? AcceptedUntil { get; init; }
    public required bool MakesUnsafe { get; init; }

    /// <summary>A milder grade waits for an engineer.</summary>
    public required bool HasProposal { get; init; }

    /// <summary>Set where the forecast derived it from readings, and no inspector recorded it.</summary>
    public required Defect? Derived { get; init; }

    /// <summary>The latest of its photographs.</summary>
    public required int? LastPhotoId { get; init; }

    /// <summary>Its extent and its width in words; null when it has neither.</summary>
    internal Message? Size => DefectWords.Size(Extent, ExtentUnit, WidthMm);

    /// <summary>Those of archived elements are left out.</summary>
    public static IQueryable<DefectView> Query(IQueryable<StoredDefect> defects) =>
        defects.Select(row => new DefectView
        {
            Id = row.Id,
            SiteId = row.Element.Structure.SiteId,
            StructureId = row.Element.StructureId,
            Structure = row.Element.Structure.Name,
            ElementId = row.ElementId,
            Element = row.Element.Name,
            StructureExternalId = row.Element.Structure.ExternalId,
            ElementExternalId = row.Element.ExternalId,
            Reference = row.GivenReference ?? StoredDefect.OwnPrefix + row.Id,
            Kind = row.Kind,
            Severity = row.Severity,
            IsSeverityAssumed = row.IsSeverityAssumed,
            IsOpen = row.IsOpen,
            State = row.State,
            Location = row.Location,
            Since = row.Since,
            LastSeenOn = row.LastSeenOn,
            ClosedOn = row.ClosedOn,
            Extent = row.Extent,
            ExtentUnit = row.ExtentUnit,
            WidthMm = row.WidthMm,
            Work = row.Work,
            DueOn = row.DueOn,
            AcceptedUntil = row.AcceptedUntil,
            MakesUnsafe = row.MakesUnsafe,
            HasProposal = row.HasProposal,
            Derived = row.Derived,
            LastPhotoId = row
                .Entries.Where(entry => entry.WithdrawnUtc == null)
                .SelectMany(entry => entry.Photos)
                .OrderByDescending(photo => photo.Entry.Date)
                .ThenByDescending(photo => photo.Id)
                .Select(photo => (int?)photo.Id)
                .FirstOrDefault(),
        });
}
