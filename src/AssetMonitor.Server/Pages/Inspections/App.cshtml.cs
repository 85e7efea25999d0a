using AssetMonitor.Server.Features.Programme;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>The field app's first screen. Its page holds nothing of any user, so that a phone can keep it.</summary>
[Authorize(Policies.Inspector)]
internal sealed class AppModel(IAntiforgery antiforgery, FieldAssignments assignments) : PageModel
{
    public IActionResult OnGet() => Page();

    public async Task<IActionResult> OnGetAssignedAsync(CancellationToken cancel) =>
        new JsonResult(await assignments.OfAsync(User.Id(), cancel), ApiJson.Options);

    /// <summary>The token holds for this user alone, so one user's work can never go in under another's name.</summary>
    public IActionResult OnGetSession() =>
        new JsonResult(
            new
            {
                UserId = User.Id(),
                Name = User.Name(),
                Token = antiforgery.GetAndStoreTokens(HttpContext).RequestToken,
            }
        );
}
