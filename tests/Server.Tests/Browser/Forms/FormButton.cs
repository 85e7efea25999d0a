using Cookie = Microsoft.Playwright.Cookie;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>A button that sends a form, or a form that sends itself.</summary>
/// <param name="Name">Its page and what it does, with no ids.</param>
/// <param name="IsMain">It does what the form's fields are for, as Save does and Archive does not.</param>
internal sealed record FormButton(
    string Name,
    string Target,
    bool IsPost,
    bool IsMain,
    bool HasRevision,
    bool HasFields
);

/// <summary>What is stored, and the cookies that go with it.</summary>
internal sealed record Situation(StoredState Stored, Cookie[] Cookies);

/// <summary>How to get to a button.</summary>
/// <param name="Steps">The buttons to press first, where it shows only in the answer to another form.</param>
internal sealed record FormRoute(Situation Situation, string Address, FormButton[] Steps, FormButton Button);

/// <summary>The page that a form led to.</summary>
/// <param name="IsPosted">It is the form's own answer, and no page that the answer led on to.</param>
internal sealed record FormOutcome(string Address, bool IsPosted, bool IsRefused, string Text, string Complaint)
{
    public int Status { get; init; }
}
