namespace AssetMonitor.Engineering.Planning;

/// <summary>Parts a chosen plan by site.</summary>
internal static class SiteShares
{
    public static IReadOnlyList<SiteShare> Of(PlanModel model, PlanFigures figures)
    {
        var (input, calendar) = (model.Input, model.Input.Calendar);
        var subjects = input.Subjects.ToLookup(subject => subject.Structure.Site?.Id);
        var chosen = figures.Chosen.ToLookup(each => each.Decision.WorkItem.Subject.Structure.Site?.Id);
        var setups = figures.Setups().ToLookup(setup => setup.Structure.Site?.Id);
        var visits = input
            .RoutineInspections.Where(visit => calendar.Has(visit.Year) && !input.Terms.SeparateRoutineBudget)
            .ToLookup(visit => visit.Structure.Site?.Id);

        SiteShare ShareOf(PricedSite site)
        {
            var (spent, backlogs) = (new double[calendar.YearCount], new Backlogs(calendar));
            foreach (var (decision, strategy) in chosen[site.Id])
            {
                backlogs.Add(decision.WorkItem, strategy);
                foreach (var step in strategy.Steps)
                    spent[step.Year] += step.Cost ?? 0;
            }
            foreach (var (structure, year) in setups[site.Id])
                spent[year] += structure.SetupCost ?? 0;
            foreach (var visit in visits[site.Id])
                spent[visit.Year - calendar.FirstYear] += visit.Cost;
            return new(
                site.Id,
                site.Name,
                subjects[site.Id].Count(),
                spent,
                figures.UndoneOf(chosen[site.Id]).Sum(undone => undone.Cost ?? 0),
                backlogs[calendar.YearCount - 1].ElementCount
            );
        }
        return [.. input.Sites.Select(ShareOf)];
    }
}
