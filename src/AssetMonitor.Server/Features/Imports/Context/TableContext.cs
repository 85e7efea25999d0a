using System.Collections.Immutable;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>What the lines round a table say of its rows. A later block keeps what it does not state anew.</summary>
internal sealed record TableContext
{
    /// <summary>Texts by role, from labels such as "Element: Roof".</summary>
    public ImmutableDictionary<string, string> Stated { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>The part of the element that the rows are on, such as its north face.</summary>
    public string? Area { get; init; }

    /// <summary>A date that a title holds without a label.</summary>
    public string? DateInTitle { get; init; }

    /// <summary>The quantities that the last title to name any spoke of.</summary>
    public Quantity[] Quantities { get; init; } = [];

    /// <summary>The last title, if it named something that we do not keep, such as humidity.</summary>
    public string? OtherMeasure { get; init; }

    /// <summary>The nearest last.</summary>
    public ImmutableList<UnitStatement> Units { get; init; } = [];

    /// <summary>The words of the nearest titles.</summary>
    public string Title { get; init; } = "";
}
