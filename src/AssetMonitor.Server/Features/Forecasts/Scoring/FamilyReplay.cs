namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>A family, and the work that scores its surveys by element.</summary>
internal sealed record FamilyToScore(Element[] Members, Func<Task<ILookup<int, SurveyScore>>> ScoreAsync);

/// <summary>Runs <see cref="Backtest"/> on stored families, with no more readings in memory than their forecasts hold.</summary>
/// <param name="giveWayAsync">Awaited before each long step.</param>
internal sealed class FamilyReplay(AppDb db, ForecastSettings settings, Func<CancellationToken, Task> giveWayAsync)
{
    public async Task<FamilyToScore[]> FamiliesAsync(string?[] familyKeys, CancellationToken cancel)
    {
        var loader = await BeginAsync(familyKeys, asOf: null, cancel);

        // The first family's work loads them, so that a failure to load counts as a failure to score.
        var allInputs = new Lazy<Task<Dictionary<int, ForecastInput>>>(() =>
            ForecastInputs.LoadAsync(db, [.. loader.Members.SelectMany(family => family)], settings, cancel)
        );
        async Task<ILookup<int, SurveyScore>> ScoreAsync(Element[] members)
        {
            var scores = loader.FitsWhole
                ? ScoreWhole(members, await allInputs.Value)
                : await ScoreInPortionsAsync(loader, members, cancel);
            return scores.ToLookup(each => each.ElementId, each => each.Score with { FamilyId = members[0].Id });
        }

        return [.. loader.Members.Select(members => new FamilyToScore(members, () => ScoreAsync(members)))];
    }

    private List<(int ElementId, SurveyScore Score)> ScoreWhole(
        Element[] members,
        Dictionary<int, ForecastInput> inputs
    ) =>
        Backtest
            .Run([.. members.Select(member => inputs[member.Id])], settings)
            .ConvertAll(each => (members[each.Member].Id, each.Score));

    private Task<FamilyLoader> BeginAsync(string?[] familyKeys, DateOnly? asOf, CancellationToken cancel) =>
        FamilyLoader.BeginAsync(
            db,
            db.Elements.Where(element => element.FamilyKey != null && familyKeys.Contains(element.FamilyKey)),
            settings,
            asOf,
            cancel
        );

    private async Task<List<(int ElementId, SurveyScore Score)>> ScoreInPortionsAsync(
        FamilyLoader loader,
        Element[] members,
        CancellationToken cancel
    )
    {
        var days = new Dictionary<int, (DateOnly Day, bool IsScored)[]>();
        await ForEachInputAsync(loader, members, (id, input) => days[id] = [.. SurveyRound.DaysOf(input)], cancel);

        var scores = new List<(int, SurveyScore)>();
        var allDays = days.Values.SelectMany(own => own).ToHashSet();
        foreach (var round in SurveyRound.AllOf(allDays, settings))
        {
            var learnt = allDays.Any(each => each.Day < round.First) ? await LearnAsync(members, round, cancel) : [];
            await ForEachInputAsync(
                loader,
                members.Where(member => round.ScoresAnyOf(days[member.Id])),
                (id, input) =>
                {
                    var withFamily = learnt.TryGetValue(id, out var known) ? input.WithFamilyOf(known) : input;
                    scores.AddRange(SurveyScorer.ScoresOf(withFamily, round, settings).Select(score => (id, score)));
                },
                cancel
            );
        }

        return scores;
    }

    private async Task<Dictionary<int, ForecastInput>> LearnAsync(
        Element[] members,
        SurveyRound round,
        CancellationToken cancel
    )
    {
        var loader = await BeginAsync([members[0].FamilyKey], round.DayBefore, cancel);
        while (loader.Families is null)
        {
            await giveWayAsync(cancel);
            await loader.LoadMoreAsync(cancel);
        }

        return loader
            .Families.SelectMany(family => family.Members.Zip(family.Family.Inputs))
            .ToDictionary(each => each.First.Id, each => each.Second);
    }

    private async Task ForEachInputAsync(
        FamilyLoader loader,
        IEnumerable<Element> members,
        Action<int, ForecastInput> use,
        CancellationToken cancel
    )
    {
        const int MostPerPortion = 500;
        foreach (var portion in loader.PortionsOf(members, member => member, MostPerPortion))
        {
            await giveWayAsync(cancel);
            foreach (var (id, input) in await ForecastInputs.LoadAsync(db, portion, settings, cancel))
                use(id, input);
        }
    }
}
