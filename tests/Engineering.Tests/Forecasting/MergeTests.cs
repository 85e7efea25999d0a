using AssetMonitor.Engineering.Tests.Judgement;
using CsCheck;

namespace AssetMonitor.Engineering.Tests.Forecasting;

public sealed class MergeTests
{
    private static readonly Gen<DateOnly?> AnyDeadline = Gen.Int[0, 12]
        .Select(years => years > 10 ? null : (DateOnly?)Today.AddYears(years));

    // What one assessor may say of one state: nothing, an assumed date that may hide a measured one, or what was seen.
    private static readonly Gen<LimitState> AnyOpinion =
        from basis in Gen.OneOf<Basis?>(null, Basis.Assumed, Basis.Measured)
        from deadline in AnyDeadline
        from later in AnyDeadline
        from remedy in Gen.OneOf(Remedy.None, Remedy.Protect, Remedy.Repair)
        let onReadings = later > deadline ? later : null
        select new LimitState(LimitStateId.Depassivation, remedy)
        {
            Basis = basis,
            Deadline = basis is null ? null : deadline,
            MeasuredDeadline = basis == Basis.Assumed ? onReadings : null,
            SeenOn = basis == Basis.Measured ? onReadings : null,
        };

    [Fact]
    public void Of_several_opinions_on_one_state_the_worst_counts()
    {
        foreach (var opinions in AnyOpinion.Array[1, 4].Cases(500))
        {
            var merged = Assert.Single(
                Assessment.Merge([.. opinions.Select(state => new Assessment { States = [state] })]).States
            );

            var assessed = opinions.Where(state => state.Basis is not null).ToArray();
            Assert.Equal(assessed.Length == 0, merged.Basis is null);
            Assert.Equal(assessed.Min(state => state.Deadline), merged.Deadline);
            Assert.Equal(assessed.Min(state => state.DueOnReadings), merged.DueOnReadings);
            Assert.All(assessed, state => Assert.True(merged.Action >= state.Action));
        }
    }

    [Fact]
    public void The_order_of_the_assessors_changes_no_verdict()
    {
        foreach (var input in Elements.Any.Cases(40))
        {
            var entered = new ElementFacts(input, Defaults);
            var ((facts, model), ofEstimates) = ElementModels.Of(entered);
            Assessment[] all = [ofEstimates, .. Assessors.RunAll(entered, facts, model)];

            Outlook VerdictOf(IEnumerable<Assessment> assessments)
            {
                var outlook = Outlooks.Of(facts, model, Assessment.Merge([.. assessments]));
                return outlook with
                {
                    Conditions = [.. outlook.Conditions.Select(step => step with { Why = new("") })],
                };
            }

            Assert.Equal(VerdictOf(all), VerdictOf(all.Reverse()));
        }
    }
}
