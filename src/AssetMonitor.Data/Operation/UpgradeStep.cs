using System.ComponentModel.DataAnnotations;

namespace AssetMonitor.Data;

/// <summary>Work that a migration has left to the program, since SQL cannot do it. Its row goes when it is done.</summary>
internal sealed class UpgradeStep
{
    [Key]
    public required string Name { get; set; }
}
