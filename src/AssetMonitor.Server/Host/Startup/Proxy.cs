using System.Net;
using Microsoft.AspNetCore.HttpOverrides;

namespace AssetMonitor.Server.Host.Startup;

/// <summary>Running behind a reverse proxy, and under the path of the public address.</summary>
internal static class Proxy
{
    public static void UseProxy(this WebApplication app, HostingSettings settings)
    {
        // Loopback is trusted from the start.
        var forwarded = new ForwardedHeadersOptions
        {
            ForwardedHeaders =
                ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
        };
        foreach (var text in (settings.TrustedProxies ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            forwarded.KnownIPNetworks.Add(
                IPAddress.TryParse(text, out var address) ? new(address, address.GetAddressBytes().Length * 8)
                : System.Net.IPNetwork.TryParse(text, out var network) ? network
                : throw new InputException(
                    "Hosting:TrustedProxies",
                    Message.Of($"\"{text}\" is not an address or a network: write it like 10.0.0.0/8.")
                )
            );
        }

        app.UseForwardedHeaders(forwarded);
        if (string.IsNullOrEmpty(settings.PublicUrl))
            return;

        var isValid =
            Uri.TryCreate(settings.PublicUrl, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", Query: "" };
        InputGuard.Require(
            isValid,
            "Hosting:PublicUrl",
            $"Give an address that starts with https:// or http://, with no user name in it."
        );
        var prefix = PathString.FromUriComponent(url!.AbsolutePath.TrimEnd('/'));

        // Some proxies pass the prefix on and some take it off.
        app.Use(
            (context, next) =>
            {
                // Whatever a proxy has left out, a browser must not be sent to http, nor get a cookie that goes there.
                if (url.Scheme == Uri.UriSchemeHttps)
                    (context.Request.Scheme, context.Request.Host) = (url.Scheme, new(url.Authority));
                context.Request.PathBase = prefix;
                if (context.Request.Path.StartsWithSegments(prefix, out var rest))
                    context.Request.Path = rest.HasValue ? rest : "/";
                return next(context);
            }
        );
    }
}
