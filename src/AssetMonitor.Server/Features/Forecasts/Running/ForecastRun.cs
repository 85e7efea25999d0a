using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// Calculates the families of one claim in short steps, between which other sites have their turn. It writes nothing, so
/// uploads never wait for it.
/// </summary>
internal sealed class ForecastRun(AppDb db, Engine engine, ForecastRows rows)
{
    /// <summary>The forecasts of one step, which are stored together.</summary>
    private const int MostPerStep = 150;

    private sealed record Member(Element Element, InputWithFamily WithFamily);

    /// <summary>Whether the last step that it gave was its last.</summary>
    public bool IsDone { get; private set; }

    /// <returns>Each step's results. A step that only reads gives none.</returns>
    public async IAsyncEnumerable<IReadOnlyList<Calculated>> StepsAsync(
        string[] familyKeys,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var members = db.Elements.Where(element => familyKeys.Contains(element.FamilyKey));
        var loader = await FamilyLoader.BeginAsync(db, members, engine.Settings, asOf: null, cancel);
        await loader.LoadMoreAsync(cancel);
        while (loader.Families is null)
        {
            yield return [];
            await loader.LoadMoreAsync(cancel);
        }

        // Members with equal inputs share one calculation.
        var alike = loader
            .Families.AsParallel()
            .AsOrdered()
            .WithCancellation(cancel)
            .Select(Learnt)
            .AsEnumerable()
            .SelectMany(family => family)
            .Where(member => member.Element.StaleSinceUtc is not null)
            .GroupBy(member => (member.WithFamily, loader.FitsWhole ? 0 : member.Element.Id))
            .Select(same => same.ToArray());
        var portions = new Queue<Member[][]>(loader.PortionsOf(alike, same => same[0].Element, MostPerStep));
        while (portions.TryDequeue(out var portion))
        {
            if (!loader.FitsWhole)
                portion = await WithAllReadingsAsync(portion, cancel);
            IsDone = portions.Count == 0;
            yield return
            [
                .. Partitioner
                    .Create(portion, loadBalance: true)
                    .AsParallel()
                    .WithCancellation(cancel)
                    .SelectMany(same => rows.Calculate(same[0].WithFamily, [.. same.Select(member => member.Element)])),
            ];
        }
    }

    // The members of a family that cannot be learnt all fail. Alone, one could be OK beside a bad neighbour.
    private static IEnumerable<Member> Learnt(FamilyInputs family)
    {
        try
        {
            return family.Members.Zip(family.Family.Inputs, (element, input) => new Member(element, new(input)));
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            return family.Members.Select(element => new Member(element, InputWithFamily.Failed(element, thrown)));
        }
    }

    private async Task<Member[][]> WithAllReadingsAsync(Member[][] portion, CancellationToken cancel)
    {
        Member[] members = [.. portion.SelectMany(same => same)];
        var own = await ForecastInputs.LoadAsync(
            db,
            [.. members.Select(member => member.Element)],
            engine.Settings,
            cancel
        );
        return
        [
            .. members
                .Select(member =>
                    member with
                    {
                        WithFamily = member.WithFamily with
                        {
                            Input = own[member.Element.Id].WithFamilyOf(member.WithFamily.Input),
                        },
                    }
                )
                .GroupBy(member => member.WithFamily, (_, same) => same.ToArray()),
        ];
    }
}
