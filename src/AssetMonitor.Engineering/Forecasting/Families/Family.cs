using System.Globalization;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Like elements of one structure, and what their readings say of each other.</summary>
public sealed class Family
{
    private readonly FamilyPriors priors;

    /// <param name="known">Each member as <see cref="KnownOf"/> gives it.</param>
    internal Family(
        IReadOnlyList<ForecastInput> members,
        ForecastInput[] known,
        MemberEvidence evidence,
        ForecastSettings settings
    )
    {
        FamilyPriors? Without(Func<Reading, bool> marksDay) =>
            known.Any(member => member.Readings.Any(marksDay))
                ? new([.. known.Select(member => WithoutInspections(member, marksDay))], evidence, settings)
                : null;

        priors = new(known, evidence, settings);
        var withoutDamage = Without(IsDamage);
        var fromTests = Without(IsByEye);
        var damagedCount = known.Count(member => member.Readings.Any(IsDamage));
        FamilyPrior? PriorOf(int member)
        {
            if (priors.OfMembers[member] is not { } prior)
                return null;

            var byTests = fromTests is null ? null : fromTests.OfMembers[member] ?? new();
            if (withoutDamage is null)
                return prior with { FromTests = byTests };

            var isDamaged = known[member].Readings.Any(IsDamage);
            var undamaged = (isDamaged ? withoutDamage.OfMemberAsIn(priors, member) : withoutDamage.OfMembers[member])
                ?? new();

            // An element's own damage is counted in its own forecast, and not once more as its family's unevenness.
            if (isDamaged && damagedCount == 1 && undamaged.OrNone is not null)
                return undamaged with
                {
                    IsOutlier = prior.IsOutlier,
                    LastSurveyed = prior.LastSurveyed,
                    LastInspectedByEye = prior.LastInspectedByEye,
                    FromTests = byTests,
                };

            return prior with
            {
                WithoutDamage = undamaged with { FromTests = byTests },
                FromTests = byTests,
            };
        }

        var damage = DamagedFamily.CountAmong(known, settings);
        var leftOutCount = known.Zip(Groups).Count(each => each.Second.Own is null && each.First.Readings.Count > 0);
        Inputs =
        [
            .. members.Select(
                (member, index) =>
                    member with
                    {
                        Family = PriorOf(index),
                        FamilyDamage = damage[index],
                        FamilyLeftOutCount = leftOutCount > 0 ? leftOutCount : null,
                    }
            ),
        ];
    }

    /// <summary>The members in their given order, each with what the others say of it. Forecast these.</summary>
    public IReadOnlyList<ForecastInput> Inputs { get; }

    /// <summary>How far its elements differ from each other, over what is usual.</summary>
    public double Unevenness => Math.Sqrt(Fit.Spread);

    /// <summary>The members with a test of a front, the cover or the strength.</summary>
    public int TestedCount => priors.TestedCount;

    /// <summary>Those that were tested or inspected by eye.</summary>
    public int ReadCount => priors.ReadCount;

    /// <summary>One for each member. Equal members share theirs.</summary>
    internal IReadOnlyList<MemberGroup> Groups => priors.Groups;

    internal FamilyFit Fit => priors.Fit;

    /// <summary>
    /// Equal for the elements of one structure that are a family: those with the same mix, exposure, attack and bars, and the
    /// same name of a family, if any.
    /// </summary>
    /// <param name="mixName">Null for an element with no named mix, which goes by its class.</param>
    public static string KeyOf(ElementSpec element, MixSpec mix, string? mixName)
    {
        var concrete = string.IsNullOrEmpty(mixName)
            ? string.Create(CultureInfo.InvariantCulture, $"class {mix.ConcreteClass?.CubeMPa} {mix.Binder}")
            : $"mix {Lookalikes.Fold(mixName)}";
        var attack = string.Create(
            CultureInfo.InvariantCulture,
            $"{element.Attack} {element.AttackRateMm} {element.AttackFace} {element.Acid} {element.AcidKgM3}"
        );
        var key = string.Join('\n', concrete, element.Exposure, attack, Lookalikes.Fold($"{element.Family}"));
        return element.BarType is null or BarType.Carbon ? key : $"{key}\n{element.BarType}";
    }

    /// <summary>
    /// Its time is linear in the number of members. One whose inputs are refused adds nothing,
    /// and the forecasts of the others warn of that.
    /// </summary>
    /// <param name="members">The elements of one structure that share a <see cref="KeyOf"/>.</param>
    /// <param name="asOf">Readings and repairs later than this are left out.</param>
    public static Family Learn(IReadOnlyList<ForecastInput> members, ForecastSettings settings, DateOnly? asOf = null)
    {
        ForecastInput[] known = [.. members.Select(member => KnownOf(member, settings, asOf))];
        return new(members, known, new(known.SelectMany(member => member.Readings), settings), settings);
    }

    /// <summary>What of a member's input bears on its family.</summary>
    internal static ForecastInput KnownOf(ForecastInput member, ForecastSettings settings, DateOnly? asOf) =>
        DefectReadings.AddedTo(member.KnownOn(asOf), settings) with
        {
            Defects = [],
            Remarks = [],
            Gauges = [],
            SafetyMeasure = null,
            Family = null,
            FamilyDamage = null,
            FamilyLeftOutCount = null,
        };

    /// <summary>That input as each fit of the family takes it.</summary>
    internal static ForecastInput[] VariantsOf(ForecastInput known) =>
        known.Readings.Any(IsByEye)
            ? [known, WithoutInspections(known, IsDamage), WithoutInspections(known, IsByEye)]
            : [known];

    /// <inheritdoc cref="FamilyPriors.OfAnother"/>
    internal FamilyPrior PriorOfAnother() => priors.OfAnother();

    private static bool IsByEye(Reading reading) => reading.Quantity == Quantity.Damage;

    private static bool IsDamage(Reading reading) => reading is { Quantity: Quantity.Damage, Value: > 0 };

    // A day's readings of damage go together, or the clean spots of a damaged element would pass for a clean one.
    private static ForecastInput WithoutInspections(ForecastInput member, Func<Reading, bool> marksDay)
    {
        var days = member.Readings.Where(marksDay).Select(reading => reading.Date).ToHashSet();
        return member with
        {
            Readings =
            [
                .. member.Readings.Where(reading =>
                    reading.Quantity != Quantity.Damage || !days.Contains(reading.Date)
                ),
            ],
        };
    }
}
