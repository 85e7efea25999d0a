using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>A photograph of one observation of a defect. Its bytes are kept apart, so that lists do not read them.</summary>
[Audited(nameof(FileName), nameof(Caption))]
internal sealed class DefectPhoto
{
    public int Id { get; set; }
    public int EntryId { get; set; }
    public StoredDefectEntry Entry { get; set; } = null!;
    public required string FileName { get; set; }
    public string? Caption { get; set; }

    /// <summary>Found from the content, never taken from the sender.</summary>
    public required string ContentType { get; set; }

    /// <summary>So that a photograph sent twice is kept once.</summary>
    public required string Hash { get; set; }

    /// <summary>It stands for as long as any of its <see cref="Sources"/> does.</summary>
    public bool IsImported { get; set; }
    public List<DefectPhotoSource> Sources { get; } = [];
}

/// <summary>A photograph as it came.</summary>
internal sealed class DefectPhotoFile
{
    [Key]
    [ForeignKey(nameof(Photo))]
    public int PhotoId { get; set; }
    public DefectPhoto Photo { get; set; } = null!;
    public required byte[] Content { get; set; }
}

/// <summary>The same, upright and small. That of an imported photograph is made when it is first asked for.</summary>
internal sealed class DefectThumbnail
{
    [Key]
    [ForeignKey(nameof(Photo))]
    public int PhotoId { get; set; }
    public DefectPhoto Photo { get; set; } = null!;

    /// <summary>Empty for a photograph that cannot be decoded.</summary>
    public required byte[] Jpeg { get; set; }
}

/// <summary>An import that gives a photograph.</summary>
[PrimaryKey(nameof(PhotoId), nameof(ImportId))]
internal sealed class DefectPhotoSource
{
    public int PhotoId { get; set; }
    public DefectPhoto Photo { get; set; } = null!;
    public int ImportId { get; set; }
    public Import Import { get; set; } = null!;
}
