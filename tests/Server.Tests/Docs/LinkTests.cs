using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Docs;

[Trait("Runs", "once")]
public sealed partial class LinkTests
{
    [Fact]
    public void Every_relative_link_in_the_manual_leads_to_a_file_and_a_heading()
    {
        var links = Directory
            .GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories)
            .Append(Path.Combine(Repository.Root, "README.md"))
            .SelectMany(page => RelativeLinksIn(page).Select(target => (Page: page, Target: target)))
            .ToArray();

        var broken = links
            .Where(link => !LeadsSomewhere(link.Page, link.Target))
            .Select(link => $"{Path.GetRelativePath(Repository.Root, link.Page)}: {link.Target}")
            .ToArray();

        Assert.Contains(links, link => link.Target.Contains('#'));
        Assert.True(broken.Length == 0, $"These links lead nowhere:\n{string.Join('\n', broken)}");
    }

    private static IEnumerable<string> RelativeLinksIn(string page) =>
        Link()
            .Matches(InlineCode().Replace(TextOutsideCodeBlocks(page), ""))
            .Select(link => link.Groups["target"].Value)
            .Where(target => !Scheme().IsMatch(target));

    private static bool LeadsSomewhere(string page, string target)
    {
        var parts = Uri.UnescapeDataString(target).Split('#', 2);
        var path = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        return parts is [_, var anchor] ? File.Exists(path) && AnchorsOf(path).Contains(anchor) : Path.Exists(path);
    }

    // GitHub's rule: lower case, no punctuation, hyphens for spaces, and a number after each repeat.
    private static IEnumerable<string> AnchorsOf(string page) =>
        Heading()
            .Matches(TextOutsideCodeBlocks(page))
            .Select(heading => Link().Replace(heading.Groups["title"].Value.Trim(), "${text}"))
            .GroupBy(title => Punctuation().Replace(title.ToLowerInvariant(), "").Replace(' ', '-'))
            .SelectMany(same => same.Select((_, index) => index == 0 ? same.Key : $"{same.Key}-{index}"));

    private static string TextOutsideCodeBlocks(string page) => CodeBlock().Replace(File.ReadAllText(page), "");

    [GeneratedRegex(@"\[(?<text>[^\]]*)\]\((?<target>[^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^[a-z]+:")]
    private static partial Regex Scheme();

    [GeneratedRegex("^#+ (?<title>.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("^```.*?^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"`[^`\n]*`")]
    private static partial Regex InlineCode();
}
