using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Imports;

namespace AssetMonitor.Server.Calculators;

public sealed record CalculatorView(string Id, Message Title, Message Source);

internal static class CalculatorEndpoints
{
    public static void AddCalculators(this WebApplicationBuilder builder) => builder.Services.AddSingleton<CalculationLimit>();

    public static void MapCalculators(this RouteGroupBuilder api)
    {
        var calc = api.MapGroup("/calc").WithTags("Calculators").RequireAuthorization(Policies.Viewer);
        calc.MapGet("", () => Catalogue.All.Select(each => new CalculatorView(each.Id, each.Title, each.Source))).WithSummary("List the calculators");
        foreach (var calculator in Catalogue.All)
        {
            calc.MapPost(calculator.Id, async (HttpRequest request, CalculationLimit limit, CancellationToken cancel) =>
                    Results.Json((object)await limit.RunAsync(calculator, JsonInput.Read(calculator.InputType, await FileLimits.ReadAsync(request.Body, cancel)), cancel)))
                .WithSummary(calculator.Title.ToString()).WithDescription($"Source: {calculator.Source}.")
                .Accepts(calculator.InputType, "application/json", "*/*").Produces(StatusCodes.Status200OK, calculator.ResultType)
                .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        }

        calc.MapPost("{method}", (string method) => Results.Problem(Catalogue.Unknown(method).ToString(), statusCode: StatusCodes.Status404NotFound)).ExcludeFromDescription();
    }
}
