namespace AssetMonitor.Server.Features.Exports;

/// <summary>What names an element in a table's row. It takes a small part of the element's memory.</summary>
internal sealed record ElementNames(Structure Structure, string Name, string? ExternalId);
