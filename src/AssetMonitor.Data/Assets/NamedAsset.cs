using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>Something that files refer to by name.</summary>
internal abstract class NamedAsset : IEditable
{
    public const int MaxNameLength = 200;

    public int Id { get; set; }

    public int Revision { get; set; }

    public DateTime? ArchivedUtc { get; set; }

    public required string Name
    {
        get;
        set => (field, NameKey, SortKey) = (value, Lookalikes.Fold(value), NaturalOrder.KeyOf(value));
    }

    /// <summary>The name as it is matched and searched. SQLite cannot fold Cyrillic case itself.</summary>
    public string NameKey { get; private set; } = "";

    /// <summary>The name as it is sorted, in <see cref="NaturalOrder"/>.</summary>
    public byte[] SortKey { get; private set; } = [];
}
