using AssetMonitor.Server.Features.Forecasts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class TrackRecordPage(AppDb db, TrackRecordReader reader) : PageModel
{
    private const int SurveysPerPage = 15;

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    /// <summary>It narrows only the list of surveys.</summary>
    [BindProperty(SupportsGet = true)]
    public Quantity? Quantity { get; set; }

    public Dictionary<int, string> Sites { get; private set; } = [];
    public TrackRecordView Record { get; private set; } = null!;
    public Paged<ScoredSurveyView> Surveys { get; private set; } = null!;

    public static string ToneOf(TrackVerdict verdict) =>
        verdict switch
        {
            TrackVerdict.Worse => "is-overdue",
            TrackVerdict.Scattered => "is-due",
            TrackVerdict.Unclear or TrackVerdict.TooFew => "is-incomplete",
            TrackVerdict.Better or TrackVerdict.AsForecast => "is-ok",
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    public async Task OnGetAsync(int? p, CancellationToken cancel)
    {
        Sites = await db.Sites.NamesAsync(cancel);
        Record = await reader.ReadAsync(SiteId, cancel);
        Surveys = await reader.SurveysAsync(SiteId, Quantity, p, SurveysPerPage, cancel);
    }
}
