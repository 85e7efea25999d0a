using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A value, with what was found while it was worked out.</summary>
internal readonly record struct Noted<T>(T Value, Assessment Assessment);

/// <summary>
/// Builds one <see cref="Assessment"/>. It stays inside the class that made it and cannot be read back, so no step of a
/// forecast depends on what another has noted.
/// </summary>
internal sealed class Notes
{
    private readonly List<Gap> gaps = [];
    private readonly List<Defect> defects = [];
    private readonly List<ConditionStep> conditionSteps = [];
    private readonly List<Message> warnings = [];
    private readonly List<UsedInput> inputs = [];

    public Assessment ToAssessment(params IReadOnlyList<LimitState> states) =>
        new()
        {
            States = states,
            Gaps = [.. gaps],
            Defects = [.. defects],
            ConditionSteps = [.. conditionSteps],
            Warnings = [.. warnings],
            Inputs = [.. inputs],
        };

    public Noted<T> With<T>(T value) => new(value, ToAssessment());

    /// <summary>Takes over what another step found, and returns its value.</summary>
    public T Take<T>(Noted<T> noted)
    {
        Take(noted.Assessment);
        return noted.Value;
    }

    /// <summary>Takes over what another step found beside its limit states.</summary>
    public void Take(Assessment found)
    {
        gaps.AddRange(found.Gaps);
        defects.AddRange(found.Defects);
        conditionSteps.AddRange(found.ConditionSteps);
        warnings.AddRange(found.Warnings);
        inputs.AddRange(found.Inputs);
    }

    public void Add(UsedInput input) => inputs.Add(input);

    public void Add(Defect defect) => defects.Add(defect);

    /// <summary>Notes that readings put the element in a condition from a day on, if there is such a day.</summary>
    public void Reaches(Condition condition, DateOnly? from, FormattableString why)
    {
        if (from is { } day)
            conditionSteps.Add(
                new()
                {
                    Condition = condition,
                    From = day,
                    Why = Message.Of(why),
                }
            );
    }

    /// <summary>Notes a hazard that the forecast cannot speak for, and what would let it.</summary>
    public void Unassessed(Hazard hazard, FormattableString why)
    {
        gaps.Add(new Gap { Hazard = hazard, Why = Message.Of(why) });
        Warn(why);
    }

    public void Warn(FormattableString text) => Warn(Message.Of(text));

    public void Warn(Message message) => warnings.Add(message);

    /// <summary>Lists a value among the forecast's inputs, and returns it.</summary>
    public double Use(
        string name,
        FormattableString label,
        double value,
        string unit,
        Origin origin,
        FormattableString? note = null
    )
    {
        inputs.Add(new(name, Message.Of(label), value, unit, origin, note is null ? null : Message.Of(note)));
        return value;
    }

    /// <summary>Lists and returns the entered value, or else the assumed one.</summary>
    public double Given(
        string name,
        FormattableString label,
        double? entered,
        double assumed,
        string unit,
        FormattableString? howAssumed = null
    ) =>
        entered is { } value
            ? Use(name, label, value, unit, Origin.Entered)
            : Use(name, label, assumed, unit, Origin.Assumed, howAssumed);

    /// <summary>Passes on a calculator's warnings.</summary>
    public T Noting<T>(T result)
        where T : CalculationResult
    {
        foreach (var warning in result.Warnings)
            Warn(warning);
        return result;
    }

    /// <summary>
    /// Runs a calculator on some readings. If it refuses them, they are left out with its reason, and the forecast goes
    /// on.
    /// </summary>
    public T? Attempt<T>(FormattableString subject, Func<T> calculate)
        where T : CalculationResult
    {
        try
        {
            var result = calculate();
            foreach (var warning in result.Warnings)
                Warn($"{Message.Of(subject)}: {warning}");
            return result;
        }
        catch (InputException refused)
        {
            Warn($"{Message.Of(subject)} is left out. {refused.Problems[0].Message}");
            return null;
        }
    }
}
