namespace AssetMonitor.Server.Pages;

/// <param name="Covers">How the names of the other pages that belong to it begin.</param>
internal sealed record MenuLink(Message Label, string Page, string[]? Covers = null)
{
    public Role LeastRole { get; init; } = Role.Viewer;
    public bool ShowsUnread { get; init; }
}

/// <param name="Label">Null for a link that stands by itself.</param>
internal sealed record MenuGroup(Message? Label, params MenuLink[] Links);

/// <summary>The header's menu, grouped by what a user comes to do.</summary>
internal static class MainMenu
{
    public static readonly MenuGroup[] Groups =
    [
        new(null, new MenuLink(Message.Of($"Overview"), "/Index", ["/Today"])),
        new(
            Message.Of($"Respond"),
            new(Message.Of($"Alerts"), "/Alerts/List", ["/Alerts/"]) { ShowsUnread = true },
            new(Message.Of($"Defects"), "/Defects/List", ["/Defects/"]),
            new(Message.Of($"Reviews"), "/Defects/Remarks"),
            new(Message.Of($"Gauges"), "/Gauges/List", ["/Gauges/", "/Loggers/"])
        ),
        new(
            Message.Of($"Inspect"),
            new(Message.Of($"Upload"), "/Imports/Upload", ["/Imports/"]) { LeastRole = Role.Inspector },
            new(Message.Of($"Field app"), "/Inspections/App", ["/Inspections/"]) { LeastRole = Role.Inspector },
            new(Message.Of($"Programme"), "/Programme/Visits", ["/Programme/", "/NextSurvey"]),
            new(Message.Of($"Compliance"), "/Programme/Compliance")
        ),
        new(
            Message.Of($"Plan"),
            new(Message.Of($"Plans"), "/Planning/Plan", ["/Planning/"]),
            new(Message.Of($"Works"), "/Planning/Works", ["/Planning/Work", "/Planning/NewWork"]),
            new(Message.Of($"All that falls due"), "/Planning/Due")
        ),
        new(
            Message.Of($"Analyse"),
            new(Message.Of($"Track record"), "/TrackRecord"),
            new(Message.Of($"Calculators"), "/Calculators", ["/Calculator"]),
            new(Message.Of($"Export"), "/Exports")
        ),
        new(
            null,
            new MenuLink(
                Message.Of($"Assets"),
                "/Assets/Sites",
                ["/Assets/", "/Structure", "/Element", "/Famil", "/Mix"]
            )
        ),
        new(null, new MenuLink(Message.Of($"Settings"), "/Settings/Notifications", ["/Settings/"])),
    ];

    /// <summary>The link that a page belongs to. Where several cover it, the closest match counts.</summary>
    public static MenuLink? LinkOf(string page) =>
        (
            from link in Groups.SelectMany(each => each.Links)
            from start in (link.Covers ?? []).Append(link.Page)
            where page.StartsWith(start, StringComparison.Ordinal)
            orderby start.Length descending
            select link
        ).FirstOrDefault();
}
