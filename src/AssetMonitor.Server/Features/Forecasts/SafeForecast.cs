namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>An element's input with what its family says of it. Equal ones give equal forecasts.</summary>
/// <param name="Failure">Why its family could not be learnt.</param>
internal sealed record InputWithFamily(ForecastInput Input, Exception? Failure = null)
{
    /// <summary>For an element whose inputs could not be gathered.</summary>
    public static InputWithFamily Failed(Element element, Exception cause) =>
        new(new() { Commissioned = element.Commissioned, Element = element.Spec }, cause);

    public bool Equals(InputWithFamily? other) =>
        Failure == other?.Failure && SameInput.Comparer.Equals(Input, other?.Input);

    public override int GetHashCode() => SameInput.Comparer.GetHashCode(Input);
}

/// <summary>One element's failure, or one family's, becomes its own failed forecasts, and never stops the others.</summary>
internal static class SafeForecast
{
    /// <summary>
    /// The members of a family that cannot be learnt all fail. Alone, one could be OK beside a bad neighbour.
    /// </summary>
    public static InputWithFamily[] LearnFamily(
        IReadOnlyList<ForecastInput> members,
        ForecastSettings settings,
        DateOnly? asOf
    )
    {
        try
        {
            return [.. Family.Learn(members, settings, asOf).Inputs.Select(input => new InputWithFamily(input))];
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            return [.. members.Select(member => new InputWithFamily(member, thrown))];
        }
    }

    public static Forecast Run(
        InputWithFamily withFamily,
        ForecastSettings settings,
        DateOnly? asOf,
        out Exception? failure
    )
    {
        failure = withFamily.Failure;
        return failure is null ? Run(withFamily.Input, settings, asOf, out failure) : Failed(withFamily.Input, failure);
    }

    private static Forecast Run(ForecastInput input, ForecastSettings settings, DateOnly? asOf, out Exception? failure)
    {
        failure = null;
        try
        {
            return Forecaster.Run(input, settings, asOf);
        }
        catch (Exception thrown) when (thrown is not OutOfMemoryException)
        {
            failure = thrown;
            return Failed(input, thrown);
        }
    }

    private static Forecast Failed(ForecastInput input, Exception failure)
    {
        var cause = failure is InputException refused
            ? Message.List(refused.Problems.Select(problem => problem.Message))
            : new(failure.Message);
        return Forecast.Failed(input.Commissioned, Message.Of($"The calculation failed. {cause}"));
    }
}
