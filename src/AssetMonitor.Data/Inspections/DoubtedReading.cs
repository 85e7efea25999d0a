using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace AssetMonitor.Data;

/// <summary>A reading that an older version may have left counting beside another, or stored a second time.</summary>
internal sealed class DoubtedReading
{
    [Key]
    [ForeignKey(nameof(Reading))]
    public long ReadingId { get; set; }

    public StoredReading Reading { get; set; } = null!;

    /// <summary>Equal for the readings that are reviewed together.</summary>
    public long GroupId { get; set; }

    /// <summary>Equal for those of a group that came together, in one file or one inspection.</summary>
    public int Source { get; set; }

    /// <summary>It does not count, and is in the group because a later copy of it does.</summary>
    public bool WasArchived { get; set; }
}
