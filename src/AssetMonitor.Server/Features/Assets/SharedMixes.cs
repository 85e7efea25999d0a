namespace AssetMonitor.Server.Features.Assets;

/// <summary>The rules of a named mix, whose composition all its elements share.</summary>
internal static class SharedMixes
{
    public static string Worded(RegisterColumn column, MixSpec spec) =>
        column.ValueIn(spec) is { } value ? FieldText.Format(value) : "–";

    /// <summary>An element's form holds its mix, so one that is open must not put the old composition back.</summary>
    public static Task<int> OutdateFormsAsync(AppDb db, int mixId, CancellationToken cancel) =>
        db
            .Elements.Where(element => element.MixId == mixId)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.Revision, each => each.Revision + 1), cancel);

    /// <summary>An element that joins a mix takes it as it is, so whatever else was given for it would be lost.</summary>
    /// <param name="carriedOver">The values that were only sent back as they had been fetched.</param>
    public static void CheckJoining(Mix mix, MixSpec given, MixSpec carriedOver)
    {
        InputProblem[] problems =
        [
            .. from column in RegisterColumn.All
            where column.IsOfMix
            let value = column.ValueIn(given)
            where
                value is not null
                && !value.Equals(column.ValueIn(mix.Spec))
                && !value.Equals(column.ValueIn(carriedOver))
            select new InputProblem(
                column.Field.Name,
                Message.Of(
                    $"The mix \"{mix.Name}\" already has {Worded(column, mix.Spec)} for this field, and not {Worded(column, given)}. Leave the field empty to use the mix as it is, or name another mix."
                )
            ),
        ];
        if (problems.Length > 0)
            throw new InputException(problems);
    }
}
