using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>A structure or an element, which the company's other systems may know by an id of their own.</summary>
internal abstract class RegisteredAsset : NamedAsset
{
    public const int MaxExternalIdLength = 100;

    /// <summary>Such as a functional location. Within a site, no two structures share one, nor two elements.</summary>
    public string? ExternalId
    {
        get;
        set => (field, ExternalKey) = (value, value is null ? null : Lookalikes.Fold(value));
    }

    /// <summary>The external id as it is searched.</summary>
    public string? ExternalKey { get; private set; }
}
