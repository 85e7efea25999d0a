using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>What a calculation may need besides its input.</summary>
internal sealed record Run(ForecastSettings Settings, CancellationToken Cancel);

/// <summary>What helps to read a result.</summary>
internal sealed record Pictures(IReadOnlyList<HeatMap> HeatMaps, IReadOnlyList<Chart> Charts, ShareChart? Shares);

internal sealed record CalculatorGroup(Message Title, IReadOnlyList<Calculator> Calculators);

/// <summary>Any calculator, as its command, route, OpenAPI entry, form and reference entry see it.</summary>
internal abstract class Calculator(string id, FormattableString title, FormattableString source)
{
    public string Id { get; } = id;

    public Message Title { get; } = Message.Of(title);

    public Message Source { get; } = Message.Of(source);

    /// <summary>A valid input, as JSON.</summary>
    public required string Example { get; init; }

    /// <summary>What an element's forecast says of the same thing. A figure that it lacks is null, and is left out.</summary>
    public Func<ForecastFigures, IEnumerable<ForecastFigure?>> Figures { get; init; } = _ => [];

    /// <summary>Why its result is not the forecast's figure, where the two use different models.</summary>
    public FormattableString? Difference { get; init; }

    public abstract Type InputType { get; }

    public abstract Type ResultType { get; }

    public abstract CalculationResult Calculate(object input, Run run);

    /// <summary>The input, as far as an element can fill it.</summary>
    public abstract IReadOnlyList<FilledField> FieldsFrom(KnownValues known);

    public abstract Pictures Draw(Text t, object input, CalculationResult result, Run run);
}

/// <summary>A calculator's one declaration: its method, what an element fills in, and what is drawn.</summary>
internal sealed class Calculator<TInput, TResult>(string id, FormattableString title, FormattableString source)
    : Calculator(id, title, source)
    where TInput : class
    where TResult : CalculationResult
{
    public required Func<TInput, Run, TResult> Method { get; init; }

    public Action<PartialInput<TInput>, KnownValues> Prefill { get; init; } = (_, _) => { };

    /// <summary>A chart with nothing to show is null, and is left out.</summary>
    public Func<Plotter<TInput, TResult>, IEnumerable<Chart?>> Charts { get; init; } = _ => [];

    public Func<Plotter<TInput, TResult>, IEnumerable<HeatMap>> HeatMaps { get; init; } = _ => [];

    public Func<Plotter<TInput, TResult>, ShareChart?> Shares { get; init; } = _ => null;

    public override Type InputType => typeof(TInput);

    public override Type ResultType => typeof(TResult);

    public override CalculationResult Calculate(object input, Run run) => Method((TInput)input, run);

    public override IReadOnlyList<FilledField> FieldsFrom(KnownValues known)
    {
        var form = new PartialInput<TInput>();
        Prefill(form, known);
        return form.Filled;
    }

    public override Pictures Draw(Text t, object input, CalculationResult result, Run run)
    {
        var plot = new Plotter<TInput, TResult>(t, Title, (TInput)input, (TResult)result, varied =>
            Method(varied, run)
        );
        return new([.. HeatMaps(plot)], [.. Charts(plot).OfType<Chart>()], Shares(plot));
    }
}
