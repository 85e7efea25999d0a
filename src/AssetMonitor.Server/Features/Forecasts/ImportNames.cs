namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>
/// A forecast's reason may name a file. Only those who may see all of that file's sites may read its name, which can
/// tell of the others.
/// </summary>
internal static class ImportNames
{
    private static Message Hidden => Message.Of($"a file of several sites");

    public static Message Imported(FileKind kind, string fileName) => Message.Of($"{Labels.Of(kind)} from {fileName}");

    public static Message Undone(string fileName) => Message.Of($"Undoing the import of {fileName}");

    /// <returns>What gives any of these reasons as this user may read it.</returns>
    public static async Task<Func<Message, Message>> RedactorAsync(
        AppDb db,
        IEnumerable<Message> reasons,
        CancellationToken cancel
    )
    {
        if (db.SeesAllSites)
            return reason => reason;

        string[] named = [.. reasons.SelectMany(NamesIn).Distinct()];
        var known = await db
            .Imports.Select(import => import.FileName)
            .Where(name => named.Contains(name))
            .ToHashSetAsync(cancel);
        return reason => Redacted(reason, known);
    }

    // Stored reasons keep the wording of their day, and these two have never changed.
    private static string? NameIn(Message reason) =>
        reason is { Template: "{0} from {1}" or "Undoing the import of {0}", Arguments: [.., string name] }
            ? name
            : null;

    private static IEnumerable<string> NamesIn(Message reason) =>
        NameIn(reason) is { } name ? [name] : reason.Arguments.OfType<Message>().SelectMany(NamesIn);

    private static Message Redacted(Message reason, HashSet<string> known) =>
        NameIn(reason) is { } name
            ? known.Contains(name)
                ? reason
                : new(reason.Template, [.. reason.Arguments.SkipLast(1), Hidden])
            : new(
                reason.Template,
                [.. reason.Arguments.Select(each => each is Message inner ? Redacted(inner, known) : each)]
            );
}
