using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetMonitor.Server.Features.Calculators;

internal sealed record CalculatorView(string Id, Message Title, Message Source, JsonNode Example);

internal sealed record CalculationView(
    int Id,
    string Method,
    JsonNode Input,
    JsonNode Result,
    string By,
    DateTime CreatedUtc,
    Message Summary
)
{
    public static CalculationView Of(SavedCalculation saved) =>
        new(
            saved.Id,
            saved.Method,
            JsonNode.Parse(saved.InputJson)!,
            JsonNode.Parse(saved.ResultJson)!,
            saved.By,
            saved.CreatedUtc,
            saved.Summary
        );
}

internal static class CalculatorEndpoints
{
    public static void AddCalculators(this WebApplicationBuilder builder) =>
        builder.Services.AddSingleton<CalculationLimit>().AddScoped<ElementCalculations>();

    public static void MapCalculators(this RouteGroupBuilder api)
    {
        var calc = api.MapGroup("").WithTags("Calculators").RequireAuthorization(Policies.Viewer);
        calc.MapGet("/calc", () =>
                Catalogue.All.Select(each => new CalculatorView(
                    each.Id,
                    each.Title,
                    each.Source,
                    JsonNode.Parse(each.Example)!
                ))
            )
            .WithSummary("List the calculators");
        foreach (var calculator in Catalogue.All)
        {
            calc.MapPost(
                    $"/calc/{calculator.Id}",
                    async (HttpRequest request, CalculationLimit limit, CancellationToken cancel) =>
                        Results.Json(
                            (object)
                                await limit.RunAsync(
                                    calculator,
                                    JsonInput.Read(
                                        calculator.InputType,
                                        await FileLimits.ReadAsync(request.Body, request.ContentLength, cancel)
                                    ),
                                    cancel
                                )
                        )
                )
                .WithSummary(calculator.Title.ToString())
                .WithDescription($"Source: {calculator.Source}.")
                .Accepts(calculator.InputType, "application/json", "*/*")
                .Produces(StatusCodes.Status200OK, calculator.ResultType)
                .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        }

        calc.MapPost("/calc/{method}", (string method) =>
                Results.Problem(Catalogue.Unknown(method).ToString(), statusCode: StatusCodes.Status404NotFound)
            )
            .ExcludeFromDescription();
        calc.MapGet(
                "/elements/{elementId:int}/calc/{method}",
                (int elementId, string method, bool? asBuilt, ElementCalculations bench, CancellationToken cancel) =>
                    bench.InputFromAsync(Catalogue.One(method), elementId, asBuilt == true, cancel)
            )
            .WithSummary("A calculator's input, as far as an element can fill it");
        calc.MapGet(
                "/elements/{elementId:int}/calc/{method}/sources",
                (int elementId, string method, ElementCalculations bench, CancellationToken cancel) =>
                    bench.FillingAsync(Catalogue.One(method), elementId, cancel)
            )
            .WithSummary("Where each value of that input came from, and the forecast's own figures");
        calc.MapPost(
                "/elements/{elementId:int}/calc/{method}",
                async (
                    int elementId,
                    string method,
                    JsonElement input,
                    HttpContext http,
                    ElementCalculations bench,
                    CancellationToken cancel
                ) =>
                    CalculationView.Of(
                        await bench.SaveAsync(Catalogue.One(method), elementId, input, http.User.Name(), cancel)
                    )
            )
            .WithSummary("Run a calculator and save its result to an element")
            .RequireAuthorization(Policies.Inspector);
        calc.MapGet(
                "/elements/{elementId:int}/calculations",
                async (int elementId, int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
                    (
                        await db
                            .Calculations.Where(saved => saved.ElementId == elementId)
                            .OrderByDescending(saved => saved.Id)
                            .PageAsync(page, pageSize, cancel)
                    ).Select(CalculationView.Of)
            )
            .WithSummary("The results saved to an element");
    }
}
