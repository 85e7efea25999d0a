using AssetMonitor.Server.Features.Calculators;
using AssetMonitor.Server.Tests.Browser;

namespace AssetMonitor.Server.Tests.Calculators;

[Trait("Runs", "once")]
public sealed class CatalogueTests
{
    [Fact]
    public async Task Each_example_gives_the_same_answer_by_command_route_and_form()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await using var engineer = await Visitor.SignedInAsync(host, Role.Inspector);

        foreach (var calculator in Catalogue.All)
        {
            var example = await Command.RunAsync("calc", calculator.Id, "--example");
            var byCommand = (await Command.PipeAsync(example.Output, "calc", calculator.Id, "-")).Json;
            var byRoute = (await host.Admin.PostAsync($"calc/{calculator.Id}", example.Json)).Json;

            // Saving keeps the form's result to its last digit, where the page would round it.
            await engineer.Page.GotoAsync($"/calculators/{calculator.Id}?example=true&elementId=1");
            await engineer.PressAsync("Calculate and save to the element");
            await engineer.SeesAsync("saved by inspector@example.com");
            var byForm = (await host.Admin.GetAsync("elements/1/calculations?pageSize=1")).List("items")[0];

            Assert.Equal(calculator.Id, byForm.Str("method"));
            Assert.Equal(byCommand.ToJsonString(), byRoute.ToJsonString());
            Assert.Equal(byCommand.ToJsonString(), byForm["result"]!.ToJsonString());
        }
    }

    [Fact]
    public async Task Any_element_of_the_demo_fills_any_calculator_with_fields_that_it_knows()
    {
        await using var host = await new TestHost { IsDemo = true }.StartAsync();

        // Like elements would only repeat each other, so one stands for the silo's, and one for the bridge's.
        var elements = (await host.Admin.ElementsAsync()).Where(element =>
            element.Str("structure") is not ("Silo 2" or "Pipe bridge")
            || element.Str("element") is "Column D7" or "Main span"
        );
        foreach (var element in elements)
        {
            foreach (var calculator in Catalogue.All)
            {
                var answer = await host.Admin.PostAsync(
                    $"calc/{calculator.Id}",
                    await host.Admin.GetAsync($"elements/{element["id"]}/calc/{calculator.Id}")
                );
                if (answer.Status != HttpStatusCode.OK)
                    Assert.All(answer.Errors, error =>
                        Assert.Matches("^(A value is needed|The list has [0-2] values|Give )", error.Str("message"))
                    );
            }
        }

        var column = await host.Admin.GetAsync(
            $"elements/{await host.Admin.IdOfAsync("Column 1")}/calc/column-capacity"
        );
        Assert.Equal((17, 42.5, 1963), (column.Num("concreteMPa"), column.Num("axisMm"), column.Num("steelMm2")));
    }
}
