using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Finds the first age of a grid at which each of a batch of members has failed, by halving. Each step is taken for all
/// the rows before the next, since the processor overlaps independent rows but not the steps of one.
/// </summary>
internal sealed class FailureSearch
{
    public const int BatchSize = 64;

    private readonly MemberMargin margin;
    private readonly DecaySampler decay;
    private readonly (double Years, double LogFrontAge)[] grid;
    private readonly DecayAge lastAge;
    private readonly MemberTrial[] trials = new MemberTrial[Rows];
    private readonly DecayAge[] ages = new DecayAge[Rows];
    private readonly Wear[] wears = new Wear[Rows];

    public FailureSearch(MemberMargin margin, double[] agesYears)
    {
        (this.margin, decay) = (margin, margin.Sampler.Decay);
        grid = Array.ConvertAll(agesYears, years => (years, decay.AgeAt(years).LogFrontAge[0]));
        lastAge = decay.AgeAt(agesYears[^1]);
    }

    public static int Rows => BatchSize / Lanes.Count;

    /// <param name="points">The batch's standard normal points, axis after axis.</param>
    /// <param name="firstFailed">Gets the index of each member's age; the number of ages if it never fails.</param>
    [MethodImpl(Hot)]
    public void Run(ReadOnlySpan<Lanes> points, Span<Lanes> firstFailed)
    {
        Draw(points);
        Span<int> rowsLeft = stackalloc int[Rows];
        rowsLeft = rowsLeft[..TryLastAge(firstFailed, rowsLeft)];

        // Each member steps back from the last age for as long as it has failed there too.
        for (var step = (int)BitOperations.RoundUpToPowerOf2((uint)grid.Length) / 2; step > 0; step /= 2)
        {
            foreach (var row in rowsLeft)
                LookUp(Max(firstFailed[row] - step, 0), ref ages[row]);
            foreach (var row in rowsLeft)
                wears[row] = decay.At(trials[row].Sample.Decay, ages[row]);
            foreach (var row in rowsLeft)
            {
                var known = firstFailed[row];
                var tried = IfNegative(known - grid.Length, Max(known - step, 0), known);
                firstFailed[row] = IfNegative(margin.Reserve(trials[row], wears[row]), tried, known);
            }
        }
    }

    [MethodImpl(Hot)]
    private void Draw(ReadOnlySpan<Lanes> points)
    {
        Span<Lanes> z = stackalloc Lanes[points.Length / Rows];
        for (var row = 0; row < trials.Length; row++)
        {
            for (var axis = 0; axis < z.Length; axis++)
                z[axis] = points[axis * Rows + row];
            margin.Draw(z, ref trials[row]);
        }
    }

    /// <returns>How many rows have a member that has failed by then. They are listed in <paramref name="failedRows"/>.</returns>
    [MethodImpl(Hot)]
    private int TryLastAge(Span<Lanes> firstFailed, Span<int> failedRows)
    {
        for (var row = 0; row < trials.Length; row++)
            wears[row] = decay.At(trials[row].Sample.Decay, lastAge);

        var count = 0;
        for (var row = 0; row < trials.Length; row++)
        {
            var reserve = margin.Reserve(trials[row], wears[row]);
            if (Vector.AsVectorInt64(Vector.IsNaN(reserve)) != Vector<long>.Zero)
                throw new ArithmeticException("A capacity is not a number.");

            firstFailed[row] = IfNegative(reserve, new(grid.Length - 1), new(grid.Length));
            failedRows[count] = row;
            count += Vector.LessThanAny(reserve, Lanes.Zero) ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Inline)]
    private void LookUp(Lanes indices, ref DecayAge age)
    {
        var years = MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref age.Years));
        var logs = MemoryMarshal.Cast<Lanes, double>(new Span<Lanes>(ref age.LogFrontAge));
        for (var lane = 0; lane < Lanes.Count; lane++)
            (years[lane], logs[lane]) = grid[double.ConvertToIntegerNative<int>(indices[lane])];
    }
}
