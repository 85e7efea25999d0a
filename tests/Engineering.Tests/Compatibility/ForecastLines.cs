using System.Collections;
using System.Globalization;
using static System.FormattableString;

namespace AssetMonitor.Engineering.Tests.Compatibility;

/// <summary>
/// A forecast's results as lines of name=value words, and how far those may differ between processors.
/// </summary>
internal static class ForecastLines
{
    // Sums run in another order at another vector width. A curve is stored to 0.001, so its last digit can turn,
    // and a date is rounded to a day.
    private const double BetaTolerance = 0.0015;
    private const int DayTolerance = 1;
    private const double RelativeTolerance = 2e-6;

    private const string DateFormat = "yyyy-MM-dd";

    private static readonly double[] AgesYears = [10, 25, 50, 100, 200];

    // How each state is explained, and not what it calls for. Their last digits turn between processors.
    private static readonly string[] LeftOut = [nameof(LimitState.Importance), nameof(MeasurementAdvice.SpanYears)];

    /// <summary>Properties are found by reflection, so that a new one is recorded without being named here.</summary>
    public static string[] Of(Forecast forecast) =>
        [
            .. LinesOf(
                "forecast",
                forecast with
                {
                    LimitStates = [.. forecast.LimitStates.Where(state => state.Basis is not null)],
                    Inputs = [],
                }
            ),
            .. forecast
                .Inputs.Where(input => input.Origin is Origin.Measured or Origin.Inferred)
                .Select(input => $"{nameof(Forecast.Inputs)} {input.Origin} {input.Name}={Text(input.Value)}")
                .Order(StringComparer.Ordinal),
        ];

    public static bool Agree(string[] recorded, string[] computed) => AllAgree(recorded, computed, LinesAgree);

    // One line of a record's plain values, and then the lines of the records in it.
    private static List<string> LinesOf(string subject, object record)
    {
        List<string> words = [subject];
        List<string> innerLines = [];
        foreach (var property in record.GetType().GetProperties().Where(each => !LeftOut.Contains(each.Name)))
        {
            var name = property.Name;
            switch (property.GetValue(record))
            {
                // A message may be reworded under the same version of the engine, so only their number counts.
                case null or false or Message or IReadOnlyList<Message> { Count: 0 }:
                    break;
                case IEnumerable<Message> messages:
                    words.Add($"{name}={messages.Count()}");
                    break;
                case BetaCurve curve:
                    words.AddRange(AgesYears.Select(age => Invariant($"β{age}={curve.At(age):0.0000}")));
                    break;
                case var value when IsPlain(value):
                    words.Add($"{name}={Text(value)}");
                    break;
                case IEnumerable items:
                    foreach (var item in items)
                        innerLines.AddRange(IsPlain(item) ? [$"{name} {Text(item)}"] : LinesOf(name, item));
                    break;
                case var inner:
                    innerLines.AddRange(LinesOf(name, inner));
                    break;
            }
        }

        return [string.Join(' ', words), .. innerLines.Select(line => "  " + line)];
    }

    private static bool IsPlain(object value) => value is string or ValueType;

    private static string Text(object value) =>
        value switch
        {
            DateOnly date => date.ToString(DateFormat, CultureInfo.InvariantCulture),
            double number => Invariant($"{number:G7}"),
            _ => $"{value}",
        };

    private static bool AllAgree(string[] recorded, string[] computed, Func<string, string, bool> agree) =>
        recorded.Length == computed.Length && recorded.Zip(computed, agree).All(agrees => agrees);

    private static bool LinesAgree(string recorded, string computed) =>
        AllAgree(recorded.Split(' '), computed.Split(' '), WordsAgree);

    private static bool WordsAgree(string recorded, string computed)
    {
        if (recorded.Split('=') is not [var name, var was] || computed.Split('=') is not [var sameName, var now])
            return recorded == computed;
        if (name != sameName)
            return false;
        if (DateOf(was) is { } wasDate && DateOf(now) is { } nowDate)
            return Math.Abs(wasDate.DayNumber - nowDate.DayNumber) <= DayTolerance;
        if (NumberOf(was) is not { } wasNumber || NumberOf(now) is not { } nowNumber)
            return was == now;

        var tolerance =
            name.StartsWith('β') || name.EndsWith("Beta", StringComparison.Ordinal)
                ? BetaTolerance
                : RelativeTolerance * Math.Abs(wasNumber);
        return Math.Abs(wasNumber - nowNumber) <= tolerance;
    }

    private static DateOnly? DateOf(string text) =>
        DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static double? NumberOf(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;
}
