using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Materials;

/// <summary>A class of reinforcing steel, such as A400, B500B, K1500 or the older A-III.</summary>
[JsonConverter(typeof(DesignationConverter<SteelClass>))]
public sealed partial record SteelClass : IDesignation<SteelClass>
{
    private const double LeastYieldMPa = 200;
    private const double GreatestYieldMPa = 2000;
    private const double LeastPrestressingYieldMPa = 780;

    private static readonly Dictionary<string, double> OldClassYieldMPa = new()
    {
        ["I"] = 235,
        ["II"] = 295,
        ["III"] = 390,
        ["IV"] = 590,
        ["V"] = 785,
        ["VI"] = 980,
    };

    private readonly string name;

    private SteelClass(string name, double yieldMPa)
    {
        this.name = name;
        YieldMPa = yieldMPa;
    }

    /// <summary>The characteristic yield strength.</summary>
    public double YieldMPa { get; }

    /// <summary>Steel this strong is of use only prestressed.</summary>
    public bool IsPrestressing => YieldMPa >= LeastPrestressingYieldMPa;

    public static SteelClass Parse(string text)
    {
        var folded = Lookalikes.Fold(text).Replace("-", "", StringComparison.Ordinal);
        if (folded.StartsWith('A') && OldClassYieldMPa.TryGetValue(folded[1..], out var oldYieldMPa))
            return new($"A-{folded[1..]}", oldYieldMPa);

        var match = Pattern().Match(folded);
        var yieldMPa = match.Success ? double.Parse(match.Groups["yield"].Value, CultureInfo.InvariantCulture) : 0;
        InputGuard.Require(
            yieldMPa is >= LeastYieldMPa and <= GreatestYieldMPa,
            "",
            $"\"{text}\" is not a steel class: write it like A400, B500, A-III or K1500."
        );
        return new(folded.Replace("BP", "Bp", StringComparison.Ordinal), yieldMPa);
    }

    public override string ToString() => name;

    [GeneratedRegex("^(AT?|BP?|K|S|Y)(?<yield>[0-9]{3,4})(A|B|C|CП)?$")]
    private static partial Regex Pattern();
}
