using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Server.Features.Calculators;

/// <summary>Words for the inputs that a study varies or ranks, which JSON names by paths such as "steelMPa.mean".</summary>
internal static class StudyInputs
{
    private static readonly string[] Parts = ["", ".mean", ".sd", ".cov"];

    /// <summary>Whether a field holds such a path.</summary>
    public static bool AreNamedBy(Field field) =>
        field.Type == typeof(string)
        && (
            field.Property.DeclaringType == typeof(Sweep)
            || field.Property.DeclaringType == typeof(SolveFor)
            || field.Property.DeclaringType == typeof(Importance)
        );

    public static IEnumerable<string> PathsOf(Type input) =>
        Field
            .Of(input)
            .Where(field => field.Type == typeof(Uncertain))
            .SelectMany(field => Parts.Select(part => field.Name + part));

    public static string NameOf(Text t, Type input, string path)
    {
        var steps = path.Split('.');
        if (Field.Of(input).FirstOrDefault(field => field.Name == steps[0]) is not { } named)
            return path;

        return steps[1..] switch
        {
            ["mean"] => t[$"{t.Heading(named)}: its mean alone"],
            ["sd"] => t[$"{t.Heading(named)}: its standard deviation"],
            ["cov"] => t[$"{named.Label}: its coefficient of variation"],
            _ => t.Heading(named),
        };
    }
}
