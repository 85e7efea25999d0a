using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// One thread's workspace: a block of trials, small enough to stay in the first cache, from standard normal points to
/// margins.
/// </summary>
internal sealed class Block : IDisposable
{
    public const int Size = 128;

    private readonly Problem problem;
    private readonly int[] slots;
    private readonly ulong[] nameKeys;
    private readonly NormalStream[] streams;
    private readonly Aligned<Draws> draws;
    private readonly int width;

    // Axis after axis.
    private readonly Aligned<Lanes> standard;

    // Row after row, each with all the variables.
    private readonly Aligned<Lanes> values;

    public Block(Problem problem)
    {
        this.problem = problem;
        var variables = problem.Variables;
        width = variables.Count;
        slots = [.. Enumerable.Range(0, width).Where(slot => variables[slot].IsRandom)];
        Random = Array.ConvertAll(slots, slot => variables[slot]);
        nameKeys = Array.ConvertAll(Random, KeyOf);
        streams = new NormalStream[Dimensions];
        draws = new(Dimensions);
        standard = new(Dimensions * Rows);
        values = new(width * Rows);

        standard.Span.Clear();
        var rows = values.Span;
        for (var slot = 0; slot < width; slot++)
            rows[slot] = new(variables[slot].Mean);
        for (var row = 1; row < Rows; row++)
            rows[..width].CopyTo(rows[(row * width)..]);
    }

    public static int Rows => Size / Lanes.Count;

    /// <summary>The variables that are not constants: the axes of the standard space.</summary>
    public Variable[] Random { get; }

    public int Dimensions => Random.Length;

    public Lanes[] MarginRows { get; } = new Lanes[Rows];

    public Span<double> Margins => MemoryMarshal.Cast<Lanes, double>(MarginRows.AsSpan());

    public long Evaluations { get; private set; }

    /// <summary>The standard points, axis after axis.</summary>
    public Span<Lanes> AllRows => standard.Span;

    public Span<Lanes> AxisRows(int axis) => AllRows.Slice(axis * Rows, Rows);

    public Span<double> Axis(int axis) => MemoryMarshal.Cast<Lanes, double>(AxisRows(axis));

    public ReadOnlySpan<Lanes> ValuesIn(int row) => values.Span.Slice(row * width, width);

    /// <summary>
    /// Each variable has a stream of its own, by name, so that adding a variable leaves the others' numbers as they
    /// were.
    /// </summary>
    public void Seed(ulong key)
    {
        for (var axis = 0; axis < streams.Length; axis++)
            streams[axis] = new(NormalStream.Mix(key, nameKeys[axis]));
    }

    /// <summary>New points about the origin, with a standard deviation of <paramref name="spread"/>.</summary>
    [MethodImpl(Hot)]
    public void Draw(double spread = 1)
    {
        for (var axis = 0; axis < streams.Length; axis++)
            draws.Span[axis].Renew(ref streams[axis]);
        WidenDraws(spread);
    }

    /// <summary>New points, each about its own centre.</summary>
    /// <param name="centres">Laid out as <see cref="AllRows"/> is.</param>
    [MethodImpl(Hot)]
    public void DrawAbout(ReadOnlySpan<Lanes> centres)
    {
        for (var axis = 0; axis < streams.Length; axis++)
        {
            ref var drawn = ref draws.Span[axis];
            drawn.Renew(ref streams[axis]);
            var rows = AxisRows(axis);
            var about = centres.Slice(axis * Rows, Rows);
            for (var row = 0; row < Rows; row++)
                rows[row] = drawn.Row(row) + about[row];
        }
    }

    /// <summary>Computes the margins of the first trials.</summary>
    /// <returns>False if none of them fails, which is the usual case.</returns>
    [MethodImpl(Hot)]
    public bool Evaluate(int count = Size)
    {
        for (var axis = 0; axis < slots.Length; axis++)
            Random[axis].Fill(AxisRows(axis)[..RowsOf(count)], values.Span[slots[axis]..], width);
        if (AllHold(count))
            return false;

        RefuseUndefined(count);
        return true;
    }

    /// <summary>
    /// Does the same for new points. To save time, <see cref="AllRows"/> gets them only if a trial fails.
    /// </summary>
    [MethodImpl(Hot)]
    public bool DrawAndEvaluate(int count = Size)
    {
        var rows = values.Span;
        for (var axis = 0; axis < slots.Length; axis++)
        {
            ref var drawn = ref draws.Span[axis];
            drawn.Renew(ref streams[axis]);
            Random[axis].Fill(drawn, rows[slots[axis]..], width);
        }

        if (AllHold(count))
            return false;

        WidenDraws(spread: 1);
        RefuseUndefined(count);
        return true;
    }

    public double[] PointOf(int trial)
    {
        var point = new double[Dimensions];
        for (var axis = 0; axis < point.Length; axis++)
            point[axis] = Axis(axis)[trial];
        return point;
    }

    public void Dispose()
    {
        draws.Dispose();
        standard.Dispose();
        values.Dispose();
    }

    private static ulong KeyOf(Variable variable)
    {
        var key = 0UL;
        foreach (var letter in variable.Name)
            key = NormalStream.Mix(key, letter);
        return key;
    }

    private static int RowsOf(int trials) => (trials + Lanes.Count - 1) / Lanes.Count;

    [MethodImpl(Hot)]
    private void WidenDraws(double spread)
    {
        for (var axis = 0; axis < Dimensions; axis++)
        {
            var rows = AxisRows(axis);
            ref var drawn = ref draws.Span[axis];
            for (var row = 0; row < rows.Length; row++)
                rows[row] = drawn.Row(row) * spread;
        }
    }

    // Computes the margins from the values.
    [MethodImpl(Hot)]
    private bool AllHold(int count)
    {
        var margins = MarginRows.AsSpan(0, RowsOf(count));
        var formula = problem.Margin;
        var rows = values.Span;
        if (formula.Target is InlinedMargin inlined)
        {
            inlined.EvaluateRows(rows, width, margins);
        }
        else
        {
            for (var row = 0; row < margins.Length; row++)
                margins[row] = formula(rows.Slice(row * width, width));
        }

        Evaluations += count;

        // A margin that is not a number fails this comparison too.
        var holds = Vector<long>.AllBitsSet;
        foreach (var margin in margins)
            holds &= Vector.GreaterThanOrEqual(margin, Lanes.Zero);
        return holds == Vector<long>.AllBitsSet;
    }

    private void RefuseUndefined(int count)
    {
        if (!TensorPrimitives.IsNaNAny<double>(Margins[..count]))
            return;

        var trial = Margins.IndexOf(double.NaN);
        var at = string.Join(
            ", ",
            Random.Select(
                (variable, axis) =>
                    FormattableString.Invariant($"{variable.Name} = {variable.At(Axis(axis)[trial]):G4}")
            )
        );
        throw new InputException("margin", Message.Of($"The margin is not a number at {at}."));
    }
}
