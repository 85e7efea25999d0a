using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Applies a register to a plant: new elements are added, and the cells that changed are updated.</summary>
internal sealed class RegisterMerge(Plant plant, ImportProblems problems)
{
    private readonly Dictionary<Element, RegisterRow> rowOf = [];
    private readonly Dictionary<(Mix, RegisterColumn), RegisterRow> statedBy = [];
    private bool hasKeptFamilyNote;

    public HashSet<Element> Added { get; } = [];

    public HashSet<Element> Updated { get; } = [];

    /// <summary>The stored elements that changed, as they were.</summary>
    public Dictionary<Element, ElementState> Before { get; } = [];

    /// <summary>
    /// The stored mixes that changed, as they were. That outdates all their elements, in the file or not.
    /// </summary>
    public Dictionary<Mix, MixSpec> MixesBefore { get; } = [];

    /// <summary>The structures whose external ids the file gives, each with its first such row and the id that it had.</summary>
    public Dictionary<Structure, (RegisterRow Row, string? Before)> StructureIds { get; } = [];

    public IReadOnlyDictionary<Element, RegisterRow> Rows => rowOf;

    public void Apply(IEnumerable<RegisterRow> rows)
    {
        foreach (var row in rows)
        {
            try
            {
                Apply(row);
            }
            catch (InputException refused)
            {
                foreach (var problem in refused.Problems)
                    problems.Refuse(row, problem.Field, problem.Message);
            }
        }

        Updated.UnionWith(
            rowOf.Keys.Where(element =>
                element.Mix is not null && MixesBefore.ContainsKey(element.Mix) && !Added.Contains(element)
            )
        );
        foreach (var element in Updated)
            element.Revision++;
    }

