using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>
/// The field form. Its script keeps the draft on the phone and sends it, so the handlers answer in JSON.
/// </summary>
[Authorize(Policies.Inspector)]
internal sealed partial class FieldModel(
    AppDb db,
    InspectionEditor editor,
    Photographs photos,
    FieldPacks packs,
    Text t
) : PageModel
{
    // Instruments give these in units ten times apart, so none is taken for granted.
    private static readonly Dictionary<Quantity, string> UnitFields = new()
    {
        [Quantity.Potential] = "electrode",
        [Quantity.CorrosionRate] = "rateUnit",
        [Quantity.Resistivity] = "resistivityUnit",
    };

    public Task OnGetAsync(int elementId, CancellationToken cancel) =>
        db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel);

    public async Task<IActionResult> OnGetPackAsync(int elementId, CancellationToken cancel) =>
        new JsonResult(await packs.OfElementAsync(elementId, cancel), ApiJson.Options);

    public Task<IActionResult> OnPostAsync(
        int elementId,
        DateOnly? date,
        string? inspector,
        string? instrument,
        Guid? draftKey,
        bool isChecked,
        CancellationToken cancel
    ) => ScriptAnswer.OfAsync(t, async () =>
        {
            // Work that is stored must never be asked about, or the phone would let it be changed in vain.
            var sent = db
                .Inspections.WithArchived()
                .Where(each => each.ElementId == elementId && each.DraftKey == draftKey);
            if (
                draftKey is not null
                && await sent.Select(each => (int?)each.Id).FirstOrDefaultAsync(cancel) is { } sentId
            )
                return new { InspectionId = sentId };

            await db.Elements.AsNoTracking().OneAsync(each => each.Id == elementId, cancel);
            var readings = Request.Form["quantity"].SelectMany((_, series) => ReadingsOf(series)).ToArray();
            if (!isChecked && TypedReadings.QuestionAbout(readings) is { } question)
                return new { Query = t[question] };

            var edit = new InspectionEdit(date ?? throw FieldText.Refused($"Give the date."), inspector, instrument)
            {
                Readings = readings,
                DraftKey = draftKey,
            };
            return new { InspectionId = (await editor.SaveAsync(elementId, null, edit, cancel)).Id };
        });

    public Task<IActionResult> OnPostPhotoAsync(int inspectionId, IFormFile? file, CancellationToken cancel) =>
        ScriptAnswer.OfAsync(t, async () =>
            file is null
                ? throw FieldText.Refused($"Choose a file.")
                : new
                {
                    Id = await photos.AddAsync(
                        inspectionId,
                        UploadedFile.NameOf(file.FileName),
                        await UploadedFile.ContentOfAsync(file, cancel),
                        cancel
                    ),
                }
        );

    // A space after the sign of a bound parts nothing.
    [GeneratedRegex(@"(?<![<>≤≥=\s]),?\s+|;")]
    private static partial Regex Gaps();

    private IEnumerable<NewReading> ReadingsOf(int series)
    {
        string Text(string name) => Request.Form[name].ElementAtOrDefault(series)?.Trim() ?? "";
        var quantity = (Quantity)FieldText.ParseChoice(typeof(Quantity), Text("quantity"));
        double? depthMm = quantity.Info.NeedsDepth && Text("depth") != "" ? FieldText.ParseNumber(Text("depth")) : null;
        var mass =
            Text("chlorideOf") == ""
                ? null
                : (ChlorideBase?)(ChlorideBase)FieldText.ParseChoice(typeof(ChlorideBase), Text("chlorideOf"));
        if (quantity == Quantity.Condition)
            return Text("verdict") == ""
                ? []
                : [new(quantity, FieldText.ParseNumber(Text("verdict")), Text("location"), Note: Text("reason"))];
        var values = Gaps().Split(Text("values")).Select(value => value.Trim()).Where(value => value != "").ToArray();
        var unit = UnitFields.TryGetValue(quantity, out var unitField) ? Text(unitField) : null;
        if (unit == "" && values.Length > 0)
            throw quantity == Quantity.Potential
                ? Electrodes.Missing
                : FieldText.Refused($"{Labels.Of(quantity)}: choose its unit.");
        var (xM, yM) = (FieldText.ParseOptionalNumber(Text("x")), FieldText.ParseOptionalNumber(Text("y")));
        var alike = new NewReading(quantity, 0, Text("location"), depthMm, mass, Unit: unit, XM: xM, YM: yM);
        if (quantity == Quantity.Strength)
            alike = alike with
            {
                Specimen =
                    Text("specimen") == "" ? null : (Specimen)FieldText.ParseChoice(typeof(Specimen), Text("specimen")),
                LengthToDiameter = FieldText.ParseOptionalNumber(Text("lengthToDiameter")),
            };
        return values.Select(value => TypedReadings.WithNumber(alike, value));
    }
}
