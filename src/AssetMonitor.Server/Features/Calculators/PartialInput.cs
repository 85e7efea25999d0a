using System.Linq.Expressions;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>One field of a calculator, as an element fills it.</summary>
/// <param name="Note">How the value was arrived at.</param>
internal sealed record FilledField(string Name, JsonNode Value, Origin Origin, Message? Note)
{
    public static JsonObject JsonOf(IEnumerable<FilledField> fields) =>
        new(fields.Select(field => KeyValuePair.Create<string, JsonNode?>(field.Name, field.Value.DeepClone())));
}

/// <summary>Some fields of an input. The record itself cannot be made while a required one is unknown.</summary>
internal sealed class PartialInput<TInput>
{
    private readonly Dictionary<string, FilledField> fields = [];

    public IReadOnlyList<FilledField> Filled => [.. fields.Values];

    /// <summary>A null leaves the field as it was. One number also fills a list, or a field that may be random.</summary>
    public void Set<TField, TValue>(Expression<Func<TInput, TField>> field, Known<TValue>? known)
    {
        if (known is null || JsonSerializer.SerializeToNode(known.Value, ApiJson.Options) is not { } value)
            return;

        var name = Fields.ReadBy(field).Name;
        fields[name] = new(name, value, known.Origin, known.Note);
    }

    /// <summary>For a value of the register.</summary>
    public void SetEntered<TField, TValue>(Expression<Func<TInput, TField>> field, TValue value) =>
        Set(field, Known.Of(value, Origin.Entered));

    /// <summary>For the element's own readings.</summary>
    public void SetMeasured<TField, TValue>(Expression<Func<TInput, TField>> field, TValue value) =>
        Set(field, Known.Of(value, Origin.Measured));

    public void FillGapsFrom(PartialInput<TInput> other)
    {
        foreach (var field in other.Filled)
            fields.TryAdd(field.Name, field);
    }

    /// <summary>The whole input; null while it lacks a value, or has one that is out of range.</summary>
    public TInput? Complete()
    {
        var json = JsonSerializer.SerializeToElement(FilledField.JsonOf(Filled));
        var (input, problems) = JsonInput.ReadWhatFits(typeof(TInput), json);
        return !problems.Any() && !InputGuard.ProblemsOf(input!).Any() ? (TInput?)input : default;
    }
}