    private void Apply(RegisterRow row)
    {
        var element = plant.FindOrAdd(row.Name, out var isNew);
        if (!rowOf.TryAdd(element, row))
            throw new InputException(
                "element",
                Message.Of(
                    $"\"{row.Name.Element}\" is in row {rowOf[element].Number} already. Give each element only one row."
                )
            );

        row = KeepingFamilyNote(element, WithNotesUnderStoredHeadings(element, row));

        // A survey's year says less than the register's day.
        if (
            row is { IsOfSurvey: true, Commissioned: { Month: 7, Day: 1 } }
            && row.Commissioned.Year == element.Commissioned.Year
        )
            row = row with { Commissioned = element.Commissioned };
        var (spec, mix) = (RegisterColumn.With(element.Spec, row.Cells), MixOf(element, row));
        CheckColumns(spec, mix?.Spec);
        var own = element
            .OwnColumns.Where(cell => !row.OwnCells.ContainsKey(cell.Key))
            .Concat(row.OwnCells.Where(cell => cell.Value != ""))
            .ToDictionary();
        var sameOwn = own.Count == element.OwnColumns.Count && !own.Except(element.OwnColumns).Any();
        var externalId = row.ExternalId is null ? element.ExternalId : ExternalIds.Checked(row.ExternalId);
        if (ChangesStructureId(element.Structure, row) && !isNew)
            Updated.Add(element);
        var isSameBesides = !isNew && sameOwn && externalId == element.ExternalId;
        if (isSameBesides && (row.Commissioned, spec, mix) == (element.Commissioned, element.Spec, element.Mix))
            return;

        if (!isNew)
            Before[element] = ElementState.Of(element);
        if (externalId is null && element.ExternalId is not null)
            problems.Warn($"Row {row.Number}: an empty cell clears the external id of {element.Name}.");
        element.ExternalId = externalId;
        var before = row.Cells.Keys.Where(column => column.ValueOf(element) is not null).ToArray();
        (element.Commissioned, element.Spec, element.Mix, element.OwnColumns) = (row.Commissioned, spec, mix, own);
        (isNew ? Added : Updated).Add(element);
        if (before.Where(column => column.ValueOf(element) is null).ToArray() is [_, ..] cleared && row.MixName is null)
            problems.Warn(
                $"Row {row.Number}: empty cells clear what {element.Name} had in {Message.List(cleared.Select(column => Message.Of($"\"{column.Field.Label}\"")))}."
            );
    }

    private bool ChangesStructureId(Structure structure, RegisterRow row)
    {
        if (row.StructureExternalId is not { } given)
            return false;

        var before = structure.ExternalId;
        InputGuard.Require(
            StructureIds.TryAdd(structure, (row, before)) || given == before,
            Roles.StructureExternalId,
            $"Row {StructureIds[structure].Row.Number} gives {structure.Name} another external id. Use the same id in both rows."
        );
        structure.ExternalId = given;
        if (given != before && structure.Id > 0)
            structure.Revision++;
        return given != before;
    }

    // An export has an older note under a heading of its own.
    private static RegisterRow WithNotesUnderStoredHeadings(Element element, RegisterRow row)
    {
        var storedOf = element
            .OwnColumns.Keys.Where(heading => !element.OwnColumns.ContainsKey(OlderNotes.HeadingInFile(heading)))
            .ToDictionary(OlderNotes.HeadingInFile);
        return storedOf.Count == 0
            ? row
            : row with
            {
                OwnCells = row.OwnCells.ToDictionary(
                    cell => storedOf.GetValueOrDefault(cell.Key, cell.Key),
                    cell => cell.Value
                ),
            };
    }

    // An older file still has the note in the column "family".
    private RegisterRow KeepingFamilyNote(Element element, RegisterRow row)
    {
        var heading = element.OwnColumns.Keys.FirstOrDefault(each => OlderNotes.ColumnOf(each) == OlderNotes.Family);
        if (heading is null || row.OwnCells.ContainsKey(heading))
            return row;
        var family = RegisterColumn.Find(OlderNotes.Family)!;
        if (row.Cells.GetValueOrDefault(family)?.ToString() != element.OwnColumns[heading])
            return row;

        if (!hasKeptFamilyNote)
            problems.Warn(
                $"Cells under \"{heading}\" that repeat a stored note are kept as a note, and are not used as a family name. You can name a family on its own page."
            );
        hasKeptFamilyNote = true;
        return row with { Cells = row.Cells.Where(cell => cell.Key != family).ToDictionary() };
    }

    private static void CheckColumns(ElementSpec spec, MixSpec? mix)
    {
        try
        {
            RegisterChecks.CheckEntered(spec);
            if (mix is not null)
                RegisterChecks.CheckEntered(mix);
        }
        catch (InputException refused)
        {
            throw new InputException([
                .. refused.Problems.Select(problem =>
                    problem with
                    {
                        Field = RegisterColumn.Find(problem.Field)?.Name ?? problem.Field,
                    }
                ),
            ]);
        }
    }

    private Mix? MixOf(Element element, RegisterRow row)
    {
        var site = element.Structure.Site;
        var stated = row.Cells.Where(cell => cell.Key.IsOfMix && cell.Value is not null).ToArray();
        if (row.MixName is null)
        {
            // A row that does not name the element's mix must not change it for the other elements: it gets a
            // composition of its own.
            var current = element.Mix?.Spec ?? new();
            var spec = element.Mix is { Name: not "" }
                ? RegisterColumn.With(current, stated)
                : RegisterColumn.With(current, row.Cells);
            return spec == current ? element.Mix : plant.UnnamedMix(site, spec);
        }

        var mix = plant.NamedMix(site, row.MixName, out var isNew);
        foreach (var (column, value) in stated)
        {
            if (
                !statedBy.TryAdd((mix, column), row)
                && statedBy[(mix, column)] is var first
                && !Equals(first.Cells[column], value)
            )
            {
                throw new InputException(
                    column.Name,
                    Message.Of(
                        $"The mix \"{mix.Name}\" has {FieldText.Format(value)} here and {FieldText.Format(first.Cells[column])} in row {first.Number}. Use the same value in both rows, or name another mix."
                    )
                );
            }
        }

        // A mix that is named for the first time starts from what the element had, so naming it loses nothing.
        var merged = RegisterColumn.With(
            isNew && element.Mix is { Name: "" } unnamed ? unnamed.Spec : mix.Spec,
            stated
        );
        if (merged != mix.Spec && mix.Id != 0)
            MixesBefore.TryAdd(mix, mix.Spec);
        mix.Spec = merged;
        return mix;
    }
}
