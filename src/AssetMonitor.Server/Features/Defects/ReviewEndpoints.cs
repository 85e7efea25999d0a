namespace AssetMonitor.Server.Features.Defects;

/// <summary>The routes of remarks and of safety measures. Their changes need a manager or an engineer.</summary>
internal static class ReviewEndpoints
{
    public static void MapReviews(this RouteGroupBuilder api)
    {
        var reads = api.MapGroup("").WithTags("Defects").RequireAuthorization(Policies.Viewer);
        reads
            .MapGet(
                "/remarks",
                (
                    int? siteId,
                    int? elementId,
                    bool? reviewed,
                    int? page,
                    int? pageSize,
                    AppDb db,
                    CancellationToken cancel
                ) => RemarkView.Query(db, siteId, elementId, reviewed == true).PageAsync(page, pageSize, cancel)
            )
            .WithSummary("The remarks that await review, or those that were reviewed");
        reads
            .MapGet(
                "/elements/{elementId:int}/safety-measures",
                (int elementId, SafetyMeasures measures, CancellationToken cancel) =>
                    measures.ListAsync(elementId, cancel)
            )
            .WithSummary("How an element was made safe, the latest first");

        var edits = api.MapGroup("").WithTags("Defects").RequireAuthorization(Policies.Inspector);
        edits
            .MapPost(
                "/remarks/{remarkId:int}/defect",
                (
                    int remarkId,
                    RemarkAsDefect wanted,
                    HttpContext http,
                    RemarkReviews reviews,
                    CancellationToken cancel
                ) => reviews.TurnIntoDefectAsync(remarkId, wanted, http.User.Name(), cancel)
            )
            .WithSummary("Turn a remark into a defect; needs a manager or an engineer");
        edits
            .MapPost(
                "/remarks/{remarkId:int}/dismiss",
                (
                    int remarkId,
                    RemarkDismissal dismissal,
                    HttpContext http,
                    RemarkReviews reviews,
                    CancellationToken cancel
                ) => reviews.DismissAsync(remarkId, dismissal, http.User.Name(), cancel)
            )
            .WithSummary("Dismiss a remark with a reason; needs a manager or an engineer");
        edits
            .MapPost(
                "/remarks/{remarkId:int}/reopen",
                (int remarkId, RemarkReviews reviews, CancellationToken cancel) => reviews.ReopenAsync(remarkId, cancel)
            )
            .WithSummary("Put a reviewed remark back into the queue; needs a manager or an engineer");
        edits
            .MapPost(
                "/elements/{elementId:int}/safety-measures",
                (
                    int elementId,
                    NewSafetyMeasure made,
                    HttpContext http,
                    SafetyMeasures measures,
                    CancellationToken cancel
                ) => measures.RecordAsync(elementId, made, http.User.Name(), cancel)
            )
            .WithSummary("Record how an unsafe element was made safe, or review that; needs a manager or an engineer");
        edits
            .MapPost(
                "/elements/{elementId:int}/safety-measures/end",
                (
                    int elementId,
                    Withdrawal ending,
                    HttpContext http,
                    SafetyMeasures measures,
                    CancellationToken cancel
                ) => measures.EndAsync(elementId, ending, http.User.Name(), cancel)
            )
            .WithSummary("End the measure that stands; needs a manager or an engineer");
    }
}
