using System.Security.Cryptography;
using System.Text;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Exports;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A structure's defects at one moment. A prepared report keeps those that were current.</summary>
/// <param name="Fingerprint">It changes with any entry, photograph or caption, though no forecast does.</param>
/// <param name="Defects">The gravest first.</param>
internal sealed record DefectSnapshot(string Fingerprint, IReadOnlyList<ReportedDefect> Defects)
{
    /// <summary>With the closed ones too.</summary>
    public static async Task<DefectSnapshot> TakeAsync(AppDb db, int structureId, CancellationToken cancel)
    {
        // First, so that a change between the two reads leaves the report marked as outdated.
        var fingerprint = await FingerprintAsync(db, structureId, cancel);
        var listed = await ListedDefect.Query(new DefectQuery(StructureId: structureId).Rows(db)).ToListAsync(cancel);
        var lastRead = await LastReadAsync(db, structureId, cancel);
        var kindTexts = await KindTextsAsync(db, structureId, cancel);
        return new(
            fingerprint,
            [
                .. from defect in listed.Select(ReportedDefect.Of)
                let readOn = lastRead.GetValueOrDefault(
                    (defect.ElementId, defect.Derived?.Quantity, Spots.KeyOf(defect.Location))
                )
                select defect with
                {
                    LastSeenOn = readOn > defect.LastSeenOn ? readOn : defect.LastSeenOn,
                    KindText = kindTexts[defect.Id].LastOrDefault(),
                },
            ]
        );
    }

    public static async Task<string> FingerprintAsync(AppDb db, int structureId, CancellationToken cancel)
    {
        var entries = await db
            .DefectEntries.Where(entry => entry.Defect.Element.StructureId == structureId && entry.WithdrawnUtc == null)
            .OrderBy(entry => entry.Id)
            .Select(entry => entry.Id)
            .ToListAsync(cancel);
        var photos = await db
            .DefectPhotos.Where(photo => photo.Entry.Defect.Element.StructureId == structureId)
            .OrderBy(photo => photo.Id)
            .Select(photo => new { photo.Id, photo.Caption })
            .ToListAsync(cancel);
        return Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(StoredJson.Write(new { entries, photos })))
        );
    }

    public byte[] PackCurrent() => StoredJson.Pack(this with { Defects = [.. Defects.Where(each => each.IsCurrent)] });

    public static string FingerprintIn(byte[] packed) => StoredJson.Unpack<Heading>(packed).Fingerprint;

    // "Other defect" alone tells a reader nothing. Each defect's texts come oldest first.
    private static async Task<ILookup<int, string?>> KindTextsAsync(AppDb db, int structureId, CancellationToken cancel)
    {
        var entries = await db
            .DefectEntries.Where(entry => entry.Defect.Element.StructureId == structureId && entry.WithdrawnUtc == null)
            .Where(entry => entry.Defect.Kind == DefectKind.Other && entry.KindText != null)
            .OrderBy(entry => entry.Date)
            .ThenBy(entry => entry.Id)
            .Select(entry => new { entry.DefectId, entry.KindText })
            .ToListAsync(cancel);
        return entries.ToLookup(entry => entry.DefectId, entry => entry.KindText);
    }

    // A defect that follows from readings was last seen when its spot was last read.
    private static async Task<Dictionary<(int, Quantity?, string), DateOnly>> LastReadAsync(
        AppDb db,
        int structureId,
        CancellationToken cancel
    )
    {
        var concerned = db
            .Defects.Where(row => row.Element.StructureId == structureId && row.IsOpen && row.Derived != null)
            .Select(row => row.ElementId);
        var spots = await db
            .Readings.Where(row =>
                row.ExcludedReason == null && row.XM == null && concerned.Contains(row.Inspection.ElementId)
            )
            .GroupBy(
                row => new
                {
                    row.Inspection.ElementId,
                    row.Quantity,
                    row.Location,
                },
                row => row.Inspection.Date
            )
            .Select(days => new { days.Key, Last = days.Max() })
            .ToListAsync(cancel);
        return spots
            .GroupBy(spot => (spot.Key.ElementId, (Quantity?)spot.Key.Quantity, Spots.KeyOf(spot.Key.Location)))
            .ToDictionary(same => same.Key, same => same.Max(spot => spot.Last));
    }

    private sealed record Heading(string Fingerprint);
}
