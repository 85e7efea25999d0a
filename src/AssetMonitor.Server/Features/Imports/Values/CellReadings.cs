using System.Diagnostics;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Turns a cell into its readings, and warns of each that is more than a plain number.</summary>
internal sealed class CellReadings(CellValues values, ImportProblems problems)
{
    private const int MaxRemembered = 100_000;

    private readonly Dictionary<(string, bool), TypedValue[]?> typed = [];

    /// <summary>Adds each number with the unit that the cell gives it.</summary>
    /// <returns>Whether the cell was a plain number.</returns>
    public bool Read(object cell, int row, Quantity quantity, bool isInInches, List<CellNumber> into)
    {
        if (quantity == Quantity.Condition && cell is string word && VerdictWords.CategoryOf(word) is { } category)
            cell = category;

        if (quantity == Quantity.Tilt && RatioText.MmPerM(cell) is { } mmPerM)
        {
            into.Add(new(mmPerM, Quantity.Tilt.Info.Unit));
            return true;
        }

        // 1/250 would pass for two readings, but 1/16 may be of an inch.
        if (quantity is Quantity.Deflection or Quantity.Settlement && !isInInches && RatioText.MmPerM(cell) is not null)
            throw FieldText.Refused($"\"{cell}\" seems to be a share of the span. Give the movement itself, in mm.");

        // What is no reading goes on to be refused as a number.
        if (cell is not string text || TypedIn(text, isInInches) is not { } parts)
        {
            into.Add(values.NumberOrBound(cell, row));
            return true;
        }

        if (parts is [{ Qualifier: Qualifier.None } plain])
        {
            into.Add(values.NumberOrBound(plain.Number, row));
            WarnOfBound(into[^1], row, text);
            var isFraction =
                plain.Number.Contains('/')
                && NumberText.Parse(plain.Number) is { Unit: { } unit }
                && plain.Number[..^unit.Length].Contains('/');
            if (isFraction)
                problems.WarnOften("fraction", $"Row {row}: \"{text}\" is read as the fraction {into[^1].Value}.");
            return !isFraction && into[^1].Bound is null;
        }

        if (parts.Length > 1)
            problems.WarnOften("several", $"Row {row}: \"{text}\" is read as several readings: {parts.Length}.");
        var lastUnit = NumberText.Parse(parts[^1].OtherEnd ?? parts[^1].Number)?.Unit;
        foreach (var part in parts)
        {
            var number = part.OtherEnd is null ? values.NumberOrBound(part.Number, row) : WorseEnd(part, quantity, row);
            if (part.Qualifier == Qualifier.Above)
                number = number with { Bound = new(number.Value, IsUpper: false) };
            into.Add(number with { Unit = number.Unit ?? lastUnit });
            Warn(part.Qualifier, row, text, number.Value);
            WarnOfBound(number, row, text);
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

    private CellNumber WorseEnd(TypedValue range, Quantity quantity, int row)
    {
        var (first, second) = (values.NumberOrBound(range.Number, row), values.NumberOrBound(range.OtherEnd!, row));
        var hasOneUnit = first.Unit is null || second.Unit is null || Units.FactorTo(first.Unit, second.Unit) == 1;
        InputGuard.Require(hasOneUnit, "", $"Write both ends of a range in one unit.");
        var worse = first.Value > second.Value == quantity.Info.HigherIsWorse ? first : second;
        return worse with { Unit = second.Unit ?? first.Unit };
    }

    private void WarnOfBound(CellNumber number, int row, string text)
    {
        if (number.Bound?.AtLeast is { } least)
            problems.WarnOften(
                "at least",
                $"Row {row}: \"{text}\" is kept as a bound: the true value is {least} or more."
            );
        else if (number.Bound?.AtMost is { } most)
            problems.WarnOften(
                "at most",
                $"Row {row}: \"{text}\" is kept as a bound: the true value is {most} or less. Where one number is needed, half that limit is used."
            );
    }

    private void Warn(Qualifier qualifier, int row, string text, double value)
    {
        FormattableString? warning = qualifier switch
        {
            Qualifier.None or Qualifier.Above => null,
            Qualifier.Roughly => (FormattableString)$"Row {row}: \"{text}\" is approximate, and is read as {value}.",
            Qualifier.Remark => $"Row {row}: \"{text}\" is read as {value}, without the symbol beside the number.",
            Qualifier.Range => $"Row {row}: the range \"{text}\" is read as its worse end, {value}.",
            _ => throw new UnreachableException(),
        };
        if (warning is not null)
            problems.WarnOften(qualifier.ToString(), warning);
    }
}
