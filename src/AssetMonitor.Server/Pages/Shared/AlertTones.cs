using System.Diagnostics;
using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Pages;

internal static class AlertTones
{
    /// <summary>The style of the status that an alert stands for.</summary>
    public static string ClassOf(AlertView alert) =>
        alert.ResolvedUtc is not null
            ? "is-ok"
            : alert.Kind switch
            {
                AlertKind.Unsafe or AlertKind.GaugeAction => "is-unsafe",
                AlertKind.Overdue => "is-overdue",
                AlertKind.Due
                or AlertKind.Jump
                or AlertKind.AlarmNote
                or AlertKind.GaugeWarning
                or AlertKind.GaugeJump => "is-due",
                AlertKind.Inspect or AlertKind.InspectionDue or AlertKind.Protect or AlertKind.WearsOut => "is-inspect",
                AlertKind.Failed or AlertKind.GaugeDead => "is-failed",
                _ => throw new UnreachableException(),
            };
}
