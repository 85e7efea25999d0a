using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>Raises a work on a structure. The address may name an element, a defect, an alert or a finding to start from.</summary>
[Authorize(Policies.Manager)]
internal sealed class NewWorkModel(AppDb db, WorkDrafts drafts, WorkOverlaps overlaps, WorkService workService)
    : FormPage
{
    private const int MostElements = 500;

    [BindProperty(SupportsGet = true)]
    public int StructureId { get; set; }

    [FromQuery]
    public int? ElementId { get; set; }

    [FromQuery]
    public int? DefectId { get; set; }

    [FromQuery]
    public long? AlertId { get; set; }

    [FromQuery]
    public bool IsWholeFinding { get; set; }

    public Structure Structure { get; private set; } = null!;

    /// <summary>What the address or the refused form asks for; null when that is nothing yet.</summary>
    public PlannedWork? Draft { get; private set; }
    public IReadOnlyList<WorkOverlap> Covering { get; private set; } = [];
    public Paged<WorkElement> Elements { get; private set; } = null!;
    public Paged<DefectView> Defects { get; private set; } = null!;
    public IReadOnlySet<int> TickedElementIds { get; private set; } = new HashSet<int>();
    public IReadOnlySet<int> TickedDefectIds { get; private set; } = new HashSet<int>();

    public string Shown(string name, string? usual = null) =>
        Request.HasFormContentType ? Request.Form[name].ToString() : usual ?? "";

    public Task<IActionResult> OnGetAsync(CancellationToken cancel) =>
        ShowAsync(
            new()
            {
                ElementIds = ElementId is { } elementId ? [elementId] : null,
                DefectIds = DefectId is { } defectId ? [defectId] : null,
                AlertId = AlertId,
                IsWholeFinding = IsWholeFinding,
            },
            cancel
        );

    public Task<IActionResult> OnPostAsync(
        PlanAction work,
        DateOnly date,
        int[] elementIds,
        int[] defectIds,
        CancellationToken cancel
    )
    {
        var asked = new NewWork
        {
            ElementIds = elementIds,
            DefectIds = defectIds,
            AlertId = AlertId,
            IsWholeFinding = IsWholeFinding,
            Action = work,
            Date = date,
        };
        return AttemptAsync(
            async () =>
            {
                var whole = asked with
                {
                    Owner = Shown("owner"),
                    Contractor = Shown("contractor"),
                    OrderNumber = Shown("orderNumber"),
                    Specification = Shown("specification"),
                    PlannedCost = Sums.ParseOptional(Shown("plannedCost")),
                };
                var (workId, _) = await workService.RaiseAsync(whole, User.Name(), cancel);
                return RedirectToPage("Work", new { workId });
            },
            () => ShowAsync(asked, cancel)
        );
    }

    private async Task<IActionResult> ShowAsync(NewWork asked, CancellationToken cancel)
    {
        Structure = await db.Structures.Include(each => each.Site).OneAsync(each => each.Id == StructureId, cancel);
        await DraftAsync(asked, cancel);
        int[] draftIds = [.. Draft?.Elements.Select(row => row.ElementId) ?? []];
        var coveredIds = Covering.SelectMany(overlap => overlap.ElementIds);
        TickedDefectIds = (asked.DefectIds ?? []).ToHashSet();
        TickedElementIds = (
            asked.ElementIds ?? (TickedDefectIds.Count > 0 ? [] : draftIds.Except(coveredIds))
        ).ToHashSet();

        // What was asked for comes first, so that no limit of the lists leaves it out.
        var elements = db.Elements.Where(element => element.StructureId == StructureId);
        var listed = await elements
            .OrderByDescending(element => EF.Parameter(draftIds).Contains(element.Id))
            .ThenBy(element => element.SortKey)
            .Select(element => new WorkElement(element.Id, element.Name, null))
            .Take(Math.Max(MostElements, draftIds.Length))
            .ToListAsync(cancel);
        Elements = new(listed, await elements.CountAsync(cancel), 1, listed.Count);

        int[] askedIds = [.. TickedDefectIds];
        var open = new DefectQuery(StructureId: StructureId, ElementId: ElementId, Shown: DefectsShown.Open);
        var gravest = await open.PageAsync(db, 1, WorkModel.MostDefectsShown, cancel);
        var chosen = await DefectView
            .Query(db.Defects.Where(defect => askedIds.Contains(defect.Id) && defect.IsOpen))
            .ToListAsync(cancel);
        Defects = gravest with { Items = [.. chosen.UnionBy(gravest.Items, defect => defect.Id)] };
        return Page();
    }

    private async Task DraftAsync(NewWork asked, CancellationToken cancel)
    {
        if (asked is { ElementIds: null or [], DefectIds: null or [], AlertId: null })
            return;
        try
        {
            Draft = await drafts.OfAsync(asked, User.Name(), cancel);
            if (Draft.StructureId != StructureId)
                throw new NotFoundException(nameof(Element));
            Covering = await overlaps.OpenAsync(Draft, cancel);
        }
        catch (InputException refused)
        {
            Problems = Problems.Count > 0 ? Problems : refused.Problems;
        }
    }
}
