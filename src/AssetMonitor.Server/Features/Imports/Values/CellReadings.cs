using System.Diagnostics;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Turns a cell into its readings, and warns of each that is more than a plain number.</summary>
internal sealed class CellReadings(CellValues values, ImportProblems problems)
{
    private const int MaxRemembered = 100_000;

    private readonly Dictionary<(string, bool), TypedValue[]?> typed = [];

    /// <summary>Adds each number with the unit that the cell gives it.</summary>
    /// <returns>Whether the cell was a plain number.</returns>
    public bool Read(object cell, int row, Quantity quantity, bool isInInches, List<(double Value, string? Unit)> into)
    {
        if (quantity == Quantity.Condition && cell is string word && VerdictWords.CategoryOf(word) is { } category)
            cell = category;

        // What is no reading goes on to be refused as a number.
        if (cell is not string text || TypedIn(text, isInInches) is not { } parts)
        {
            into.Add(values.Number(cell, row));
            return true;
        }

        if (parts is [{ Qualifier: Qualifier.None } plain])
        {
            into.Add(values.Number(plain.Number, row));
            var isFraction =
                plain.Number.Contains('/')
                && NumberText.Parse(plain.Number) is { Unit: { } unit }
                && plain.Number[..^unit.Length].Contains('/');
            if (isFraction)
                problems.WarnOften("fraction", $"Row {row}: \"{text}\" is read as the fraction {into[^1].Value}.");
            return !isFraction && text[0] is not ('<' or '≤');
        }

        if (parts.Length > 1)
            problems.WarnOften("several", $"Row {row}: \"{text}\" is read as several readings: {parts.Length}.");
        var lastUnit = NumberText.Parse(parts[^1].OtherEnd ?? parts[^1].Number)?.Unit;
        foreach (var part in parts)
        {
            var (value, unit) = part.OtherEnd is null ? values.Number(part.Number, row) : WorseEnd(part, quantity, row);
            into.Add((value, unit ?? lastUnit));
            Warn(part.Qualifier, row, text, value);
        }

        return false;
    }

    private TypedValue[]? TypedIn(string text, bool isInInches)
    {
        if (typed.TryGetValue((text, isInInches), out var known))
            return known;
        var parts = TypedValue.AllIn(text, isInInches);
        if (typed.Count < MaxRemembered)
            typed[(text, isInInches)] = parts;
        return parts;
    }

    private (double Value, string? Unit) WorseEnd(TypedValue range, Quantity quantity, int row)
    {
        var (first, second) = (values.Number(range.Number, row), values.Number(range.OtherEnd!, row));
        var hasOneUnit = first.Unit is null || second.Unit is null || Units.FactorTo(first.Unit, second.Unit) == 1;
        InputGuard.Require(hasOneUnit, "", $"Write both ends of a range in one unit.");
        var worse = quantity.Info.HigherIsWorse
            ? Math.Max(first.Value, second.Value)
            : Math.Min(first.Value, second.Value);
        return (worse, second.Unit ?? first.Unit);
    }

    private void Warn(Qualifier qualifier, int row, string text, double value)
    {
        FormattableString? warning = qualifier switch
        {
            Qualifier.None => null,
            Qualifier.Above => (FormattableString)
                $"Row {row}: \"{text}\" is read as {value}, though the true value is higher.",
            Qualifier.Roughly => $"Row {row}: \"{text}\" is rough, and is read as {value}.",
            Qualifier.Remark => $"Row {row}: \"{text}\" is read as {value}, without its mark.",
            Qualifier.Range => $"Row {row}: the range \"{text}\" is read as its worse end, {value}.",
            _ => throw new UnreachableException(),
        };
        if (warning is not null)
            problems.WarnOften(qualifier.ToString(), warning);
    }
}
