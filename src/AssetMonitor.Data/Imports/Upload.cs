using System.ComponentModel.DataAnnotations;

namespace AssetMonitor.Data;

/// <summary>A file that awaits its user's confirmation. It is dropped when imported, or after a day.</summary>
internal sealed class Upload
{
    public Guid Id { get; set; }
    public required string FileName { get; set; }
    public required byte[] Content { get; set; }
    public required string By { get; set; }
    public DateTime CreatedUtc { get; set; }

    /// <summary>What the user has said of the file so far.</summary>
    public string? OptionsJson { get; set; }
}

/// <summary>The roles that a user chose for one layout of file in an older version. An import now keeps its own.</summary>
internal sealed class RememberedMapping
{
    /// <summary>The user and the layout's headings, hashed.</summary>
    [Key]
    public required string Key { get; set; }

    public required string MappingJson { get; set; }
}
