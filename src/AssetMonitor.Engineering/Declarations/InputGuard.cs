using System.Collections;

namespace AssetMonitor.Engineering.Declarations;

/// <summary>A random value. It is its mean that a field's range applies to.</summary>
public interface IHasMean
{
    double MeanValue { get; }
}

/// <summary>Holds an input record to the ranges that its fields declare.</summary>
public static class InputGuard
{
    /// <exception cref="InputException">With every field that is missing or out of range.</exception>
    public static void Check(object input)
    {
        if (ProblemsOf(input) is { Count: > 0 } problems)
            throw new InputException(problems);
    }

    /// <summary>Every field that is missing or out of range.</summary>
    public static IReadOnlyList<InputProblem> ProblemsOf(object input)
    {
        var problems = new List<InputProblem>();
        CheckRecord(input, "", problems);
        return problems;
    }

    /// <summary>Refuses a combination of values that no single range rules out.</summary>
    public static void Require(bool holds, string field, FormattableString otherwise)
    {
        if (!holds)
            throw new InputException(field, Message.Of(otherwise));
    }

    public static Message OutOfRange(double value, double min, double max, string unit) =>
        Message.Of(
            $"{value:G6} is out of range: give {min:G6} to {max:G6}{(unit == "" ? "" : " ")}{new Message(unit)}."
        );

    private static void CheckRecord(object record, string prefix, List<InputProblem> problems)
    {
        foreach (var field in Field.Of(record.GetType()))
        {
            var value = field.Property.GetValue(record);
            if (value is not null || field.IsRequired)
                CheckValue(field, value, prefix + field.Name, problems);
        }
    }

    private static void CheckValue(Field field, object? value, string path, List<InputProblem> problems)
    {
        var declared = field.Declared;
        switch (value)
        {
            case null:
                problems.Add(new(path, Message.Of($"A value is needed.")));
                break;
            case Enum choice when !Enum.IsDefined(choice.GetType(), choice):
                problems.Add(new(path, Message.Of($"{choice.ToString()} is not one of the choices.")));
                break;
            case double or int or long:
                var number = Convert.ToDouble(value, null);
                if (!field.Allows(number))
                    problems.Add(new(path, OutOfRange(number, declared.Min, declared.Max, declared.Unit)));
                break;
            case IHasMean random:
                CheckValue(field, random.MeanValue, path, problems);
                CheckRecord(value, path + ".", problems);
                break;
            case IDictionary entries:
                foreach (DictionaryEntry entry in entries)
                    CheckValue(field, entry.Value, $"{path}.{entry.Key}", problems);
                break;
            case IEnumerable list and not string:
                var count = 0;
                foreach (var item in list)
                    CheckValue(field, item, $"{path}[{count++}]", problems);
                if (count < declared.MinCount || count > declared.MaxCount)
                    problems.Add(
                        new(
                            path,
                            Message.Of(
                                $"The list has {count} values. Give from {declared.MinCount} to {declared.MaxCount}."
                            )
                        )
                    );
                break;
            default:
                CheckRecord(value, path + ".", problems);
                break;
        }
    }
}
