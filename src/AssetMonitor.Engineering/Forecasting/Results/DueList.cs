namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// All that falls due on one element, as seen from one day. Statuses, pages, alerts, reports, exports and plans only
/// filter this list and put it into words. <see cref="DueRules"/> decides what is in it.
/// </summary>
/// <param name="Items">The gravest action first. Of one action, what is due comes first.</param>
internal sealed record DueList(Outlook Outlook, DateOnly Today, IReadOnlyList<DueItem> Items)
{
    /// <summary>The gravest item that is due, apart from routine ones.</summary>
    public DueItem? Gravest => Items.FirstOrDefault(item => item.IsDue && !item.IsRoutine);

    public NextAction Action => Gravest?.Action ?? NextAction.None;

    /// <summary>The measure that stands, while the element is unsafe.</summary>
    public SafetyMeasure? MadeSafe => Action == NextAction.Secure ? Outlook.MadeSafe : null;

    /// <summary>The patch, the repair and the strengthening that readings call for, the gravest first.</summary>
    public IEnumerable<DueItem> Works => Items.Where(item => item.Kind == DueKind.Work);

    /// <summary>What needs a date and money of its own, apart from routine inspections.</summary>
    public IEnumerable<DueItem> Separate => Items.Where(item => item is { IncludedIn: null, IsRoutine: false });

    public Status Status
    {
        get
        {
            if (Outlook.Completeness == Completeness.Failed)
                return Status.Failed;
            if (IsDue(DueKind.Unsafe) || Works.Any(work => work.Date <= Today))
                return Status.Overdue;
            if (IsDue(DueKind.Work))
                return Status.Due;
            if (IsDue(DueKind.Overload) || IsDue(DueKind.UnconfirmedDeadline))
                return Status.Inspect;
            if (IsDue(DueKind.NoForecast))
                return Status.Incomplete;

            var isInDoubt = Items.Any(item =>
                item
                    is {
                        IsDue: true,
                        Kind: DueKind.UnknownAttack
                            or DueKind.Remark
                            or DueKind.Review
                            or DueKind.UnassessedHazard
                            or DueKind.OldEvidence
                    }
            );
            return isInDoubt ? Status.Inspect : Status.Ok;
        }
    }

    /// <summary>What the status rests on: the work that is due, or else the forecast's governing state.</summary>
    public Evidence? Evidence
    {
        get
        {
            if (Gravest is { Kind: DueKind.Unsafe or DueKind.Work } work)
                return work.Evidence;
            return Outlook.Cause == Cause.WornRepair
                ? Forecasting.Evidence.None
                : Outlook.EvidenceOf(Outlook.Basis, Outlook.Evidence);
        }
    }

    public static DueList Of(Outlook outlook, DateOnly today, ForecastSettings settings) =>
        new(outlook, today, new DueRules(outlook, today, settings).Items());

    /// <summary>The gravest item of any of these kinds.</summary>
    public DueItem? Find(params DueKind[] kinds) => Items.FirstOrDefault(item => kinds.Contains(item.Kind));

    public DueItem? WorkOf(NextAction action) => Works.FirstOrDefault(work => work.Action == action);

    /// <summary>A remark is reviewed at a desk, and what was made safe need not be made so again.</summary>
    public bool NeedsMoney(DueItem item) =>
        item.Kind != DueKind.Remark && !(item.Kind == DueKind.Unsafe && MadeSafe is not null);

    private bool IsDue(DueKind kind) => Items.Any(item => item.Kind == kind && item.IsDue);
}
