using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>The claims of one import, or of one edit, on one element's readings. An undo plays them again.</summary>
[Index(nameof(ImportId))]
internal sealed class StoredClaims
{
    public long Id { get; set; }

    public int ElementId { get; set; }

    public Element Element { get; set; } = null!;

    /// <summary>For an edit, the latest import before it, which gives it its place in the order.</summary>
    public int ImportId { get; set; }

    public bool IsByHand { get; set; }

    public required byte[] Packed { get; set; }

    public static StoredClaims Of(int elementId, int importId, IEnumerable<ReadingClaim> claims) =>
        new()
        {
            ElementId = elementId,
            ImportId = importId,
            Packed = StoredJson.Pack(claims.ToArray()),
        };

    /// <summary>Notes a person's word on a reading, so that no undo overrules it.</summary>
    public static async Task AddByHandAsync(AppDb db, int elementId, ReadingClaim claim, CancellationToken cancel)
    {
        if (await db.Imports.IgnoreQueryFilters().MaxAsync(import => (int?)import.Id, cancel) is { } latestId)
            db.ReadingClaims.Add(Of(elementId, latestId, [claim])).Entity.IsByHand = true;
    }

    public ReadingClaim[] Read() => StoredJson.Unpack<ReadingClaim[]>(Packed);
}
