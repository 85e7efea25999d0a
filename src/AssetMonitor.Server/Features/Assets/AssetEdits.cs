using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>What a form or a route sends to create or change a record.</summary>
internal abstract record Edit
{
    /// <summary>
    /// The revision that was shown. A change is refused if the record has moved on from it; it is not needed to create
    /// one.
    /// </summary>
    public int? Revision { get; init; }

    internal void CheckIsOf(int revision)
    {
        InputGuard.Require(Revision is not null, "revision", $"A value is needed.");
        if (Revision != revision)
            throw new EditConflictException();
    }
}

internal sealed record SiteEdit(string Name) : Edit
{
    public Climate Climate { get; init; } = new();

    public UnitCosts Costs { get; init; } = new();

    public string TimeZone { get; init; } = "UTC";

    public static SiteEdit Of(Site site) =>
        new(site.Name)
        {
            Climate = site.Climate,
            Costs = site.Costs,
            TimeZone = site.TimeZone,
            Revision = site.Revision,
        };
}

internal sealed record StructureEdit(string Name) : Edit
{
    /// <summary>Its id in the company's other systems. Null leaves it as it is, and an empty one clears it.</summary>
    public string? ExternalId { get; init; }

    /// <summary>Null leaves it as it is.</summary>
    public StructureSetup? Setup { get; init; }
}

/// <param name="Mix">
/// A mix's name. Its composition is shared with every element of that name; with no name it is this element's own.
/// </param>
internal sealed record ElementEdit(string Name, DateOnly Commissioned, string? Mix = null) : Edit
{
    /// <summary>Its id in the company's other systems. Null leaves it as it is, and an empty one clears it.</summary>
    public string? ExternalId { get; init; }

    public ElementSpec Spec { get; init; } = new();

    public MixSpec Composition { get; init; } = new();

    /// <summary>Its user sees the composition, whereas a script may send back that of the old mix unread.</summary>
    internal bool IsOfForm { get; init; }

    public static ElementEdit Of(Element element) =>
        new(element.Name, element.Commissioned, element.Mix is { Name: not "" } ? element.Mix.Name : null)
        {
            ExternalId = element.ExternalId,
            Spec = element.Spec,
            Composition = element.Mix?.Spec ?? new(),
            Revision = element.Revision,
        };
}

/// <param name="Name">
/// Parts these elements from like ones that have another name or none. Null clears it, so that they rejoin the latter.
/// </param>
internal sealed record FamilyNaming(IReadOnlyList<int> ElementIds, string? Name);
