using System.Reflection;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Pages;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.AspNetCore.WebUtilities;

namespace AssetMonitor.Server.Tests.Browser.Forms;

/// <summary>The pages and their handlers of posts, as the server itself lists them.</summary>
internal sealed partial class PageHandlers
{
    private readonly (string Route, TemplateMatcher Matcher, CompiledPageActionDescriptor Page)[] pages;

    private PageHandlers(EndpointDataSource source) =>
        pages = [
            .. from endpoint in source.Endpoints.OfType<RouteEndpoint>()
            let page = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>()
            where page is not null
            let route = endpoint.RoutePattern.RawText!
            select (route, new TemplateMatcher(new(endpoint.RoutePattern), []), page),
        ];

    /// <summary>Each as its page and its name, such as "/Reports Approve".</summary>
    public IEnumerable<string> All =>
        pages.SelectMany(each => Posts(each.Page).Select(handler => NameOf(each.Page, handler))).Distinct();

    /// <summary>Of each page with the first of its records, and with none where it can do without.</summary>
    public IEnumerable<string> FirstAddresses =>
        pages
            .SelectMany(each => new[] { each.Route, OptionalId().Replace(each.Route, "") })
            .Select(route => "/" + Id().Replace(route, "1").ToLowerInvariant())
            .Distinct();

    public static Task<PageHandlers> OfAsync(TestHost host) =>
        host.UsingAsync<EndpointDataSource, PageHandlers>(source => Task.FromResult(new PageHandlers(source)));

    /// <summary>Null for an address of no page.</summary>
    public string? PageOf(string address) => Match(address)?.ViewEnginePath;

    public string HandlerOf(FormButton button) => NameOf(Match(button.Target)!, Handler(button));

    public bool IsRepeatable(FormButton button) =>
        Handler(button).MethodInfo.GetCustomAttribute<RepeatableAttribute>() is not null;

    private static IEnumerable<HandlerMethodDescriptor> Posts(CompiledPageActionDescriptor page) =>
        page.HandlerMethods.Where(handler => handler.HttpMethod == "Post");

    private static string NameOf(CompiledPageActionDescriptor page, HandlerMethodDescriptor handler) =>
        $"{page.ViewEnginePath} {handler.Name}".Trim();

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex Id();

    [GeneratedRegex(@"/\{[^}]*\?\}")]
    private static partial Regex OptionalId();

    // Routes with no parameters go first, since a matcher knows nothing of constraints.
    private CompiledPageActionDescriptor? Match(string address) =>
        pages
            .OrderBy(each => each.Route.Count('{'))
            .FirstOrDefault(each => each.Matcher.TryMatch(address.Split('?')[0], []))
            .Page;

    private HandlerMethodDescriptor Handler(FormButton button)
    {
        var name = QueryHelpers
            .ParseQuery(button.Target.Split('?').ElementAtOrDefault(1))
            .GetValueOrDefault("handler")
            .FirstOrDefault();
        return Posts(Match(button.Target)!).SingleOrDefault(handler => handler.Name == name)
            ?? throw new InvalidOperationException($"No handler takes {button.Target}.");
    }
}
