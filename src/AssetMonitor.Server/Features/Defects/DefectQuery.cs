using System.Diagnostics;
using System.Globalization;

namespace AssetMonitor.Server.Features.Defects;

internal enum DefectsShown
{
    [Label("Open, or to be checked")]
    Current,

    [Label("Open ones")]
    Open,

    [Label("Accepted ones")]
    Accepted,

    [Label("Closed ones")]
    Closed,

    [Label("Open and closed")]
    All,
}

internal enum DefectOrder
{
    [Label("The most severe first")]
    Gravity,

    [Label("By due date")]
    Due,

    [Label("By element")]
    Element,

    [Label("The newest first")]
    Newest,

    [Label("The longest without inspection first")]
    Unseen,
}

/// <summary>A choice from the register of defects.</summary>
/// <param name="Search">A part of a reference, a location or an element's name.</param>
/// <param name="IsDerived">True for those that follow from readings alone, false for those that inspectors recorded.</param>
internal sealed record DefectQuery(
    int? SiteId = null,
    int? StructureId = null,
    int? ElementId = null,
    DefectKind? Kind = null,
    DefectSeverity? Severity = null,
    DefectsShown Shown = DefectsShown.All,
    bool? IsDerived = null,
    string? Search = null,
    DefectOrder Order = DefectOrder.Gravity
)
{
    /// <summary>The page is found first, so that only its own rows are looked up in full.</summary>
    public async Task<Paged<DefectView>> PageAsync(AppDb db, int? page, int? pageSize, CancellationToken cancel)
    {
        var ids = await Rows(db).Select(row => row.Id).PageAsync(page, pageSize, cancel, Filtered(db).CountAsync);
        var views = await DefectView
            .Query(db.Defects.Where(row => ids.Items.Contains(row.Id)))
            .ToDictionaryAsync(view => view.Id, cancel);
        return new(
            [.. ids.Items.Select(views.GetValueOrDefault).OfType<DefectView>()],
            ids.Total,
            ids.Page,
            ids.PageSize
        );
    }

    public IQueryable<StoredDefect> Rows(AppDb db)
    {
        var rows = Filtered(db);
        var ordered = Order switch
        {
            // The databases differ in where they put a null, so each is given its place.
            DefectOrder.Gravity => rows.OrderByDescending(row => row.MakesUnsafe)
                .ThenByDescending(row => row.IsOpen)
                .ThenByDescending(row => row.Severity ?? DefectSeverity.Moderate)
                .ThenBy(row => row.DueOn == null)
                .ThenBy(row => row.DueOn),
            DefectOrder.Due => rows.OrderBy(row => row.DueOn == null).ThenBy(row => row.DueOn),
            DefectOrder.Element => rows.OrderBy(row => row.Element.Structure.SortKey)
                .ThenBy(row => row.Element.StructureId)
                .ThenBy(row => row.Element.SortKey),
            DefectOrder.Newest => rows.OrderByDescending(row => row.Since),
            DefectOrder.Unseen => rows.OrderBy(row => row.LastSeenOn),
            _ => throw new UnreachableException(),
        };
        return ordered.ThenBy(row => row.Id);
    }

    private IQueryable<StoredDefect> Filtered(AppDb db)
    {
        var rows = db.Defects.Where(row => row.Element.ArchivedUtc == null);
        if (SiteId is not null)
            rows = rows.Where(row => row.Element.Structure.SiteId == SiteId);
        if (StructureId is not null)
            rows = rows.Where(row => row.Element.StructureId == StructureId);
        if (ElementId is not null)
            rows = rows.Where(row => row.ElementId == ElementId);
        if (Kind is not null)
            rows = rows.Where(row => row.Kind == Kind);
        if (Severity is not null)
            rows = rows.Where(row => row.Severity == Severity);
        if (IsDerived is not null)
            rows = rows.Where(row => row.Derived != null == IsDerived);
        return Searched(
            Shown switch
            {
                DefectsShown.Current => rows.Where(row => row.IsOpen || row.State == DefectState.AwaitsCheck),
                DefectsShown.Open => rows.Where(row => row.IsOpen),
                DefectsShown.Accepted => rows.Where(row => row.State == DefectState.Accepted),
                DefectsShown.Closed => rows.Where(row => !row.IsOpen),
                DefectsShown.All => rows,
                _ => throw new UnreachableException(),
            }
        );
    }

    private IQueryable<StoredDefect> Searched(IQueryable<StoredDefect> rows)
    {
        if (Search?.Trim() is not { Length: > 0 } text)
            return rows;
        var key = Lookalikes.Fold(text);
        var isOwnReference = text.StartsWith(StoredDefect.OwnPrefix, StringComparison.OrdinalIgnoreCase);
        var id =
            isOwnReference
            && int.TryParse(text.AsSpan(StoredDefect.OwnPrefix.Length), CultureInfo.InvariantCulture, out var number)
                ? number
                : 0;
        return rows.Where(row => row.Id == id || row.SearchKey.Contains(key) || row.Element.NameKey.Contains(key));
    }
}
