using AssetMonitor.Server.Common;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>Holds what a killed installation has against what its client and its receiver saw.</summary>
internal sealed class KillChecks(KillTally tally)
{
    private readonly HashSet<string> checkedBackups = [];

    /// <summary>A restore refuses an archive whose checksums or database are not whole.</summary>
    public async Task CheckNewBackupsAsync(DataFolder folder, string scratchPath, CancellationToken cancel)
    {
        var archives = Directory.Exists(folder.BackupFolder) ? Directory.GetFiles(folder.BackupFolder) : [];
        foreach (var archive in archives.Where(checkedBackups.Add))
        {
            var scratch = DataFolder.Open(scratchPath);
            await Backup.RestoreAsync(archive, Database.Of(scratch), scratch, cancel);
            Directory.Delete(scratchPath, recursive: true);
            tally.RestoredBackups++;
        }
    }

    public async Task CheckRecordsAsync(
        DataFolder folder,
        SteadyInspector inspector,
        Support.WebRequest[] messages,
        CancellationToken cancel
    )
    {
        await using var db = Database.Of(folder).Connect();
        var stored = await db.Readings.Select(row => row.Location!).ToListAsync(cancel);
        Note("Lost reading", inspector.Acknowledged.Except(stored));
        Note("Reading that was never sent", stored.Except(inspector.Acknowledged));
        Note(
            "Doubled reading",
            stored.CountBy(location => location).Where(each => each.Value > 1).Select(each => each.Key)
        );

        string[] walls =
        [
            .. Enumerable
                .Range(0, inspector.TowerCount * SteadyInspector.Walls)
                .Select(index => $"T{index / SteadyInspector.Walls} W{index % SteadyInspector.Walls}"),
        ];
        var told = messages
            .SelectMany(message => JsonNode.Parse(message.Body)!["alerts"]!.AsArray(), (_, item) => item!["alert"]!)
            .Where(alert => $"{alert["kind"]}" == "overdue")
            .ToLookup(alert => $"{alert["structure"]} {alert["element"]}", alert => $"{alert["id"]}");
        Note("Lost alert", walls.Where(wall => !told.Contains(wall)));
        Note("Doubled alert", walls.Where(wall => told[wall].Distinct().Count() > 1));
        Note(
            "Damaged database",
            (await db.Database.SqlQuery<string>($"PRAGMA integrity_check").ToListAsync(cancel)).Except(["ok"])
        );

        tally.Readings += inspector.Acknowledged.Count;
        tally.Alerts += walls.Length;
        tally.RepeatedMessages +=
            messages.Length - messages.DistinctBy(message => message.Headers["webhook-id"]).Count();
    }

    public async Task CheckSamplesAsync(DataFolder folder, SteadyLogger logger, CancellationToken cancel)
    {
        await using var db = Database.Of(folder).Connect();
        var blocks = await db.SampleBlocks.Select(block => block.Samples).ToListAsync(cancel);
        string[] stored = [.. blocks.SelectMany(bytes => SampleBlock.Decode(bytes)).Select(sample => $"{sample}")];
        string[] acknowledged = [.. logger.Acknowledged.Select(sample => $"{sample}")];
        Note("Lost sample", acknowledged.Except(stored));
        Note("Sample that was never sent", stored.Except(acknowledged));
        Note("Doubled sample", stored.CountBy(each => each).Where(each => each.Value > 1).Select(each => each.Key));
        var counted = await db.Gauges.SumAsync(gauge => gauge.SampleCount, cancel);
        Note("Wrong count of samples", counted == acknowledged.Length ? [] : [$"{counted}"]);
        tally.Samples += acknowledged.Length;
    }

    public async Task CheckWorksAsync(DataFolder folder, SteadyEngineer engineer, CancellationToken cancel)
    {
        await using var db = Database.Of(folder).Connect();
        var defects = db.Defects.Where(each => each.ElementId == SteadyInspector.SlabId && each.Location != null);
        var done = db.PlannedWorks.Where(work => work.State == WorkState.Done);
        var repairMarks = db
            .Repairs.Where(repair => repair.ArchivedUtc == null)
            .Select(repair =>
                db.PlannedElements.Where(row => row.RepairId == repair.Id)
                    .Select(row => row.Work.OrderNumber)
                    .FirstOrDefault()
            );
        async Task CompareAsync(string kind, List<string> acknowledged, IQueryable<string?> marks)
        {
            string[] stored = [.. (await marks.ToListAsync(cancel)).Select(mark => mark ?? "no mark")];
            Note($"Lost {kind}", acknowledged.Except(stored));
            Note($"Unasked {kind}", stored.Except(acknowledged));
            Note(
                $"Doubled {kind}",
                stored.CountBy(mark => mark).Where(each => each.Value > 1).Select(each => each.Key)
            );
        }

        await CompareAsync("defect", engineer.Defects, defects.Select(each => each.Location));
        await CompareAsync(
            "observation",
            engineer.Defects,
            defects.SelectMany(each => each.Entries, (each, _) => each.Location)
        );
        await CompareAsync("work", engineer.Works, db.PlannedWorks.Select(work => work.OrderNumber));
        await CompareAsync("closing", engineer.Closings, done.Select(work => work.OrderNumber));
        await CompareAsync("repair", engineer.Closings, repairMarks);
        await CompareAsync(
            "closing of a defect",
            engineer.Closings,
            defects.Where(each => !each.IsOpen).Select(each => each.Location)
        );
        tally.Defects += engineer.Defects.Count;
        tally.ClosedWorks += engineer.Closings.Count;
        tally.RefusedRepeats += engineer.RefusedRepeats;
    }

    private void Note(string fault, IEnumerable<string> cases) =>
        tally.Faults.AddRange(cases.Select(each => $"{fault}: {each}"));
}
