namespace AssetMonitor.Server.Pages;

/// <summary>Marks a request whose form was refused, for the parts that all pages share.</summary>
/// <param name="IsConflict">Someone else had changed the record.</param>
internal sealed record FormRefusal(bool IsConflict)
{
    public static FormRefusal? Of(HttpContext context) => context.Items[typeof(FormRefusal)] as FormRefusal;

    public void NoteIn(HttpContext context) => context.Items[typeof(FormRefusal)] = this;
}
