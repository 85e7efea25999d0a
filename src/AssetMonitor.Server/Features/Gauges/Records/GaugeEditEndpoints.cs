namespace AssetMonitor.Server.Features.Gauges;

internal static class GaugeEditEndpoints
{
    public static void MapGaugeEdits(this RouteGroupBuilder api)
    {
        var edits = api.MapGroup("").WithTags("Gauges").RequireAuthorization(Policies.Inspector);
        edits
            .MapPost(
                "/elements/{elementId:int}/gauges",
                (int elementId, NewGauge gauge, HttpContext http, GaugeEditor editor, CancellationToken cancel) =>
                    editor.AddAsync(elementId, gauge, http.User.Name(), cancel)
            )
            .WithSummary("Add a gauge");

        var one = edits.MapGroup("/gauges/{gaugeId:int}");
        one.MapPut("", (int gaugeId, GaugeEdit edit, GaugeEditor editor, CancellationToken cancel) =>
                editor.ChangeAsync(gaugeId, edit, cancel)
            )
            .WithSummary("Change a gauge; its levels need a manager or an engineer");
        one.MapDelete("", (int gaugeId, GaugeEditor editor, CancellationToken cancel) =>
                editor.SetArchivedAsync(gaugeId, true, cancel)
            )
            .WithSummary("Archive a gauge; needs a manager or an engineer");
        one.MapPost("/restore", (int gaugeId, GaugeEditor editor, CancellationToken cancel) =>
                editor.SetArchivedAsync(gaugeId, false, cancel)
            )
            .WithSummary("Restore an archived gauge; needs a manager or an engineer");
        MapCorrections(one);
    }

    private static void MapCorrections(RouteGroupBuilder one)
    {
        one.MapPut(
                "/fitting",
                (int gaugeId, GaugeFitting fitting, HttpContext http, GaugeCorrections to, CancellationToken cancel) =>
                    to.CorrectFittingAsync(gaugeId, fitting, http.User.Name(), cancel)
            )
            .WithSummary("Correct a gauge's first zero; once it has samples, this needs a manager or an engineer");
        one.MapPost(
                "/resets",
                (int gaugeId, GaugeReset reset, HttpContext http, GaugeCorrections to, CancellationToken cancel) =>
                    to.ResetAsync(gaugeId, reset, http.User.Name(), cancel)
            )
            .WithSummary("Record that a gauge was reset or replaced");
        one.MapDelete(
                "/resets/{resetId:int}",
                (int gaugeId, int resetId, GaugeCorrections to, CancellationToken cancel) =>
                    to.WithdrawResetAsync(gaugeId, resetId, cancel)
            )
            .WithSummary("Withdraw a reset that was entered by mistake");
        one.MapPost(
                "/exclusions",
                (int gaugeId, NewExclusion period, HttpContext http, GaugeCorrections to, CancellationToken cancel) =>
                    to.ExcludeAsync(gaugeId, period, http.User.Name(), cancel)
            )
            .WithSummary("Exclude a period's samples; needs a manager or an engineer");
        one.MapDelete(
                "/exclusions/{exclusionId:int}",
                (int gaugeId, int exclusionId, GaugeCorrections to, CancellationToken cancel) =>
                    to.WithdrawExclusionAsync(gaugeId, exclusionId, cancel)
            )
            .WithSummary("Let an excluded period count again; needs a manager or an engineer");
    }
}
