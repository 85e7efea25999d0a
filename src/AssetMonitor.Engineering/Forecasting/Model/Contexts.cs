namespace AssetMonitor.Engineering.Forecasting;

internal static class Contexts
{
    /// <summary>
    /// The context in which an element is forecast: with its failed coatings ended, and all evidence joined.
    /// </summary>
    public static ForecastContext Of(ForecastInput input, ForecastSettings settings)
    {
        var context = Coatings.ContextOf(input, settings);
        if (
            input.Family is null
            && !context.Input.Readings.Any(reading =>
                reading.Quantity
                    is Quantity.Damage
                        or Quantity.Potential
                        or Quantity.CorrosionRate
                        or Quantity.Resistivity
            )
        )
            return context;

        var belief = new Belief(OwnEvidenceOf(context), input.Family, settings);
        context.Belief = belief.IsJoint ? belief : null;
        return context;
    }

    /// <summary>Worked out in a context of its own, so that the given one has noted nothing yet.</summary>
    public static OwnEvidence OwnEvidenceOf(ForecastContext context)
    {
        var alone = new ForecastContext(context.Original, context.Settings);
        return new(alone, ElementModel.Of(alone));
    }
}
