using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// Plain and importance sampling. Trials run in numbered chunks, each with a seed of its own, and the chunks' sums are
/// added in order: so the answer is the same on any number of threads, and memory does not grow with the trials.
/// </summary>
/// <param name="mixture">With the trials of one block; null for plain sampling.</param>
internal sealed class Simulation(
    Problem problem,
    Block first,
    ulong key,
    Mixture? mixture,
    int threads,
    CancellationToken cancel
) : IDisposable
{
    private const int ChunkSize = 128 * Block.Size;
    private const int ChunksPerRound = 32;

    private readonly Block?[] blocks = [first, .. new Block?[Math.Min(threads, ChunksPerRound) - 1]];
    private readonly Tally?[] tallies = new Tally?[ChunksPerRound];
    private readonly Lanes[]? offsets = mixture is null ? null : OffsetsOf(mixture, first.Dimensions);
    private ulong chunksRun;

    public Tally Total { get; } = new(first.Dimensions);

    public void Run(long trials)
    {
        while (trials > 0)
        {
            cancel.ThrowIfCancellationRequested();
            var round = (int)Math.Min(trials, ChunksPerRound * ChunkSize);
            var chunks = (round + ChunkSize - 1) / ChunkSize;
            RunRound(round, chunks);
            for (var chunk = 0; chunk < chunks; chunk++)
                Total.Absorb(tallies[chunk]!);
            trials -= round;
            chunksRun += (ulong)chunks;
        }
    }

    /// <summary>Goes on until the estimate is as precise as asked, or the budget is spent.</summary>
    public void RunTo(double targetCov, long budget)
    {
        Run(Math.Min(budget, 16 * Block.Size));
        while (Total.Cov > targetCov && Total.Trials < budget)
        {
            // The error falls with the root of the trials. A tenth more is asked, and an early guess is trusted only so
            // far.
            var growth = Math.Clamp(1.1 * Math.Pow(Total.Cov / targetCov, 2) - 1, 0.25, 7);
            var wanted = Total.Trials * growth;
            Run(Math.Min(budget - Total.Trials, (long)Math.Ceiling(wanted / Block.Size) * Block.Size));
        }
    }

    /// <summary>The first block is its owner's to dispose of.</summary>
    public void Dispose()
    {
        foreach (var block in blocks.AsSpan(1))
            block?.Dispose();
    }

    private void RunRound(int trials, int chunks)
    {
        var workers = Math.Min(blocks.Length, chunks);
        if (workers == 1)
            Work(0, workers, trials);
        else
            WorkInParallel(workers, trials);
    }

    private void WorkInParallel(int workers, int trials)
    {
        try
        {
            Parallel.For(0, workers, worker => Work(worker, workers, trials));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private void Work(int worker, int workers, int trials)
    {
        var block = blocks[worker] ??= new(problem);
        for (var chunk = worker; chunk * ChunkSize < trials; chunk += workers)
        {
            var tally = tallies[chunk] ??= new(block.Dimensions);
            block.Seed(NormalStream.Mix(key, chunksRun + (ulong)chunk));
            for (var left = Math.Min(ChunkSize, trials - chunk * ChunkSize); left > 0; left -= Block.Size)
                RunBlock(block, Math.Min(left, Block.Size), tally);
        }
    }

    [MethodImpl(Hot)]
    private void RunBlock(Block block, int count, Tally tally)
    {
        tally.Trials += count;
        var anyFails = offsets is null ? block.DrawAndEvaluate(count) : EvaluateAbout(block, offsets, count);
        if (!anyFails)
            return;

        Span<Lanes> weights = stackalloc Lanes[Block.Rows];
        if (mixture is null)
            weights.Fill(Lanes.One);
        else
            mixture.Weigh(block.AllRows, weights);

        // The last block may have room beyond the trials.
        block.Margins[count..].Clear();
        tally.AddFailures(block.AllRows, block.MarginRows, weights);
    }

    private static bool EvaluateAbout(Block block, ReadOnlySpan<Lanes> centres, int count)
    {
        block.DrawAbout(centres);
        return block.Evaluate(count);
    }

    // The centre of each trial, laid out as a block's points are.
    private static Lanes[] OffsetsOf(Mixture mixture, int dimensions)
    {
        var offsets = new Lanes[dimensions * Block.Rows];
        var each = MemoryMarshal.Cast<Lanes, double>(offsets.AsSpan());
        var start = 0;
        foreach (var (centre, trials) in mixture.Parts)
        {
            for (var axis = 0; axis < dimensions; axis++)
                each.Slice(axis * Block.Size + start, trials).Fill(centre[axis]);
            start += trials;
        }

        return offsets;
    }
}
