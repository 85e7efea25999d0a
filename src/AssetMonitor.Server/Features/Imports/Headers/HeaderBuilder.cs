using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>A table's heading and first rows, kept so that it can be understood again when its context changes.</summary>
/// <param name="Row">The last row of the heading; 0 when there is none.</param>
internal sealed record RawTable(int Row, string[] Headings, IReadOnlyList<TableRow> Samples)
{
    /// <summary>The sheet starts with values, and its headings are only the columns' numbers.</summary>
    public bool HasNoHeading { get; init; }
}

/// <summary>Understands a table from its heading and its context, and warns of each guess.</summary>
internal sealed class HeaderBuilder(string? sheetName, ReadOptions options, ImportProblems problems)
{
    private const string NominalCover = "cover_mm";

    private static readonly Quantity[] RegisteredSizes =
    [
        Quantity.Width,
        Quantity.Height,
        Quantity.BarDiameter,
        Quantity.StirrupDiameter,
    ];

    /// <param name="previous">The table above it on the sheet.</param>
    public Header Build(RawTable table, TableContext context, Header? previous)
    {
        var kind = Headings.KindOf(table.Headings, options);
        var isExport = Headings.AreOfExport(table.Headings);
        var hasYearBuilt =
            !isExport
            && Headings
                .ColumnsAs(FileKind.Register, table.Headings, options)
                .Any(column => column.Role == Roles.Commissioned);
        if (
            kind == FileKind.Register
            && hasYearBuilt
            && new HeaderBuilder(sheetName, options, new()).IsSurvey(table, context)
        )
            kind = FileKind.Readings;

        var draft = Draft(kind, table, context, previous);
        if (kind == FileKind.Readings && hasYearBuilt)
            AddRegisterColumns(draft, table);
        KeepUnitsOf(previous, draft, context, table.Row);

        Column[] columns =
        [
            .. draft.Columns.Select(column =>
                column with
                {
                    Sample = draft.SamplesOf(column.Index).FirstOrDefault(""),
                }
            ),
        ];
        var header = new Header(sheetName, table.Row, kind, columns, options.Given())
        {
            StatedUnits = UnitsFor(draft, context),
            IsExport = isExport,
            SpecimenInTitle = SpecimenWords.InTitle(draft.Title),
        };
        header = header with
        {
            Given = GivenValues.For(header, draft.Subject, context, problems),
            Area = context.Area is { } area ? AreaOf(header, area, draft.Subject, isFirst: previous is null) : null,
        };
        return OtherQuantities.Marked(header, draft, context.OtherMeasure, isFirst: previous is null);
    }

    private string? AreaOf(Header header, string stated, Quantity? subject, bool isFirst)
    {
        var area = Areas.For(header, stated, subject);
        if (area is not null)
            problems.WarnOften("area", $"The locations of the rows under \"{area}\" start with that name.");
        else if (isFirst)
            problems.WarnOnce("area " + stated, $"\"{stated}\" is not kept as the location of the rows below it.");
        else
            problems.QueryOnce(
                "area " + stated,
                $"\"{stated}\" is not kept as the location of the rows below it, so their readings are joined with those above. Is that right?"
            );

        return area;
    }

    // With no crack to be long, "lengths" are all that is measured in a unit of length.
    private static IReadOnlyList<UnitStatement> UnitsFor(DraftTable draft, TableContext context)
    {
        var hasCrackLengths = draft.Has(Quantity.CrackLength) || draft.Subject == Quantity.CrackLength;
        return
        [
            .. context.Units.Select(unit =>
                unit.IsOfLengths && !hasCrackLengths ? unit with { Quantities = [], IsOfDepths = false } : unit
            ),
        ];
    }

    private DraftTable Draft(FileKind kind, RawTable table, TableContext context, Header? previous)
    {
        var draft = new DraftTable(
            Headings.ColumnsAs(kind, table.Headings, options),
            table.Samples,
            NamedQuantities(context, previous),
            problems
        )
        {
            Title = $"{context.Title}\n{sheetName}",
        };
        if (kind == FileKind.Defects)
        {
            DefectColumns.Settle(draft, Headings.ColumnsAs(FileKind.Readings, table.Headings, options));
            return draft;
        }

        if (kind != FileKind.Readings)
        {
            SettleMaterials(draft);
            SettleExtent(draft);
            SettleBarType(draft);
            return draft;
        }

        if (table.HasNoHeading)
        {
            UnheadedColumns.Settle(draft);
            return draft;
        }

        LookalikeColumns.Settle(draft);
        SpecimenColumns.Settle(draft);
        var hasElement =
            options.Element is not null
            || context.Stated.ContainsKey(Roles.Element)
            || draft.Has(Roles.Element)
            || GivenValues.IsName(sheetName);
        var corner = GridColumns.CornerOf(draft);
        if (corner is null)
            AcrossColumns.FindDates(draft);
        AcrossColumns.FindDepths(draft);
        GridColumns.Find(draft, corner);
        GridColumns.FindCoordinates(draft);
        NamedColumns.Find(draft, lacksElement: !hasElement);
        MeanColumns.Find(draft);
        FormRepeats.Settle(draft);
        return draft;
    }

    // "Cement" and "Steel" head an amount or a kind, which only their cells can tell.
    private static void SettleMaterials(DraftTable draft)
    {
        foreach (var (amount, kind) in new[] { ("cement_kg_m3", "binder"), ("steel_mm2", "steel_class") })
        {
            foreach (
                var column in draft.Open(column =>
                    column.Role == amount && column.Unit is null && !draft.HasNumbers(column) && !draft.Has(kind)
                )
            )
                draft.Set(column with { Role = kind });
        }
    }

