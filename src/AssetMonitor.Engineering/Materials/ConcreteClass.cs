using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Materials;

/// <summary>A strength class: B25 (SP 63.13330), C20/25 (EN 206), or an old grade such as M300.</summary>
[JsonConverter(typeof(DesignationConverter<ConcreteClass>))]
public sealed partial record ConcreteClass : IDesignation<ConcreteClass>
{
    /// <summary>A class over the mean strength: 1 − 1.64 × the codes' coefficient of variation of 13.5%.</summary>
    public const double CharacteristicOverMean = 0.7786;

    // An old grade is the mean cube strength in kgf/cm².
    private const double ClassPerOldGrade = 0.0764;

    private const double LeastCubeMPa = 3.5;
    private const double GreatestCubeMPa = 120;
    private const double LeastCylinderOverCube = 0.7;

    private readonly string name;

    private ConcreteClass(string name, double cubeMPa)
    {
        this.name = name;
        CubeMPa = cubeMPa;
    }

    /// <summary>The characteristic cube strength, B.</summary>
    public double CubeMPa { get; }

    public double MeanCubeMPa => CubeMPa / CharacteristicOverMean;

    public static ConcreteClass Parse(string text)
    {
        var name = Lookalikes.Fold(text).Replace(',', '.').Replace("-", "", StringComparison.Ordinal);
        var match = Pattern().Match(name);
        double Number(string group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

        double MatchedCubeMPa() => match.Groups["grade"].Success ? ClassPerOldGrade * Number("grade") : Number("cube");

        var cubeMPa = match.Success ? MatchedCubeMPa() : 0;
        var cylinderFits =
            !match.Groups["cylinder"].Success || (Number("cylinder") / cubeMPa is >= LeastCylinderOverCube and < 1);
        InputGuard.Require(
            cubeMPa is >= LeastCubeMPa and <= GreatestCubeMPa && cylinderFits,
            "",
            $"\"{text}\" is not a concrete class: write it like B25, C20/25 or M300."
        );
        return new(name, cubeMPa);
    }

    public override string ToString() => name;

    [GeneratedRegex(
        @"^(B(?<cube>[0-9]+(\.[0-9]+)?)|C(?<cylinder>[0-9]+)/(?<cube>[0-9]+(\.[0-9]+)?)|M(?<grade>[0-9]+))$"
    )]
    private static partial Regex Pattern();
}
