using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Inspections;

/// <summary>Values as a person types them, in the field app or in a correction.</summary>
internal static partial class TypedReadings
{
    /// <param name="text">A number, or a bound such as "&gt;20".</param>
    public static NewReading WithNumber(NewReading reading, string text)
    {
        var sign = BoundSign().Match(text);
        var number = FieldText.ParseNumber(text.Length > sign.Length ? text[sign.Length..] : text);
        var bound = sign.Success ? new Bound(number, IsUpper: !sign.Groups["above"].Success) : null;
        return reading with { Value = bound?.StandIn ?? number, AtLeast = bound?.AtLeast, AtMost = bound?.AtMost };
    }

    /// <summary>Names every unlikely value, since one answer accepts them all. Null if there is none.</summary>
    public static Message? QuestionAbout(IEnumerable<NewReading> readings)
    {
        var questions = readings
            .Where(IsImplausible)
            .GroupBy(reading => (reading.Quantity, Unit: reading.Unit ?? reading.Quantity.Info.Unit))
            .Select(alike =>
            {
                var values = string.Join("; ", alike.Select(reading => reading.RawValue()).Distinct());
                return Message.Of(
                    $"Is {values} {new Message(alike.Key.Unit)} right for \"{Labels.Of(alike.Key.Quantity)}\"?"
                );
            })
            .ToArray();
        return questions.Length == 0 ? null : questions.Aggregate((all, next) => Message.Of($"{all} {next}"));
    }

    private static bool IsImplausible(NewReading reading)
    {
        var stored = InspectionEditor.Stored(reading);
        return reading.Quantity.Info.IsImplausible(stored.AtMost ?? stored.Value);
    }

    [GeneratedRegex(@"^((?<above>>=?|≥)|<=?|≤)\s*")]
    private static partial Regex BoundSign();
}
