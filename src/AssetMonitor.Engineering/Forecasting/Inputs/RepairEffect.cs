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

    /// <summary>Old readings of a front still show its rate, unless the new cover is of another mix.</summary>
    public bool OutdatesFronts => RestartsFronts && Specs.Overlaid(CoverMixBefore, Repair.Mix) != CoverMixBefore;

    public bool OutdatesCover => Info.RenewsAll || (RestartsFronts && Repair.Element.CoverMm is not null);

    public bool Widens => Info.RenewsAll || Raises(spec => spec.WidthMm);

    public bool Deepens => Info.RenewsAll || Raises(spec => spec.HeightMm);

    public bool RenewsSection => Widens || Deepens;

    public bool RenewsBody => Info.RenewsBody && RenewsSection;

    public bool RenewsConcrete => Info.RenewsAll || (RenewsBody && Repair.ChangesMix);

    public bool RenewsSteel => Info.RenewsAll || (Info.RenewsBody && AddsSteel);

    public bool RenewsStirrups => Info.RenewsAll || Raises(spec => spec.StirrupKN);

    /// <summary>Concrete or steel was placed.</summary>
    public bool IsBuilt =>
        RestartsFronts
        || RenewsSection
        || RenewsSteel
        || Raises(spec => spec.FlangeMm)
        || Raises(spec => spec.StirrupKN);

    public bool ClosesCracks => Info.ClosesCracks && IsBuilt;

    /// <summary>It is an injection of the crack that a reading is of.</summary>
    public bool Fills(Reading reading) =>
        Repair.Kind == RepairKind.Injection
        && reading.Quantity is Quantity.CrackWidth or Quantity.CrackLength
        && Repair.IsAt(reading.Location);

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

    /// <summary>The same, with each that treated only a part of the element counted as what it does for the whole.</summary>
    public static IReadOnlyList<RepairEffect> ThatCount(ForecastInput input, RemedySettings settings)
    {
        var counted = input.Repairs.Select(repair => IsPartial(repair, settings) ? OfPart(repair) : repair);
        return [.. AllOf(counted.OfType<Repair>(), input).Where(effect => !effect.IsVoid)];
    }

    /// <summary>Too much is left untreated for it to do what its kind does.</summary>
    public static bool IsPartial(Repair repair, RemedySettings settings)
    {
        var saysWhatItMends =
            repair is { Kind: RepairKind.Patch } or { Kind: RepairKind.Injection, Location: not null };
        return repair.ExtentPct < settings.WholeExtentPct && !saysWhatItMends;
    }

    // A new cover on a part is a large patch.
    private static Repair? OfPart(Repair repair) =>
        repair.Kind.Info.RenewsCover
            ? new(repair.Date, RepairKind.Patch)
            {
                ExtentPct = repair.ExtentPct,
                Location = repair.Location,
                ServiceYears = repair.ServiceYears,
            }
            : null;

    private bool Raises(Func<ElementSpec, double?> value) => value(After) > (value(Before) ?? 0);
}
