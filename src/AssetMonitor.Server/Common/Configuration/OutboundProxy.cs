using System.Net;

namespace AssetMonitor.Server.Common;

/// <summary>The way to public services from a network that allows no direct one.</summary>
internal sealed class OutboundProxy(HostingSettings settings)
{
    /// <summary>Null when none is set.</summary>
    public WebProxy? Proxy { get; } = Parse(settings);

    private static WebProxy? Parse(HostingSettings settings)
    {
        if (string.IsNullOrWhiteSpace(settings.OutboundProxy))
            return null;
        if (
            !Uri.TryCreate(settings.OutboundProxy, UriKind.Absolute, out var url)
            || url is not { Scheme: "http" or "https" }
        )
            throw new InputException(
                "Hosting:OutboundProxy",
                Message.Of($"Give an address that starts with https:// or http://.")
            );

        // Without the password, since failures quote the address.
        var proxy = new WebProxy($"{url.Scheme}://{url.Authority}");
        if (url.UserInfo.Split(':', 2) is [var name, var password])
            proxy.Credentials = new NetworkCredential(Uri.UnescapeDataString(name), Uri.UnescapeDataString(password));
        return proxy;
    }
}
