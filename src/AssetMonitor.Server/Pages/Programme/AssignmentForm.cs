using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

/// <summary>What a manager gives when assigning an inspection, and may change later.</summary>
internal abstract class AssignmentForm : FormPage
{
    [BindProperty]
    public string? Inspector { get; set; }

    [BindProperty]
    public DateOnly? Date { get; set; }

    [BindProperty]
    public string? Note { get; set; }

    public IReadOnlyList<string> Inspectors { get; protected set; } = [];
}
