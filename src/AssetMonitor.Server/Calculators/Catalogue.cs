using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Server.Calculators;

public static class Catalogue
{
    public static IReadOnlyList<Calculator> All { get; } =
    [
        Calculator.Of<CarbonationDiffusionInput, CarbonationDiffusionResult>(
            "carbonation-diffusion", $"Carbonation depth by diffusion", $"Sorokin 2014, equations 2.16 and 2.17", CarbonationDiffusion.Calculate),
        Calculator.Of<CarbonationEmpiricalInput, CarbonationEmpiricalResult>(
            "carbonation-empirical", $"Carbonation depth by four empirical laws", $"Sorokin 2014, equations 2.10 to 2.15", CarbonationEmpirical.Calculate),
        Calculator.Of<CarbonationFibInput, CarbonationFibResult>(
            "carbonation-fib", $"Carbonation depth by the fib model", $"fib Bulletin 34, 2006", CarbonationFib.Calculate),
        Calculator.Of<FrontEstimateInput, FrontEstimateResult>(
            "front-estimate", $"Depth of a front, from surveys", $"AssetMonitor's own Bayesian estimator", FrontEstimate.Calculate),
    ];

    public static Calculator? Find(string id) => All.FirstOrDefault(calculator => calculator.Id == id);

    public static Message Unknown(string id) => Message.Of($"There is no calculator \"{id}\".{Suggestions.For(id, All.Select(calculator => calculator.Id))}");
}
