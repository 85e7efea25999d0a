using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AssetMonitor.Engineering.Declarations;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// One thread's workspace: a block of trials, small enough to stay in the first cache, from standard normal points to
/// margins.
/// </summary>
internal sealed class Block
{
    public const int Size = 128;

    private const int CacheLine = 64;

    private readonly Problem problem;
    private readonly int[] slots;
    private readonly ulong[] nameKeys;
    private readonly NormalStream[] streams;
    private readonly byte[] memory;
    private readonly int start,
        standardCount,
        valueCount,
        width;

    public Block(Problem problem)
    {
        this.problem = problem;
        var variables = problem.Variables;
        slots = [.. Enumerable.Range(0, variables.Count).Where(slot => variables[slot].IsRandom)];
        Random = [.. slots.Select(slot => variables[slot])];
        nameKeys =
        [
            .. Random.Select(variable => variable.Name.Aggregate(0UL, (key, letter) => NormalStream.Mix(key, letter))),
        ];
        streams = new NormalStream[slots.Length];
        width = variables.Count;
        standardCount = slots.Length * Rows;
        valueCount = variables.Count * Rows;

        // A vector that straddles two cache lines is stored at half speed. Should the collector move the array, only
        // speed is lost.
        memory = GC.AllocateUninitializedArray<byte>((standardCount + valueCount) * Unsafe.SizeOf<Lanes>() + CacheLine);
        unsafe
        {
            start = (int)(-(nint)Unsafe.AsPointer(ref memory[0]) & (CacheLine - 1));
        }

        Standard.Clear();
        var values = Values;
        for (var slot = 0; slot < variables.Count; slot++)
        {
            for (var row = 0; row < Rows; row++)
                values[row * variables.Count + slot] = new(variables[slot].Mean);
        }
    }

    public static int Rows => Size / Lanes.Count;

    /// <summary>The variables that are not constants: the axes of the standard space.</summary>
    public Variable[] Random { get; }

    public int Dimensions => slots.Length;

    public Lanes[] MarginRows { get; } = new Lanes[Rows];

    public Span<double> Margins => MemoryMarshal.Cast<Lanes, double>(MarginRows.AsSpan());

    public long Evaluations { get; private set; }

    private Span<Lanes> Standard => MemoryMarshal.Cast<byte, Lanes>(memory.AsSpan(start))[..standardCount];

    private Span<Lanes> Values =>
        MemoryMarshal.Cast<byte, Lanes>(memory.AsSpan(start)).Slice(standardCount, valueCount);

    /// <summary>The standard points, axis after axis.</summary>
    public Span<Lanes> AllRows => Standard;

    public Span<Lanes> AxisRows(int axis) => Standard.Slice(axis * Rows, Rows);

    public Span<double> Axis(int axis) => MemoryMarshal.Cast<Lanes, double>(AxisRows(axis));

    /// <summary>The points of one row, with their axes <see cref="Rows"/> apart.</summary>
    public ReadOnlySpan<Lanes> PointsFrom(int row) => Standard[row..];

    public ReadOnlySpan<Lanes> ValuesIn(int row) => Values.Slice(row * width, width);

    /// <summary>
    /// Each variable has a stream of its own, by name, so that adding a variable leaves the others' numbers as they
    /// were.
    /// </summary>
    public void Seed(ulong key)
    {
        for (var axis = 0; axis < streams.Length; axis++)
            streams[axis] = new(NormalStream.Mix(key, nameKeys[axis]));
    }

    public void Draw()
    {
        for (var axis = 0; axis < streams.Length; axis++)
            streams[axis].Fill(Axis(axis));
    }

    /// <summary>Computes the margins of the first trials.</summary>
    [MethodImpl(Hot)]
    public void Evaluate(int count = Size)
    {
        var rows = (count + Lanes.Count - 1) / Lanes.Count;
        var margin = problem.Margin;
        var margins = MarginRows;
        var values = Values;
        for (var axis = 0; axis < slots.Length; axis++)
            Random[axis].Fill(Standard.Slice(axis * Rows, rows), values[slots[axis]..], width);
        for (var row = 0; row < rows; row++)
            margins[row] = margin(values.Slice(row * width, width));

        var undefined = Lanes.Zero;
        for (var row = 0; row < rows; row++)
            undefined |= Vector.IsNaN(margins[row]);
        Evaluations += count;
        if (Vector.AsVectorInt64(undefined) != Vector<long>.Zero)
            RefuseUndefined(count);
    }

    public double[] PointOf(int trial)
    {
        var point = new double[Dimensions];
        for (var axis = 0; axis < point.Length; axis++)
            point[axis] = Axis(axis)[trial];
        return point;
    }

    private void RefuseUndefined(int count)
    {
        var trial = Margins[..count].IndexOf(double.NaN);
        if (trial < 0)
            return;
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
