using System.Security.Cryptography;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>
/// Unpacks a large plan once for all the requests that read it at one time. It keeps none from being collected.
/// </summary>
internal sealed class SharedPlanDetails : IDisposable
{
    private const int LeastSharedBytes = 100_000;

    private readonly Dictionary<string, WeakReference<PlanDetails>> byHash = [];
    private readonly SemaphoreSlim unpacking = new(1, 1);

    /// <returns>Null while it has no result.</returns>
    public async Task<PlanDetails?> OfAsync(StoredPlan plan, CancellationToken cancel)
    {
        if (plan.PackedDetails is not { Length: >= LeastSharedBytes } packed)
            return plan.ReadDetails();

        var hash = Convert.ToHexString(SHA256.HashData(packed));
        await unpacking.WaitAsync(cancel);
        try
        {
            foreach (var (gone, _) in byHash.Where(each => !each.Value.TryGetTarget(out _)).ToArray())
                byHash.Remove(gone);
            if (!byHash.TryGetValue(hash, out var known) || !known.TryGetTarget(out var details))
                byHash[hash] = new(details = plan.ReadDetails()!);
            return details;
        }
        finally
        {
            unpacking.Release();
        }
    }

    public void Dispose() => unpacking.Dispose();
}
