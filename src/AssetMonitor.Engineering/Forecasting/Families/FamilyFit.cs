using System.Globalization;
using System.Numerics.Tensors;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Learns a family's shared levels by expectation propagation (Minka 2001). Each member in turn is set against what the
/// others say, which also shows how uneven the family is and who is unlike it.
/// </summary>
internal sealed class FamilyFit
{
    private const int Sweeps = 5;

    // Each size of cover adds a level, and the time goes with the square of their number.
    private const int MostLevels = 32;

    // Beyond this, a member's say in the family falls as it lies further out.
    private const double UsualSds = 2;
    private const double MostStray = 25;

    private const int LeastMembersOfSpread = 3;
    private const double LeastSpread = 0.25;
    private const double MostSpread = 9;

    private const int GroupSteps = 8;
    private const double GroupDamping = 0.4;

    private readonly EvidenceSettings settings;

    public FamilyFit(MemberGroup[] groups, EvidenceSettings settings)
    {
        this.settings = settings;
        var levels = groups
            .SelectMany(
                memberGroup => memberGroup.Own?.Levels ?? [],
                (memberGroup, level) => (memberGroup.Count, Level: level)
            )
            .Where(each => each.Level.SharedAs is not null)
            .GroupBy(each => each.Level.SharedAs!)
            .OrderByDescending(same => same.Sum(each => each.Count))
            .ThenBy(same => same.Key, StringComparer.Ordinal)
            .Take(MostLevels)
            .ToArray();
        Names = [.. levels.Select(same => same.Key)];
        Shared = Gaussian.Of([.. levels.Select(same => same.Max(each => each.Level.FamilyVariance))]);

        // In an order of their own, so that the order of the members changes nothing. Tests go first, being the
        // firmest.
        MemberGroup[] contributors =
        [
            .. groups
                .Where(memberGroup => memberGroup.Contributes)
                .OrderByDescending(memberGroup => memberGroup.IsTested)
                .ThenBy(SortKeyOf, StringComparer.Ordinal),
        ];
        for (var sweep = 0; sweep < Sweeps && contributors.Length > 0; sweep++)
            Sweep(contributors, isFirst: sweep == 0, isLast: sweep == Sweeps - 1);
    }

    public List<string> Names { get; }

    public Gaussian Shared { get; }

    /// <inheritdoc cref="FamilyPrior.Spread"/>
    public double Spread { get; private set; } = 1;

    /// <summary>The shared levels, as all but one member tell them.</summary>
    public Gaussian Without(IEnumerable<MemberGroup> periods)
    {
        var others = Shared.Copy();
        foreach (var observation in periods.SelectMany(period => period.Contribution))
            others.Observe(observation, times: -1);
        return others;
    }

    /// <summary>For each of a member's levels, its place among the family's, or −1.</summary>
    public int[] PlacesOf(OwnEvidence own) =>
        [.. own.Levels.Select(level => level.SharedAs is null ? -1 : Names.IndexOf(level.SharedAs))];

    /// <summary>The variance of each of a member's levels that the family's do not explain.</summary>
    public double[] UnsharedVariances(OwnEvidence own, double stray) =>
        own.WithUnshared(own.OwnVariances(Spread, stray), PlacesOf(own));

    /// <summary>The <see cref="FamilyPrior.Stray"/> of an element that was no part of this fit.</summary>
    public double StrayOf(OwnEvidence own, Gaussian others) =>
        StrayAt(FarthestSds(own.Update(others.At(PlacesOf(own), UnsharedVariances(own, stray: 1)))));

    private static double FarthestSds(List<Residual> residuals) =>
        residuals.Select(residual => residual.Sds).Append(0).Max();

    private static double StrayAt(double sds) => Math.Clamp(Math.Pow(sds / UsualSds, 3), 1, MostStray);

    private static string SortKeyOf(MemberGroup memberGroup)
    {
        var values = memberGroup
            .Own!.Surveys.Select(survey => survey.Value)
            .Concat(
                memberGroup.Own.ShareObservations.SelectMany(observed => new[] { observed.Probit, observed.AgeYears })
            );
        return string.Join(
            ' ',
            values
                .Append(memberGroup.Own.Model.Cover?.Level ?? 0)
                .Select(value => value.ToString("F6", CultureInfo.InvariantCulture))
        );
    }

