using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Names the first few things that a warning is about, with their sites where a plan has several.</summary>
internal sealed class PlanNames(PlanInput input)
{
    private const int MaxNamed = 5;

    private readonly Dictionary<int, PlanSubject> subjects = input.Subjects.ToDictionary(subject => subject.Id);

    public PlanSubject SubjectOf(PlanEntry entry) => subjects[entry.ElementId];

    public Message Of(IEnumerable<PlanStructure> structures) => Listed(structures.Select(NameOf));

    public Message Of(IEnumerable<PlanSubject> named) =>
        Listed(named.Select(subject => $"{NameOf(subject.Structure)}, {subject.Name}"));

    public Message Of(IEnumerable<PlanEntry> entries) => Of(entries.Select(SubjectOf));

    /// <summary>An element that is no longer in the plan is left out.</summary>
    public PlanSubject[] SubjectsOf(IEnumerable<int> elementIds) =>
        [.. elementIds.Distinct().Order().Select(id => subjects.GetValueOrDefault(id)).OfType<PlanSubject>()];

    private static Message Listed(IEnumerable<string> names)
    {
        string[] all = [.. names.Distinct()];
        var first = string.Join("; ", all.Take(MaxNamed));
        return all.Length > MaxNamed
            ? Message.Of($"{first} and {all.Length - MaxNamed:N0} more")
            : Message.Of($"{first}");
    }

    private string NameOf(PlanStructure structure) =>
        input.Sites.Count > 1 ? $"{structure.Site?.Name}, {structure.Name}" : structure.Name;
}
