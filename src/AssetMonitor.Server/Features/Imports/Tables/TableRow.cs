using System.Globalization;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A workbook's number that its format shows otherwise than plainly.</summary>
/// <param name="Value">In the unit that is shown, so 2.4 for 2.40 %.</param>
/// <param name="Shown">What a reader of the sheet sees, which is what counts in a name.</param>
internal sealed record Formatted(double Value, string? Unit, string Shown);

/// <summary>A cell that is covered by a merged one, whose value it shares.</summary>
internal sealed record Covered(object Value);

internal enum LapseKind
{
    StruckOut,
    FormulaError,
    FormulaWithoutValue,
}

/// <summary>A cell that is not empty, but has no value to give.</summary>
internal sealed record Lapse(LapseKind Kind, string Text)
{
    public static Lapse Uncalculated { get; } = new(LapseKind.FormulaWithoutValue, "=");

    public static Lapse Struck(object cell) => new(LapseKind.StruckOut, TableRow.ShownOf(cell));
}

/// <param name="IsSure">Its numbers bear its title out.</param>
internal sealed record InstrumentCheck(string Title, int Row, bool IsSure);

/// <param name="Number">As a spreadsheet numbers it.</param>
/// <param name="Cells">
/// Trimmed text, a number, a time, a <see cref="Formatted"/>, <see cref="Covered"/> or <see cref="Lapse"/>; null when empty.
/// </param>
/// <param name="Progress">The share of the sheet that has been read.</param>
internal sealed record TableRow(int Number, object?[] Cells, double Progress = 0)
{
    public bool IsHidden { get; init; }

    /// <summary>Set when the row records a check of the instrument, and so holds no readings of the concrete.</summary>
    public InstrumentCheck? Check { get; init; }

    public object? this[int column] =>
        column >= 0 && column < Cells.Length
            ? Cells[column] is Covered covered
                ? covered.Value
                : Cells[column]
            : null;

    public bool IsBlank => Array.TrueForAll(Cells, cell => cell is null);

    public bool HasLapses => Array.Exists(Cells, cell => cell is Lapse or Covered { Value: Lapse });

    /// <summary>The cells that hold something of their own, as they are shown.</summary>
    public IEnumerable<(int Column, string Text)> Filled() =>
        Cells
            .Index()
            .Where(cell => cell.Item is not (null or Covered or Lapse))
            .Select(cell => (cell.Index, ShownOf(cell.Item)));

    public TableRow WithoutLapses() =>
        HasLapses
            ? this with
            {
                Cells = [.. Cells.Select((cell, column) => this[column] is Lapse ? null : cell)],
            }
            : this;

    /// <summary>With every digit that the cell holds.</summary>
    public static string TextOf(object? cell) =>
        cell switch
        {
            string text => text,
            DateTime time => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            Formatted { Unit: null or "%" } number => TextOf(number.Value) + number.Unit,
            Formatted number => $"{TextOf(number.Value)} {number.Unit}",
            Lapse lapse => lapse.Text,
            double number => number.ToString("G15", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    public static string ShownOf(object? cell) => cell is Formatted number ? number.Shown : TextOf(cell);

    public string Text(int column) => ShownOf(this[column]);
}
