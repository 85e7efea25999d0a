using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>Work that a migration has left to the program, since SQL cannot do it. Its row goes when it is done.</summary>
internal sealed class UpgradeStep
{
    [Key]
    public required string Name { get; set; }

    /// <summary>Does a step's work if a migration has left it: all or nothing, and once.</summary>
    public static async Task RunOnceAsync(AppDb db, string name, Func<Task> work, CancellationToken cancel)
    {
        var step = db.UpgradeSteps.Where(each => each.Name == name);
        if (!await step.AnyAsync(cancel))
            return;

        // Another node may have done it meanwhile.
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        if (await step.ExecuteDeleteAsync(cancel) == 0)
            return;

        await work();
        await write.CommitAsync(cancel);
    }
}
