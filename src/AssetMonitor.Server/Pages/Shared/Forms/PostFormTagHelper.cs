using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AssetMonitor.Server.Pages;

/// <summary>Gives every form that a browser posts an address of its own, and an id for this showing of it.</summary>
[HtmlTargetElement("form", Attributes = "[method=post]")]
public sealed class PostFormTagHelper : TagHelper
{
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        // Scripts send these, and have keys of their own against repeats.
        if (output.Attributes.ContainsName("data-draft"))
            return;

        // With no action it would go to the page's address, which after a refusal names another form's handler.
        // The framework writes that same address into a form whose only attribute of its own is asp-antiforgery.
        var namesItsAddress = context.AllAttributes.Any(attribute =>
            attribute.Name == "action"
            || (attribute.Name.StartsWith("asp-", StringComparison.Ordinal) && attribute.Name != "asp-antiforgery")
        );
        if (!namesItsAddress)
            output.Attributes.SetAttribute("action", ViewContext.HttpContext.Request.AddressWithoutHandler());
        output.PostContent.AppendHtml(
            $"<input type=\"hidden\" name=\"{Submission.IdField}\" value=\"{Secrets.Create()}\">"
        );
    }
}
