using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Inspections;

/// <param name="Value">A number or a bound, in the unit that the reading is kept in.</param>
/// <param name="IsChecked">The value is meant, although it is unlikely.</param>
internal sealed record ReadingCorrection(string Value, string Reason, bool IsChecked);

/// <summary>Excludes a wrong reading and adds the right one at the same place, in one step.</summary>
internal sealed class ReadingCorrections(AppDb db, ForecastInvalidator invalidator)
{
    public async Task CorrectAsync(
        int inspectionId,
        long readingId,
        ReadingCorrection correction,
        CancellationToken cancel
    )
    {
        InspectionEditor.CheckReason(correction.Reason);
        await using var write = await db.WriteAtInspectionAsync(inspectionId, cancel);
        var wrong = await db
            .Readings.WithArchived()
            .Include(row => row.Inspection.Element.Structure)
            .OneAsync(
                row =>
                    row.Id == readingId
                    && row.InspectionId == inspectionId
                    && row.Inspection.Element.ArchivedUtc == null,
                cancel
            );
        if (wrong.ExcludedReason is not null)
            throw new EditConflictException();
        InputGuard.Require(
            wrong.Quantity != Quantity.Condition,
            "value",
            $"A verdict is changed only by a later verdict."
        );

        var right = TypedReadings.WithNumber(Like(wrong), correction.Value.Trim());
        if (!correction.IsChecked && TypedReadings.QuestionAbout([right]) is { } question)
            throw new InputException("value", Message.Of($"{question} If so, tick that you have checked it."));

        var inspection = wrong.Inspection;
        wrong.ExcludedReason = correction.Reason.Trim();
        inspection.Readings.Add(InspectionEditor.Stored(right));
        await db.SaveChangesAsync(cancel);
        var reason = Message.Of($"A reading of {inspection.Date} was corrected");
        await invalidator.MarkStaleAsync([inspection.ElementId], new(reason), cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([inspection.Element.Structure.SiteId]);
    }

    private static NewReading Like(StoredReading row) =>
        new(row.Quantity, row.Value, row.Location, row.DepthMm, row.ChlorideOf, row.Note)
        {
            Unit = row.Quantity == Quantity.Potential ? row.Quantity.Info.Unit : null,
            XM = row.XM,
            YM = row.YM,
            Specimen = row.Specimen,
            LengthToDiameter = row.LengthToDiameter,
        };
}
