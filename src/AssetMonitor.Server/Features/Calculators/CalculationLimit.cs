namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Runs a calculation on the server, which stops when its caller goes away or its time is up.</summary>
internal sealed class CalculationLimit(ForecastSettings settings, LimitSettings limits)
{
    public async Task<CalculationResult> RunAsync(Calculator calculator, object input, CancellationToken cancel)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(TimeSpan.FromSeconds(limits.CalculationSeconds));
        try
        {
            return await Task.Run(() => calculator.Calculate(input, new(settings, limit.Token)), limit.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new InputException(
                "trials",
                Message.Of(
                    $"The calculation was stopped after {limits.CalculationSeconds} s. Make the calculation smaller, or run it with the calc command, which has no time limit."
                )
            );
        }
    }
}
