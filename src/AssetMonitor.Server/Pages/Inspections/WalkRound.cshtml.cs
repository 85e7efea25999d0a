using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>
/// The walk-round form. Its script holds the whole list and the draft, so that searching and paging need no connection.
/// </summary>
[Authorize(Policies.Inspector)]
internal sealed class WalkRoundModel(AppDb db, WalkRounds rounds, Text t) : PageModel
{
    /// <summary>The shares to tap. The last stands for any greater one, which tells a forecast no more.</summary>
    public static IReadOnlyList<int> StepsPct { get; } = [0, 1, 2, 5, 10, 20, 40, 60];

    public Task OnGetAsync(int structureId, CancellationToken cancel) =>
        db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);

    /// <param name="looks">As JSON, since a form may have only a thousand fields.</param>
    public async Task<IActionResult> OnPostAsync(
        int structureId,
        DateOnly? date,
        string? inspector,
        string? looks,
        Guid? draftKey,
        CancellationToken cancel
    )
    {
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        return await ScriptAnswer.OfAsync(t, async () =>
        {
            var day = date ?? throw FieldText.Refused($"Give the date.");
            var round = new WalkRound(day, ScriptAnswer.Read<DamageLook[]>(looks ?? "[]"), inspector)
            {
                DraftKey = draftKey,
            };
            var leftOut = await rounds.SaveFromFieldAsync(structureId, round, cancel);
            if (leftOut.Length == 0)
                return new object();

            var names = string.Join(", ", leftOut.Select(look => look.Element));
            return new
            {
                LeftOut = leftOut,
                Error = t[
                    $"These elements are archived, so their marks stay on this device: {names}. All other marks are stored. Send the walk-round again once a manager has restored the elements, or discard the remaining marks."
                ],
            };
        });
    }
}
