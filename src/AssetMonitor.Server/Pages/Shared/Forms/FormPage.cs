using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>
/// A page whose form can be refused: it is then shown again, with the reasons and with what was typed.
/// </summary>
internal abstract class FormPage : PageModel
{
    public IReadOnlyList<InputProblem> Problems { get; protected set; } = [];

    protected async Task<IActionResult> AttemptAsync(
        Func<Task<IActionResult>> act,
        Func<Task<IActionResult>>? showAgain = null
    )
    {
        try
        {
            foreach (var (field, entry) in ModelState)
                InputGuard.Require(entry.Errors.Count == 0, field, $"\"{entry.AttemptedValue}\" is not a valid value.");
            return await act();
        }
        catch (Exception refusal) when (refusal is InputException or EditConflictException)
        {
            // What was refused may have been half made, and the page must not show that.
            HttpContext.RequestServices.GetRequiredService<AppDb>().ChangeTracker.Clear();
            Problems = (refusal as InputException)?.Problems ?? [new("", EditConflictException.Explanation)];
            new FormRefusal(IsConflict: refusal is EditConflictException).NoteIn(HttpContext);
            return showAgain is null ? Page() : await showAgain();
        }
    }

    /// <summary>Makes a change and shows the page afresh.</summary>
    protected Task<IActionResult> ChangeAsync(Func<Task> change, Func<Task<IActionResult>> showAgain) =>
        AttemptAsync(
            async () =>
            {
                await change();
                return RedirectToPage();
            },
            showAgain
        );
}