    // "Reinforcement" may head "4 bars of 20", and "Bar type" a grade.
    private static void SettleBarType(DraftTable draft)
    {
        foreach (
            var column in draft.Open(column =>
                column is { Role: BarTypeWords.Column, Heading: not BarTypeWords.Column }
            )
        )
        {
            if (!NamesBarTypes(column, draft.SamplesOf(column.Index)))
                draft.Set(column.Unread($"The column seems to hold something other than the material of the bars."));
        }
    }

    private static bool NamesBarTypes(Column column, string[] samples)
    {
        var knownCount = samples.Count(text => BarTypeWords.In(text) is not null);
        return Vocabulary.IsSecondChoice(FileKind.Register, column.Words)
            ? knownCount > 0 && knownCount == samples.Length
            : 2 * knownCount >= samples.Length;
    }

    // A bare "Extent" may as well be an area, or words.
    private static void SettleExtent(DraftTable draft)
    {
        foreach (
            var column in draft.Open(column =>
                column is { Role: Roles.Extent, Heading: not Roles.Extent }
                && Units.FactorTo("%", column.Unit ?? "") != 1
                && !draft.SamplesOf(column.Index).All(text => text.EndsWith('%'))
            )
        )
            draft.Set(column.Unread($"Its heading does not say that the values are percentages."));
    }

    private Quantity[] NamedQuantities(TableContext context, Header? previous)
    {
        if (context.Quantities.Length > 0)
            return context.Quantities;
        if (options.Quantity is { } chosen && (context.OtherMeasure is null || previous is null))
            return [chosen];
        return context.OtherMeasure is null ? Vocabulary.QuantitiesIn(sheetName ?? "") : [];
    }

    // A register may have a note of some date too, and its cover is the nominal one.
    private bool IsSurvey(RawTable table, TableContext context)
    {
        var draft = Draft(FileKind.Readings, table, context, null);
        var readings = draft
            .Columns.Where(column => column.Quantity is not null || (column.HoldsReadings && draft.HasQuantity))
            .ToArray();
        var date = draft.Columns.FirstOrDefault(column => column.Role == Roles.Date);
        var measured = readings
            .Where(column => !MayBeNominal(column) && column.Quantity != Quantity.Condition)
            .ToArray();
        if (measured.Length > 0)
        {
            // A command's date serves all its files, a register with a note of strength among them.
            var isDatedByUser =
                options.Date is not null && measured.Any(column => column.Quantity != Quantity.Strength);
            return date is not null
                || isDatedByUser
                || context.Stated.ContainsKey(Roles.Date)
                || measured.Any(column => column.Date is not null);
        }

        var hasCover = readings.Any(column => column.Quantity == Quantity.Cover && column.Heading != NominalCover);
        var facts = Headings
            .ColumnsAs(FileKind.Register, table.Headings, options)
            .Select(column => RegisterColumn.Find(column.Role ?? ""));
        var hasOtherFacts = facts.Any(fact => fact is { Name: not NominalCover });
        return hasCover
            && date is not null
            && (!hasOtherFacts || date.Words.Contains(' ') || draft.Has(Roles.Location));
    }

    private static bool MayBeNominal(Column column) =>
        column is { Date: null, Quantity: { } quantity }
        && (quantity == Quantity.Cover || RegisteredSizes.Contains(quantity));

    // Sizes beside a year of building are those of the drawings, and must not pass for measured ones.
    private void AddRegisterColumns(DraftTable draft, RawTable table)
    {
        foreach (
            var column in Headings
                .ColumnsAs(FileKind.Register, table.Headings, options)
                .Where(column => column.Role is not null)
        )
        {
            var inSurvey = draft.Columns.First(each => each.Index == column.Index);
            var isFree =
                inSurvey is { Role: null, WhyUnread: null }
                || (inSurvey.Quantity is { } quantity && RegisteredSizes.Contains(quantity))
                || (inSurvey.Role == Roles.Quantity && !draft.Has(Roles.Value));
            if (isFree && !inSurvey.IsMapped)
                draft.Set(column);
        }

        SettleBarType(draft);
        problems.WarnOnce(
            "registers",
            $"The survey says when its elements were built, so they are also added to the register. The cover in this file counts as measured."
        );
    }

    // A heading that is repeated without its unit hardly means another one.
    private void KeepUnitsOf(Header? previous, DraftTable draft, TableContext context, int row)
    {
        if (previous is null || !previous.StatedUnits.SequenceEqual(UnitsFor(draft, context)))
            return;

        foreach (var column in draft.Open(column => column is { HoldsNumbers: true, Unit: null, ChosenUnit: null }))
        {
            var subject = draft.Subject is { } quantity ? FieldText.Format(quantity) : null;
            var isSame = column.Role != Roles.Value || subject == previous.Given.GetValueOrDefault(Roles.Quantity);
            if (!isSame || previous.Find(column.Role!)?.Unit is not { } unit || Units.FactorTo("mm", unit) == 1)
                continue;
            draft.Set(column with { Unit = unit });
            problems.QueryOnce(
                "kept " + column.Heading,
                $"Row {row}: \"{column.Heading}\" has no unit, and is read in {unit}, as in the table above. Is that right?"
            );
        }
    }
}
