namespace AssetMonitor.Server.Pages;

/// <summary>What the error page is to say, where more is known than a status code.</summary>
internal sealed record ErrorCause(Message Why)
{
    /// <summary>The page that leads on, and the text of its link.</summary>
    public (string Page, Message Label)? Next { get; init; }

    public static ErrorCause? Of(HttpContext context) => context.Items[typeof(ErrorCause)] as ErrorCause;

    public void NoteIn(HttpContext context) => context.Items[typeof(ErrorCause)] = this;
}
