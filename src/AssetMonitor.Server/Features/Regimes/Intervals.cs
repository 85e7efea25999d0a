using System.Diagnostics;

namespace AssetMonitor.Server.Features.Regimes;

internal static class Intervals
{
    public const int MonthsInYear = 12;

    /// <summary>In whole months, so that an inspection comes round on the same day of the month.</summary>
    public static int MonthsOf(double years) => Math.Max(1, (int)Math.Round(years * MonthsInYear));

    public static DateOnly After(DateOnly day, double years) => day.AddMonths(MonthsOf(years));

    public static InspectionTerms? TermsOf(this Regime regime, InspectionKind kind) =>
        kind switch
        {
            InspectionKind.Routine => null,
            InspectionKind.General => regime.General,
            InspectionKind.Principal => regime.Principal,
            _ => throw new UnreachableException(),
        };
}
