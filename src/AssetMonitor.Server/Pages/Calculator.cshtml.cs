using System.Text.Json;
using System.Text.Json.Nodes;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Calculators;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class CalculatorPage(
    AppDb db,
    ElementCalculations bench,
    CalculationLimit limit,
    ForecastSettings settings,
    Text t
) : FormPage
{
    private Dictionary<string, string> texts = [];

    public Calculator Calculator => Catalogue.One((string)RouteData.Values["method"]!);
    public FieldForm Form =>
        new(Calculator.InputType, texts, Problems)
        {
            Sources = Filling is null ? null : FieldSources.Of(t, Calculator.InputType, Filling, texts),
        };
    public Filling? Filling { get; private set; }
    public FilledState? State => Filling?.StateOf(Calculator.InputType, texts);
    public Element? Element { get; private set; }
    public IReadOnlyList<Element>? Matches { get; private set; }
    public SavedCalculation? Saved { get; private set; }
    public CalculationResult? Result { get; private set; }
    public Pictures? Pictures { get; private set; }

    public Task<IActionResult> OnGetAsync(
        bool example,
        bool asBuilt,
        int? elementId,
        int? saved,
        string? find,
        CancellationToken cancel
    ) =>
        AttemptAsync(async () =>
        {
            await LoadElementAsync(elementId, cancel);
            if (!string.IsNullOrWhiteSpace(find))
                Matches = await (await new ElementQuery(find, Sort: "name").SearchAsync(db, cancel))
                    .Take(10)
                    .ToListAsync(cancel);
            if (saved is not null)
                Saved = await db
                    .Calculations.AsNoTracking()
                    .OneAsync(
                        each => each.Id == saved && each.ElementId == elementId && each.Method == Calculator.Id,
                        cancel
                    );

            var whole = Saved?.InputJson ?? (example ? Calculator.Example : null);
            var json =
                whole is not null ? JsonNode.Parse(whole)!.AsObject()
                : Filling is not null ? FilledField.JsonOf(asBuilt ? Filling.AsBuilt : Filling.Present)
                : [];
            texts = FieldForm.TextsOf(Calculator.InputType, json);
            return whole is null ? Page() : await CalculateAsync(cancel);
        });

    [Repeatable]
    public Task<IActionResult> OnPostAsync(int? elementId, CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            texts = FieldForm.TextsOf(Request.Form);
            await LoadElementAsync(elementId, cancel);
            return await CalculateAsync(cancel);
        });

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostSaveAsync(int elementId, CancellationToken cancel) =>
        AttemptAsync(async () =>
        {
            texts = FieldForm.TextsOf(Request.Form);
            await LoadElementAsync(elementId, cancel);
            var saved = await bench.SaveAsync(
                Calculator,
                elementId,
                JsonSerializer.SerializeToElement(Form.ToJson()),
                User.Name(),
                cancel
            );
            return RedirectToPage(
                new
                {
                    method = Calculator.Id,
                    elementId,
                    saved = saved.Id,
                }
            );
        });

    private async Task LoadElementAsync(int? id, CancellationToken cancel)
    {
        if (id is null)
            return;
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == id, cancel);
        Filling = await bench.FillingAsync(Calculator, Element.Id, cancel);
    }

    private async Task<IActionResult> CalculateAsync(CancellationToken cancel)
    {
        var input = Form.Read();
        Result = await limit.RunAsync(Calculator, input, cancel);
        Pictures = Calculator.Draw(t, input, Result, new(settings, cancel));
        return Page();
    }
}
