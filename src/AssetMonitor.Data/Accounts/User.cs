using AssetMonitor.Engineering.Declarations;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

/// <summary>Each role may do all that the ones before it may.</summary>
internal enum Role
{
    [Label("Viewer")]
    Viewer,

    [Label("Inspector")]
    Inspector,

    [Label("Manager")]
    Manager,

    [Label("Administrator")]
    Admin,
}

[Audited(
    nameof(Email),
    nameof(Role),
    nameof(IsDisabled),
    nameof(IsEngineer),
    nameof(TwoFactorEnabled),
    nameof(LockoutEnd),
    Secret = [nameof(PasswordHash), nameof(LinkHash)]
)]
internal sealed class User : IdentityUser
{
    /// <summary>Their role at every site; null when they have only their grants.</summary>
    public Role? Role { get; set; }
    public List<SiteGrant> Grants { get; } = [];
    public bool IsDisabled { get; set; }

    /// <summary>Whether the engineer's permission was given or taken away. Null leaves it to the role.</summary>
    public bool? IsEngineer { get; set; }

    /// <summary>The language of their pages and mail.</summary>
    public string Language { get; set; } = "en";

    /// <summary>Of the one-time link with which they may set a password.</summary>
    public string? LinkHash { get; set; }
    public DateTime? LinkExpiresUtc { get; set; }

    /// <summary>The time step of the last authenticator code that was accepted.</summary>
    public long? LastCodeStep { get; set; }

    public AccessScope AccessScope =>
        IsDisabled
            ? AccessScope.Nowhere
            : new(Role, Grants.ToDictionary(grant => grant.SiteId, grant => grant.Role)) { IsEngineer = IsEngineer };

    internal sealed class Mapping : IEntityTypeConfiguration<User>
    {
        public void Configure(EntityTypeBuilder<User> builder) => builder.Navigation(user => user.Grants).AutoInclude();
    }
}

/// <summary>A user's role at one site.</summary>
[PrimaryKey(nameof(UserId), nameof(SiteId))]
[Audited(nameof(Role))]
internal sealed class SiteGrant
{
    public string UserId { get; set; } = null!;
    public User User { get; set; } = null!;
    public int SiteId { get; set; }
    public Site Site { get; set; } = null!;
    public Role Role { get; set; }
}
