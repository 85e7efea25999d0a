using System.Globalization;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Materials;

/// <summary>The cycles of freezing and thawing that a concrete bears (GOST 26633), such as F150.</summary>
[JsonConverter(typeof(DesignationConverter<FrostGrade>))]
public sealed partial record FrostGrade : IDesignation<FrostGrade>
{
    private const int LeastCycles = 15;
    private const int GreatestCycles = 1000;

    private FrostGrade(int cycles) => Cycles = cycles;

    public int Cycles { get; }

    public static FrostGrade Parse(string text)
    {
        var match = Pattern().Match(text.Trim());
        var cycles = match.Success ? int.Parse(match.Groups["cycles"].Value, CultureInfo.InvariantCulture) : 0;
        InputGuard.Require(
            cycles is >= LeastCycles and <= GreatestCycles,
            "",
            $"\"{text}\" is not a frost grade: write it like F150."
        );
        return new(cycles);
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"F{Cycles}");

    // F₁ and F₂ name the method of the test. The second is the harsher, so its cycles count for no less.
    [GeneratedRegex(
        @"^(F([₁₂]|[12](?=\s|[1-9][05]0$))?|Мрз)?[\s-]*(?<cycles>[0-9]{2,4})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
