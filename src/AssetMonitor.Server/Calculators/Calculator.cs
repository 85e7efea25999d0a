namespace AssetMonitor.Server.Calculators;

/// <summary>A calculator's one declaration. Its command, route and OpenAPI entry come from this.</summary>
public sealed record Calculator(
    string Id, Message Title, Message Source, Type InputType, Type ResultType, Func<object, CancellationToken, CalculationResult> Calculate)
{
    public static Calculator Of<TInput, TResult>(string id, FormattableString title, FormattableString source, Func<TInput, TResult> calculate)
        where TResult : CalculationResult =>
        new(id, Message.Of(title), Message.Of(source), typeof(TInput), typeof(TResult), (input, _) => calculate((TInput)input));

    /// <exception cref="InputException">When the input is refused.</exception>
    public CalculationResult Run(byte[] json, CancellationToken cancel) => Calculate(JsonInput.Read(InputType, json), cancel);
}
