using AssetMonitor.Engineering.Declarations;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace AssetMonitor.Data;

internal enum FileKind
{
    [Label("Register")]
    Register,

    [Label("Readings")]
    Readings,

    [Label("Repairs")]
    Repairs,

    [Label("Defects")]
    Defects,
}

[Audited(nameof(Kind), nameof(Added), nameof(Updated), nameof(UndoneUtc))]
internal sealed class Import
{
    public int Id { get; set; }
    public FileKind Kind { get; set; }
    public required string FileName { get; set; }
    public required string By { get; set; }
    public DateTime CreatedUtc { get; set; }
    public int Added { get; set; }
    public int Updated { get; set; }
    public int Skipped { get; set; }
    public IReadOnlyList<Message> Warnings { get; set; } = [];
    public DateTime? UndoneUtc { get; set; }

    /// <summary>The version of the reader that it was last read or compared with.</summary>
    public int ReaderVersion { get; set; }

    /// <summary>How that version reads its file otherwise than it was stored; null when it does not, or no one minds.</summary>
    public Message? Difference { get; set; }

    /// <summary>The import that read its file again. While that stands, the difference is settled.</summary>
    public int? ReadAgainById { get; set; }

    /// <summary>It noted what it repeated. Versions up to 0.2.0 did not, and kept no file that changed nothing.</summary>
    public bool HasClaims { get; set; }

    /// <summary>Of an undone import, the records that stayed because something later gives them too.</summary>
    public int HandedOver { get; set; }

    /// <summary>Its user and its headings, hashed, if it came through the preview. Its mapping is found by this.</summary>
    public string? LayoutKey { get; set; }

    /// <summary>The sites whose records it touched.</summary>
    public List<Site> Sites { get; } = [];

    internal sealed class Mapping : IEntityTypeConfiguration<Import>
    {
        public void Configure(EntityTypeBuilder<Import> builder)
        {
            builder
                .Property(import => import.Warnings)
                .HasConversion(new JsonColumn<IReadOnlyList<Message>>(), new ByReference<IReadOnlyList<Message>>());
            builder
                .Property(import => import.Difference)
                .HasConversion(new JsonColumn<Message?>(), new ByReference<Message>());
            builder.HasMany(import => import.Sites).WithMany().UsingEntity<ImportSite>();
        }
    }
}

internal sealed class ImportSite
{
    public int ImportId { get; init; }
    public int SiteId { get; init; }
}

/// <summary>An import's file as it came, kept apart so that lists of imports do not load it.</summary>
internal sealed class ImportFile
{
    public int ImportId { get; set; }
    public Import Import { get; set; } = null!;

    public required byte[] PackedContent { get; set; }

    /// <summary>Its <see cref="ImportChanges"/>.</summary>
    public required byte[] PackedChanges { get; set; }

    /// <summary>What its user said of the file. The first release did not keep that.</summary>
    public string? OptionsJson { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<ImportFile>
    {
        public void Configure(EntityTypeBuilder<ImportFile> builder)
        {
            builder.HasKey(file => file.ImportId);
            builder.HasOne(file => file.Import).WithOne().HasForeignKey<ImportFile>(file => file.ImportId);
        }
    }
}
