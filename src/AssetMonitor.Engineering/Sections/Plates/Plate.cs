using AssetMonitor.Engineering.Declarations;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Sections;

/// <summary>
/// An uncracked plate attacked from above, by Petrov's incremental scheme (Sorokin 2014, section 5.8): the load grows
/// in steps, and then the front.
/// </summary>
public static class Plate
{
    // So little is left below this that the strip's rigidity is lost in rounding.
    private const double DeepestShare = 0.98;

    // The range of the theory of thin plates.
    private const double LeastSideOverThickness = 5;
    private const double LeastThicknessOverDeflection = 4;

    // How closely a failure is found, as a share of the way to it.
    private const double FailurePrecision = 2e-4;

    public static PlateResult Calculate(PlateInput input, CancellationToken cancel = default)
    {
        InputGuard.Check(input);
        InputGuard.Require(
            input.FrontMm <= DeepestShare * input.ThicknessMm,
            "frontMm",
            $"The front has passed through the plate."
        );
        InputGuard.Require(
            input.FrontRateMm is null || input.StrengthMPa is not null,
            "strengthMPa",
            $"A life under attack needs the strength."
        );
        var mesh = new PlateMesh(input);
        var loadMPa = input.LoadKPa / KPaPerMPa;
        var section = new PlateSection(input, input.FrontMm);

        var loading = Walk(
            mesh,
            new double[mesh.Unknowns],
            input.StrengthMPa is null ? 1 : input.Steps,
            share => (section, share * loadMPa),
            cancel
        );
        if (loading.FailsAt is { } failureShare)
        {
            return new()
            {
                FailureLoadKPa = failureShare * input.LoadKPa,
                LifeYears = input.FrontRateMm is null ? null : 0,
                Warnings =
                [
                    Message.Of($"The plate fails before the whole load is applied, so no deflection can be given."),
                ],
            };
        }

        var deflections = mesh.DeflectionField(loading.Deflections);
        var moments = mesh.MomentField(loading.Deflections, section);
        var result = new PlateResult
        {
            DeflectionMm = deflections.Max(row => row.Max()),
            MomentKNmPerM = moments.Max(row => row.Max()) / NPerKN,
            StressMPa = loading.Stresses[^1].StressMPa,
            DeflectionFieldMm = Rounded(deflections, 1),
            MomentFieldKNmPerM = Rounded(moments, KNPerN),
        };
        List<Message> warnings = [];
        var isThick = input.ThicknessMm > Math.Min(input.LengthMm, input.WidthMm) / LeastSideOverThickness;
        var deflectsFar = result.DeflectionMm > input.ThicknessMm / LeastThicknessOverDeflection;
        if (isThick || deflectsFar)
            warnings.Add(
                Message.Of(
                    $"The theory holds for thin plates that deflect little, and this plate is outside its range."
                )
            );
        if (input.FrontRateMm is { } rateMm)
            result = WithLife(result, input, rateMm, mesh, loading.Deflections, warnings, cancel);
        return result with { Warnings = warnings };
    }

    private static PlateResult WithLife(
        PlateResult loaded,
        PlateInput input,
        double rateMm,
        PlateMesh mesh,
        double[] deflections,
        List<Message> warnings,
        CancellationToken cancel
    )
    {
        double FrontMm(double share) => double.Lerp(input.FrontMm, DeepestShare * input.ThicknessMm, share);
        PlateStress At(double share, double stressMPa) =>
            new(Math.Pow((FrontMm(share) - input.FrontMm) / rateMm, 2), FrontMm(share), stressMPa);
        var attack = Walk(
            mesh,
            deflections,
            input.Steps,
            share => (new(input, FrontMm(share)), input.LoadKPa / KPaPerMPa),
            cancel
        );
        var end = attack.FailsAt is { } share ? At(share, input.StrengthMPa!.Value) : null;
        if (end is null)
            warnings.Add(
                Message.Of(
                    $"The plate still carries its load when the front has passed through it, so the attack does not limit its life."
                )
            );
        return loaded with
        {
            LifeYears = end?.Years,
            StressHistory =
            [
                At(0, loaded.StressMPa!.Value),
                .. attack.Stresses.Select(step => At(step.Share, step.StressMPa)),
                .. end is null ? [] : new[] { end },
            ],
        };
    }

    // Goes from share 0 to 1 in steps. A step that fails is halved, which closes in on the failure from below.
    private static (double[] Deflections, List<(double Share, double StressMPa)> Stresses, double? FailsAt) Walk(
        PlateMesh mesh,
        double[] deflections,
        long steps,
        Func<double, (PlateSection Section, double LoadMPa)> stateAt,
        CancellationToken cancel
    )
    {
        var stresses = new List<(double, double)>();
        var reached = 0.0;
        double? failsAt = null;
        bool GoesOn(int step) =>
            failsAt is { } failed ? failed - reached > FailurePrecision * failed + 1e-9 : step <= steps;
        for (var step = 1; GoesOn(step); step++)
        {
            var share = (reached + failsAt) / 2 ?? (double)step / steps;
            var (section, loadMPa) = stateAt(share);
            var tried = mesh.Advance(deflections, section, loadMPa, cancel);
            var curvature = mesh.GreatestCurvature(tried);
            if (curvature > section.PeakCurvature)
            {
                failsAt = share;
                continue;
            }

            deflections = tried;
            reached = share;
            stresses.Add((share, section.StressMPa(curvature)));
        }

        return (deflections, stresses, failsAt);
    }

    private static double[][] Rounded(double[][] field, double factor) =>
        [.. field.Select(row => row.Select(value => Math.Round(value * factor, 7)).ToArray())];
}
