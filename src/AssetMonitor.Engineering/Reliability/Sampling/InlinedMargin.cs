using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>A margin so short that calling it for each row would cost as much as its arithmetic.</summary>
internal interface IMarginFormula
{
    /// <inheritdoc cref="Margin"/>
    Lanes At(ReadOnlySpan<Lanes> values);
}

/// <summary>Stands behind a <see cref="Margin"/>, where a block finds it and gets all its rows in one call.</summary>
internal abstract class InlinedMargin
{
    public static Margin Of<TFormula>(TFormula formula)
        where TFormula : struct, IMarginFormula => new Loop<TFormula>(formula).At;

    /// <param name="values">Row after row, each of <paramref name="width"/> variables.</param>
    public abstract void EvaluateRows(ReadOnlySpan<Lanes> values, int width, Span<Lanes> margins);

    private sealed class Loop<TFormula>(TFormula formula) : InlinedMargin
        where TFormula : struct, IMarginFormula
    {
        public Lanes At(ReadOnlySpan<Lanes> values) => formula.At(values);

        [MethodImpl(LaneMath.Hot)]
        public override void EvaluateRows(ReadOnlySpan<Lanes> values, int width, Span<Lanes> margins)
        {
            // A local copy can stay in a register.
            var local = formula;
            foreach (ref var margin in margins)
            {
                margin = local.At(values[..width]);
                values = values[width..];
            }
        }
    }
}
