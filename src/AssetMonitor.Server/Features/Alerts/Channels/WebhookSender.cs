using System.Net;
using System.Net.Sockets;
using System.Text;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Posts JSON to an address that <see cref="WebhookGuard"/> allows.</summary>
internal sealed class WebhookSender(AlertSettings settings, OutboundProxy outbound, TimeProvider clock) : IDisposable
{
    private const int MaxAnswerLength = 4096;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(15);

    // The proxy looks the names up, so it is the proxy's own rules that guard this way.
    private readonly HttpClient? proxied = outbound.Proxy is null
        ? null
        : new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                Proxy = outbound.Proxy,
            }
        );

    // The addresses that are checked are the ones connected to, so a name cannot change its answer in between.
    private readonly HttpClient direct = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
            ConnectCallback = async (context, cancel) =>
            {
                var addresses = await Dns.GetHostAddressesAsync(context.DnsEndPoint.Host, cancel);
                foreach (var address in addresses)
                {
                    if (WebhookGuard.RefusalOf(address, settings.AllowPrivateWebhooks) is { } refusal)
                        throw new DeliveryException(refusal);
                }

                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
                try
                {
                    await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancel);
                    return new NetworkStream(socket, ownsSocket: true);
                }
                catch
                {
                    socket.Dispose();
                    throw;
                }
            },
        }
    );

    /// <exception cref="DeliveryException">When no answer comes.</exception>
    public Task<ReceiverAnswer> PostAsync(
        string url,
        string json,
        IReadOnlyDictionary<string, string> headers,
        CancellationToken cancel
    ) => PostAsync(direct, url, json, headers, cancel);

    /// <summary>The same for a public service, which may lie beyond a proxy.</summary>
    public Task<ReceiverAnswer> PostOutsideAsync(string url, string json, CancellationToken cancel) =>
        PostAsync(proxied ?? direct, url, json, new Dictionary<string, string>(), cancel);

    public void Dispose()
    {
        direct.Dispose();
        proxied?.Dispose();
    }

    // The status has come, and stands even if the rest never does.
    private static async Task<string> StartOfAsync(HttpContent content, CancellationToken cancel)
    {
        try
        {
            using var reader = new StreamReader(await content.ReadAsStreamAsync(cancel));
            var text = new char[MaxAnswerLength];
            return new(text, 0, await reader.ReadBlockAsync(text, cancel));
        }
        catch (Exception failure) when (failure is IOException or OperationCanceledException)
        {
            return "";
        }
    }

    private async Task<ReceiverAnswer> PostAsync(
        HttpClient http,
        string url,
        string json,
        IReadOnlyDictionary<string, string> headers,
        CancellationToken cancel
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, url);
        request.Content = new StringContent(json, Encoding.UTF8, "application/json");
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(LongestWait);
        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, limit.Token);
            var asked = response.Headers.RetryAfter;
            var pause = asked?.Delta ?? asked?.Date - (response.Headers.Date ?? clock.GetUtcNow());
            return new((int)response.StatusCode, await StartOfAsync(response.Content, limit.Token), pause);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new DeliveryException(
                Message.Of($"The receiver did not answer within {LongestWait.TotalSeconds} s.")
            );
        }
        catch (HttpRequestException failure)
        {
            // HttpClient wraps what the guard of its connection throws, and a certificate's fault.
            var root = failure.GetBaseException();
            throw root as DeliveryException ?? new(Message.Of($"The receiver cannot be reached: {root.Message}"));
        }
    }
}
