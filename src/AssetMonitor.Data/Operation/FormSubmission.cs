using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>A form that was sent, so that sending it again does nothing again.</summary>
[Index(nameof(StartedUtc))]
internal sealed class FormSubmission
{
    /// <summary>A hash of who sent what.</summary>
    [Key]
    public required string Key { get; init; }

    public DateTime StartedUtc { get; init; }

    public bool IsDone { get; set; }

    /// <summary>Encrypted with a key that only the same submission gives. Null once it is too old to show again.</summary>
    public byte[]? Answer { get; set; }
}
