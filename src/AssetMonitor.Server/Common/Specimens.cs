namespace AssetMonitor.Server.Common;

/// <summary>What is taken of a strength's specimen, by whichever way it comes in.</summary>
internal static class Specimens
{
    public const double LeastRatio = 0.5;
    public const double GreatestRatio = 2.5;
    private const double CylinderRatio = 2;

    /// <summary>
    /// Laboratories that work in psi crush cylinders, and correct a core's strength to a cylinder's shape. A ratio with
    /// no specimen is a core's.
    /// </summary>
    public static (Specimen? Specimen, double? LengthToDiameter) Completed(
        Specimen? stated,
        double? lengthToDiameter,
        string? unit
    ) =>
        (stated, lengthToDiameter, IsPsi(unit)) switch
        {
            (null, _, true) => (Specimen.Cylinder, lengthToDiameter),
            (Specimen.Core, null, true) => (Specimen.Core, CylinderRatio),
            (null, not null, false) => (Specimen.Core, lengthToDiameter),
            _ => (stated, lengthToDiameter),
        };

    public static Message? Worded(Reading reading) =>
        reading switch
        {
            { Specimen: { } specimen, LengthToDiameter: { } ratio } => Message.Of(
                $"{Labels.Of(specimen)}, L/D {ratio}"
            ),
            { Specimen: { } specimen } => Labels.Of(specimen),
            _ => null,
        };

    public static bool IsPossibleRatio(double ratio) => ratio is >= LeastRatio and <= GreatestRatio;

    /// <exception cref="InputException">When no specimen is so squat or so slender.</exception>
    public static double CheckRatio(double ratio) =>
        IsPossibleRatio(ratio)
            ? ratio
            : throw FieldText.Refused(
                $"{ratio} cannot be a specimen's length over its diameter: give {LeastRatio} to {GreatestRatio}."
            );

    private static bool IsPsi(string? unit) => unit is not null && FieldText.Key(unit) is "PSI" or "KSI";
}
