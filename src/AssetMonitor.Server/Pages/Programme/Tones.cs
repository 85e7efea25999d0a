using System.Diagnostics;
using AssetMonitor.Server.Features.Programme;

namespace AssetMonitor.Server.Pages.Programme;

/// <summary>The classes that colour the programme's badges.</summary>
internal static class Tones
{
    public static string Of(AssignmentState state) =>
        state switch
        {
            AssignmentState.Assigned or AssignmentState.CalledOff => "is-pending",
            AssignmentState.Overdue => "is-overdue",
            AssignmentState.Partial or AssignmentState.Late => "is-due",
            AssignmentState.Done => "is-ok",
            _ => throw new UnreachableException(),
        };

    public static string Of(InspectionOutcome outcome) =>
        outcome switch
        {
            InspectionOutcome.Ahead => "is-pending",
            InspectionOutcome.Overdue or InspectionOutcome.Missed => "is-overdue",
            InspectionOutcome.Partial or InspectionOutcome.Late => "is-due",
            InspectionOutcome.Done => "is-ok",
            _ => throw new UnreachableException(),
        };
}
