namespace AssetMonitor.Server.Features.Imports;

/// <summary>Collects all that is wrong with a file, so that one attempt shows it all.</summary>
internal sealed class ImportProblems
{
    private const int MaxListed = 200;
    private const int MaxListedOfTopic = 20;
    private const int MaxCounted = 5000;

    private readonly List<ImportError> errors = [];
    private readonly List<Message> warnings = [];
    private readonly List<Message> queries = [];
    private readonly Dictionary<string, int> mentions = [];
    private int errorCount;
    private int unlisted;

    /// <summary>The sheet that the next errors and warnings are about.</summary>
    public string? Sheet { get; set; }

    /// <summary>Values that are possible, but more likely a slip.</summary>
    public IReadOnlyList<Message> Queries => queries;

    /// <summary>The queries come first.</summary>
    public IReadOnlyList<Message> Warnings =>
        [
            .. queries,
            .. warnings,
            .. unlisted > 0 ? [Message.Of($"More warnings, not listed: {unlisted}.")] : Array.Empty<Message>(),
        ];

    /// <summary>The first of the names that are not in the register.</summary>
    public List<UnknownName> UnknownNames { get; } = [];

    /// <summary>A column's role would have to be given.</summary>
    public bool NeedsMapping { get; set; }

    public bool HasErrors => errorCount > 0;

    /// <summary>Past this, the errors are only counted, and no effort should go into their wording.</summary>
    public bool IsFull => errors.Count >= MaxListed;

    public bool IsHopeless => errorCount >= MaxCounted;

    /// <summary>The warnings so far, from which another pass over the file can start.</summary>
    public ImportProblems Copy()
    {
        var copy = new ImportProblems();
        copy.warnings.AddRange(warnings);
        copy.queries.AddRange(queries);
        return copy;
    }

    public void Refuse(int? row, string? column, FormattableString why) =>
        Add(new(row, column, Message.Of(why), Sheet));

    public void Refuse(int? row, string? column, Message why) => Add(new(row, column, why, Sheet));

    public void Refuse(FileRow row, string? column, Message why) => Add(new(row.Number, column, why, row.Sheet));

    public void Warn(FormattableString text) => List(warnings, text);

    public void Query(FormattableString text) => List(queries, text);

    /// <summary>For what would otherwise be said of every row.</summary>
    public void WarnOnce(string topic, FormattableString text)
    {
        if (Mention(Sheet + topic) == 1)
            Warn(text);
    }

    public void QueryOnce(string topic, FormattableString text)
    {
        if (Mention(Sheet + topic) == 1)
            Query(text);
    }

    /// <summary>For what is said of each cell that has it. Past the first few, these would crowd out the rest.</summary>
    public void WarnOften(string topic, FormattableString text) => ListOften(warnings, topic, text);

    public void QueryOften(string topic, FormattableString text) => ListOften(queries, topic, text);

    internal ImportRefusedException Refusal() =>
        new([.. errors.OrderBy(error => error.Sheet, StringComparer.Ordinal).ThenBy(error => error.Row)], errorCount)
        {
            NeedsMapping = NeedsMapping,
        };

    public void ThrowIfAny()
    {
        if (HasErrors)
            throw Refusal();
    }

    private void Add(ImportError error)
    {
        // One row can give several readings, or a defect and a remark, and they share its faults.
        if (errors.Contains(error))
            return;
        errorCount++;
        if (!IsFull)
            errors.Add(error);
    }

    private int Mention(string topic) => mentions[topic] = mentions.GetValueOrDefault(topic) + 1;

    private void ListOften(List<Message> list, string topic, FormattableString text)
    {
        if (Mention(topic) <= MaxListedOfTopic)
            List(list, text);
        else
            unlisted++;
    }

    private void List(List<Message> list, FormattableString text)
    {
        if (list.Count >= MaxListed)
            unlisted++;
        else
            list.Add(Sheet is null ? Message.Of(text) : Message.Of($"{Sheet}: {Message.Of(text)}"));
    }
}
