using Microsoft.AspNetCore.Identity;

namespace AssetMonitor.Data;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role { Viewer, Inspector, Manager, Admin }

public sealed class User : IdentityUser
{
    public Role Role { get; set; }

    /// <summary>The language of their mail.</summary>
    public string Language { get; set; } = "en";
}
