using System.Diagnostics;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AssetMonitor.Server.Pages;

/// <summary>A defect's grade as a sign and a word. That of a closed defect has no colour, and a derived one has no grade.</summary>
[HtmlTargetElement("severity-badge", TagStructure = TagStructure.WithoutEndTag)]
public sealed class SeverityBadge : TextTagHelper
{
    public DefectSeverity? Value { get; set; }
    public bool IsClosed { get; set; }
    public bool IsAssumed { get; set; }

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        (output.TagName, output.TagMode) = ("span", TagMode.StartTagAndEndTag);
        var style =
            Value is not { } severity ? "tag-label is-inferred"
            : IsAssumed ? "tag-label is-assumed"
            : IsClosed ? "tag-label"
            : "status-badge " + ClassOf(severity);
        output.Attributes.SetAttribute("class", style);
        output.Content.SetContent(
            Value is null ? T[$"from readings"]
            : IsAssumed ? T[$"{Labels.Of(Value)}, assumed"]
            : T[Value]
        );
    }

    private static string ClassOf(DefectSeverity severity) =>
        severity switch
        {
            DefectSeverity.Critical => "is-unsafe",
            DefectSeverity.Severe => "is-overdue",
            DefectSeverity.Moderate => "is-due",
            DefectSeverity.Minor => "is-incomplete",
            DefectSeverity.Gone => "is-ok",
            _ => throw new UnreachableException(),
        };
}
