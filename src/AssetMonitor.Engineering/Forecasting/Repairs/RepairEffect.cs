namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// What a repair really renewed, judged against the register as it stood. Restating a value, lowering one or taking
/// load off renews nothing, so no defect can be closed on paper.
/// </summary>
/// <param name="Before">The element just before it.</param>
/// <param name="CoverMixBefore">The mix of the cover just before it.</param>
internal sealed record RepairEffect(Repair Repair, ElementSpec Before, MixSpec CoverMixBefore)
{
    public DateOnly Date => Repair.Date;

    public RepairInfo Info => Repair.Kind.Info;

    public ElementSpec After { get; } = Specs.Overlaid(Before, Repair.Element);

    /// <summary>A new cover holds none of the old one's chloride, even where it is of the same mix.</summary>
    public MixSpec CoverMixAfter =>
        RestartsFronts ? Specs.Overlaid(CoverMixBefore with { InitialPct = null }, Repair.Mix) : CoverMixBefore;

    /// <summary>It says only what the register said already.</summary>
    public bool IsVoid => Info.RenewsBody && !Info.RenewsAll && After == Before;

    public bool RestartsFronts => Info.RenewsCover || ThickensCover;

    /// <summary>Old readings of a front still teach its rate, unless the new cover is of another mix.</summary>
    public bool OutdatesFronts => RestartsFronts && Specs.Overlaid(CoverMixBefore, Repair.Mix) != CoverMixBefore;

    public bool OutdatesCover => Info.RenewsAll || (RestartsFronts && Repair.Element.CoverMm is not null);

    public bool Widens => Info.RenewsAll || Raises(spec => spec.WidthMm);

    public bool Deepens => Info.RenewsAll || Raises(spec => spec.HeightMm);

    public bool RenewsSection => Widens || Deepens;

    public bool RenewsBody => Info.RenewsBody && RenewsSection;

    public bool RenewsConcrete => Info.RenewsAll || (RenewsBody && Repair.ChangesMix);

    public bool RenewsSteel => Info.RenewsAll || (Info.RenewsBody && AddsSteel);

    /// <summary>Concrete or steel was placed.</summary>
    public bool IsBuilt =>
        RestartsFronts
        || RenewsSection
        || RenewsSteel
        || Raises(spec => spec.FlangeMm)
        || Raises(spec => spec.StirrupKN);

    public bool ClosesCracks => Info.ClosesCracks && IsBuilt;

    private bool AddsSteel => Raises(spec => spec.SteelMm2) || Raises(spec => spec.BarDiameterMm);

    // A cover that was not registered before is new only on a larger section.
    private bool ThickensCover => Raises(spec => spec.CoverMm) && (Before.CoverMm is not null || RenewsSection);

    /// <summary>Those of an element's repairs, in the order in which they were made.</summary>
    public static IReadOnlyList<RepairEffect> AllOf(IEnumerable<Repair> repairs, ForecastInput input)
    {
        var effects = new List<RepairEffect>();
        var (element, coverMix) = (input.Element, input.Mix);
        foreach (var repair in repairs.OrderBy(each => each.Date).ThenBy(each => each.Kind.Info.PlaceInDay))
        {
            var effect = new RepairEffect(repair, element, coverMix);
            effects.Add(effect);
            (element, coverMix) = (effect.After, effect.CoverMixAfter);
        }

        return effects;
    }

    private bool Raises(Func<ElementSpec, double?> value) => value(After) > (value(Before) ?? 0);
}
