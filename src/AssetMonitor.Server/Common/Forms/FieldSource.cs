namespace AssetMonitor.Server.Common;

/// <summary>Where the value in a form's field came from.</summary>
/// <param name="Origin">Null when the user has changed the value.</param>
internal sealed record FieldSource(Origin? Origin, IReadOnlyList<string> Notes);
