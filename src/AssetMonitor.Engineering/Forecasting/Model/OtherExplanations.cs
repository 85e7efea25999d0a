using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Other models that explain the same readings. In one joint model a second cause, a harsher class or a neighbour's
/// damage takes the blame off the rest, and could postpone a date. So each is also left out, and the worst result counts.
/// </summary>
internal static class OtherExplanations
{
    // Classes that share one front.
    private static readonly (ExposureClass First, ExposureClass Last) Carbonation = (
        ExposureClass.XC1,
        ExposureClass.XC4
    );
    private static readonly (ExposureClass First, ExposureClass Last) Salt = (ExposureClass.XD1, ExposureClass.XS3);

    /// <param name="facts">Those that the model was built from.</param>
    public static IEnumerable<(ElementFacts Facts, ElementModel Model)> Of(
        ElementFacts entered,
        ElementFacts facts,
        ElementModel model
    )
    {
        foreach (var other in WithFewerCauses(facts, model))
            yield return (facts, other);

        var inputs = WithEachClassAlone(entered, model).SelectMany(WithAndWithoutFamilyDamage);
        foreach (var input in inputs.Where(input => !ReferenceEquals(input, entered.Original)))
        {
            var (otherFacts, otherModel) = ElementModels.Of(new(input, entered.Settings)).Value;
            foreach (var other in WithFewerCauses(otherFacts, otherModel).Prepend(otherModel))
                yield return (otherFacts, other);
        }
    }

    private static IEnumerable<ForecastInput> WithAndWithoutFamilyDamage(ForecastInput input) =>
        input.Family?.WithoutDamage is { } prior ? [input, input with { Family = prior.OrNone }] : [input];

    // The first is the element as it is. A harsher class can only explain away what leaves a choice: damage, potentials,
    // and chloride samples that allow no fit.
    private static IEnumerable<ForecastInput> WithEachClassAlone(ElementFacts entered, ElementModel model)
    {
        (ExposureClass, ExposureClass)[] groups =
            model.Posterior?.Own.ShareObservations.Count > 0 ? [Carbonation, Salt]
            : model.ChlorideProfiles.Any(profile => profile.Fit is null) ? [Salt]
            : [];
        IEnumerable<ForecastInput> inputs = [entered.Original];
        foreach (var (first, last) in groups)
        {
            if (entered.ClassesWithin(first, last) is { Count: > 1 } classes)
                inputs = inputs.SelectMany(input =>
                    classes.Select(kept => Without(input, [.. classes.Except([kept])])).Prepend(input)
                );
        }

        return inputs;
    }

    private static ForecastInput Without(ForecastInput input, ExposureClass[] classes)
    {
        ElementSpec Milder(ElementSpec element) => element with { Exposure = element.Exposure?.Without(classes) };

        return input with
        {
            Element = Milder(input.Element),
            Repairs =
            [
                .. input.Repairs.Select(repair =>
                    repair.Element is { } element ? repair with { Element = Milder(element) } : repair
                ),
            ],
        };
    }

    // Damage and potentials, explained by fewer agents, with no faster rust than its class's, or by the damage alone.
    private static IEnumerable<ElementModel> WithFewerCauses(ElementFacts facts, ElementModel model)
    {
        if (model.Posterior?.Own is not { ShareObservations: [_, ..] observations } own)
            return [];

        var hasDamageAndActiveSteel =
            observations.Any(observed => observed.SpotState == SpotState.Cracked)
            && observations.Any(observed => observed is { SpotState: not SpotState.Cracked, IsClean: false });
        var choices =
            from causes in ChoicesOfCauses(own.Model)
            from takesFastRates in TakenOrNot(own.HasFastRates)
            from takesActiveSteel in TakenOrNot(hasDamageAndActiveSteel)
            select (causes, takesFastRates, takesActiveSteel);

        // The first choice takes everything, and is the model itself.
        return choices
            .Skip(1)
            .Select(choice =>
                ElementModels.By(facts, new(facts, choice.causes, choice.takesFastRates, choice.takesActiveSteel))
            );
    }

    private static bool[] TakenOrNot(bool isPresent) => isPresent ? [true, false] : [true];

    private static IEnumerable<ElementModel> ChoicesOfCauses(ElementModel model)
    {
        IEnumerable<ElementModel> choices = [model];
        foreach (
            var cause in model
                .Agents.Where(agent => agent.CorrodesSteel || agent.Cause == Cause.Frost)
                .Select(agent => agent.Cause)
        )
            choices = choices.SelectMany(choice => new[] { choice, Without(choice, cause) });
        return choices.Where(choice => choice.Agents.Any(agent => agent.CorrodesSteel));
    }

    private static ElementModel Without(ElementModel model, Cause cause) =>
        model with
        {
            Agents = [.. model.Agents.Where(agent => agent.Cause != cause)],
            Scaling = cause == Cause.Frost ? null : model.Scaling,
        };
}