    private void Sweep(MemberGroup[] contributors, bool isFirst, bool isLast)
    {
        var (score, information) = (0.0, 0.0);
        foreach (var memberGroup in contributors)
        {
            var residuals = Renew(memberGroup, isFirst);
            var ownVariances = memberGroup.Own!.OwnVariances(Spread, stray: 1);
            foreach (var residual in residuals)
            {
                var share =
                    memberGroup
                        .Own.Levels.Index()
                        .Where(level => level.Item.SharedAs is not null)
                        .Sum(level =>
                            Math.Pow(residual.Observation.Weights[level.Index], 2) * ownVariances[level.Index]
                        ) / residual.Variance;
                score +=
                    memberGroup.Count
                    * share
                    * (
                        Math.Min(
                            residual.MeanSquare,
                            Math.Pow(memberGroup.IsFarOut ? UsualSds : settings.OutlierSds, 2)
                        ) - 1
                    )
                    / 2;
                information += memberGroup.Count * share * share * residual.Sharpness / 2;
            }
        }

        // One step of Fisher's scoring for ln(spread), under a normal prior about 0.
        var priorPrecision = 1 / Math.Pow(2 * settings.UnevennessSd, 2);
        var step = (score - priorPrecision * Math.Log(Spread)) / (information + priorPrecision);
        if (!isFirst && !isLast && contributors.Sum(memberGroup => memberGroup.Count) >= LeastMembersOfSpread)
            Spread = Math.Clamp(Spread * Math.Exp(Math.Clamp(step, -1, 1)), LeastSpread, MostSpread);
    }

    /// <summary>Replaces what equal members told the family.</summary>
    /// <returns>How one of them stood to the others, were it a usual member.</returns>
    private List<Residual> Renew(MemberGroup memberGroup, bool isFirst)
    {
        var rest = Shared.Copy();
        Add(memberGroup.Contribution, -memberGroup.Count, rest);

        // A bound says less the more others have said it. So the contribution of many equal members is settled in damped steps.
        var others = rest.Copy();
        var isGroup = memberGroup.Count > 1 && memberGroup.Own!.ShareObservations.Any(observed => observed.Side != 0);
        if (memberGroup.Count > 1)
        {
            if (memberGroup.Contribution.Count == 0)
                RenewContribution(memberGroup, rest, mayStray: false);
            Add(memberGroup.Contribution, memberGroup.Count - 1, others);
        }

        var residuals = RenewContribution(memberGroup, others, mayStray: !isFirst);
        for (var step = 0; isGroup && step < GroupSteps; step++)
        {
            var told = rest.Copy();
            Add(memberGroup.Contribution, memberGroup.Count - 1, told);
            others.MoveTowards(told, GroupDamping);
            residuals = RenewContribution(memberGroup, others, mayStray: !isFirst);
        }

        Add(memberGroup.Contribution, memberGroup.Count, rest);
        Shared.MoveTowards(rest, share: 1);
        return residuals;
    }

    private static void Add(IReadOnlyList<LinearObservation> contribution, double times, Gaussian shared)
    {
        foreach (var observation in times == 0 ? [] : contribution)
            shared.Observe(observation, times);
    }

    private List<Residual> RenewContribution(MemberGroup memberGroup, Gaussian others, bool mayStray)
    {
        var own = memberGroup.Own!;
        var places = PlacesOf(own);
        var usual = own.Update(others.At(places, UnsharedVariances(own, stray: 1)));
        var farthest = FarthestSds(usual);
        memberGroup.Stray = mayStray ? StrayAt(farthest) : 1;
        memberGroup.IsFarOut = farthest > settings.OutlierSds;

        var variances = UnsharedVariances(own, memberGroup.Stray);
        var counted = memberGroup.Stray > 1 ? own.Update(others.At(places, variances)) : usual;
        memberGroup.Contribution = ContributionOf(
            [.. counted.Select(residual => residual.Observation)],
            places,
            variances
        );
        return usual;
    }

    // A member's observations share its own parts. Cholesky's factor of their covariance makes them independent.
    private LinearObservation[] ContributionOf(LinearObservation[] observations, int[] places, double[] ownVariances)
    {
        var (factor, contribution) = (
            new double[observations.Length, observations.Length],
            new LinearObservation[observations.Length]
        );
        for (var row = 0; row < observations.Length; row++)
        {
            var (weights, value) = (new double[Names.Count], observations[row].Value);
            foreach (var (index, place) in places.Index().Where(each => each.Item >= 0))
                weights[place] = observations[row].Weights[index];

            for (var column = 0; column <= row; column++)
            {
                var covariance = row == column ? observations[row].Variance : 0;
                for (var index = 0; index < places.Length; index++)
                    covariance +=
                        observations[row].Weights[index] * observations[column].Weights[index] * ownVariances[index];
                for (var inner = 0; inner < column; inner++)
                    covariance -= factor[row, inner] * factor[column, inner];
                factor[row, column] = row == column ? Math.Sqrt(covariance) : covariance / factor[column, column];
                if (column == row)
                    break;

                TensorPrimitives.MultiplyAdd(contribution[column].Weights, -factor[row, column], weights, weights);
                value -= factor[row, column] * contribution[column].Value;
            }

            TensorPrimitives.Divide(weights, factor[row, row], weights);
            contribution[row] = new(weights, value / factor[row, row], Variance: 1);
        }

        return contribution;
    }
}
