using System.Text.Json;
using System.Text.Json.Serialization;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>Gets access tokens by OAuth2's client credentials (RFC 6749, 4.4), and keeps one while it lasts.</summary>
internal sealed class MailTokens(MailSettings settings, OutboundProxy outbound, TimeProvider clock) : IDisposable
{
    private const int MaxReasonLength = 400;
    private static readonly TimeSpan Margin = TimeSpan.FromMinutes(5);

    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            Proxy = outbound.Proxy,
            UseProxy = outbound.Proxy is not null,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        }
    )
    {
        Timeout = TimeSpan.FromSeconds(settings.TimeoutSeconds),
        MaxResponseContentBufferSize = 1 << 20,
    };

    private Issued? kept;

    /// <exception cref="MailException">When none is issued.</exception>
    public async Task<string> GetAsync(CancellationToken cancel)
    {
        if (kept is { } issued && clock.UtcNow() < issued.RenewUtc)
            return issued.Token;

        try
        {
            return (kept = await AskAsync(cancel)).Token;
        }
        catch (Exception failure)
            when (failure is HttpRequestException or JsonException or TaskCanceledException
                && !cancel.IsCancellationRequested
            )
        {
            throw NotIssued(failure.Message);
        }
    }

    /// <summary>After a refusal: a new token may carry a permission that was granted since.</summary>
    public void Forget() => kept = null;

    public void Dispose() => http.Dispose();

    private static MailException NotIssued(string? reason) =>
        new(Message.Of($"No OAuth2 token was issued for mail: {Excerpt.Of(reason ?? "", MaxReasonLength)}"));

    private async Task<Issued> AskAsync(CancellationToken cancel)
    {
        using var form = new FormUrlEncodedContent(
            new Dictionary<string, string>
            {
                ["grant_type"] = "client_credentials",
                ["client_id"] = settings.ClientId!,
                ["client_secret"] = settings.ClientSecret!,
                ["scope"] = settings.Scope,
            }
        );
        using var response = await http.PostAsync(settings.TokenUrl, form, cancel);
        var answer =
            response.Content.Headers.ContentType?.MediaType == "application/json"
                ? await response.Content.ReadFromJsonAsync<Answer>(cancel)
                : null;
        return answer?.Token is { Length: > 0 } token
            ? new(token, clock.UtcNow().AddSeconds(answer.LifeSeconds) - Margin)
            : throw NotIssued(answer?.Description ?? answer?.Error ?? $"HTTP {(int)response.StatusCode}");
    }

    private sealed record Issued(string Token, DateTime RenewUtc);

    private sealed record Answer(
        [property: JsonPropertyName("access_token")] string? Token,
        [property: JsonPropertyName("expires_in")] int LifeSeconds,
        [property: JsonPropertyName("error")] string? Error,
        [property: JsonPropertyName("error_description")] string? Description
    );
}
