namespace AssetMonitor.Server.Features.Regimes;

/// <summary>One visit to a structure, for all of its elements that need one kind of inspection in that year.</summary>
/// <param name="Steps">At least one, and all of one round.</param>
internal sealed record RoutineVisit(int SiteId, int StructureId, DateOnly Today, IReadOnlyList<CycleStep> Steps)
{
    public InspectionKind Kind => Steps.Max(step => step.Kind);

    /// <summary>The elements of a principal visit that are due for no more than a general inspection.</summary>
    public int GeneralOnlyCount =>
        Kind == InspectionKind.Principal ? CountOf(step => step.Kind == InspectionKind.General) : 0;

    /// <summary>What is due already stands in this year.</summary>
    public int Year => Steps[0].Date.Year;

    /// <summary>Tells it from another visit of its kind in its year.</summary>
    public int Round => Steps[0].Round;

    /// <summary>When the first of its elements falls due. It is past for what is due already.</summary>
    public DateOnly DueOn => Steps.Min(step => step.IsNext ? step.Cohort.Next : step.Date);

    public IEnumerable<int> ElementIds => Steps.SelectMany(step => step.Cohort.ElementIds);

    public int ElementCount => CountOf(_ => true);

    /// <summary>Since when the regime has required it, if that is past.</summary>
    public DateOnly? OverdueSince => Steps.Where(IsOverdue).Min(step => step.Cohort.Required.RequiredBy);

    public int OverdueCount => CountOf(IsOverdue);

    public IEnumerable<int> DueNowIds =>
        Steps.Where(step => step.Date <= Today).SelectMany(step => step.Cohort.ElementIds);

    public int DueNowCount => CountOf(step => step.Date <= Today);

    /// <summary>The elements whose forecast calls for it sooner than their regime does.</summary>
    public int BroughtForwardCount =>
        CountOf(step => step.IsNext && !IsOverdue(step) && step.Cohort.Next < step.Cohort.Required.RequiredBy);

    /// <summary>The elements whose regime gives no cost, or that have no regime. They are never counted as free.</summary>
    public int UncostedCount => CountOf(step => TermsOf(step) is null or { CostPerVisit: null, CostPerElement: null });

    /// <summary>In the site's currency; null when none of its elements is costed. The visit itself is paid once.</summary>
    public double? Cost =>
        UncostedCount == ElementCount
            ? null
            : Steps.Max(step => TermsOf(step)?.CostPerVisit ?? 0)
                + Steps.Sum(step => (TermsOf(step)?.CostPerElement ?? 0) * step.Cohort.ElementIds.Count);

    /// <summary>Makes one visit of a general and a principal one that begin within the length of a visit.</summary>
    /// <param name="ofRound">One structure's visits of one round.</param>
    public static IEnumerable<RoutineVisit> Joined(RoutineVisit[] ofRound)
    {
        var general = Array.Find(ofRound, visit => visit.Kind == InspectionKind.General);
        var principal = Array.Find(ofRound, visit => visit.Kind == InspectionKind.Principal);
        if (general is null || principal is null || !general.CanJoin(principal))
            return ofRound;

        var others = ofRound.Where(visit => visit.Kind == InspectionKind.Routine);
        return others.Append(principal with { Steps = [.. principal.Steps, .. general.Steps] });
    }

    private static InspectionTerms? TermsOf(CycleStep step) => step.Cohort.Regime?.TermsOf(step.Kind);

    // An overdue general inspection stays apart, or the principal one would look overdue.
    private bool CanJoin(RoutineVisit principal) =>
        Math.Abs(Steps.Min(step => step.Date.DayNumber) - principal.Steps.Min(step => step.Date.DayNumber))
            <= InspectedDays.VisitDays
        && (OverdueCount == 0 || principal.OverdueCount > 0)
        && !ElementIds.Intersect(principal.ElementIds).Any();

    private bool IsOverdue(CycleStep step) => step.IsNext && step.Cohort.Required.RequiredBy < Today;

    private int CountOf(Func<CycleStep, bool> counts) => Steps.Where(counts).Sum(step => step.Cohort.ElementIds.Count);
}
