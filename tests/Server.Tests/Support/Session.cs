using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>Pages and forms over plain HTTP, with cookies, for what needs no browser.</summary>
internal sealed class Session(string address) : IDisposable
{
    private string antiforgery = "";

    public CookieContainer Cookies { get; } = new();

    public HttpClient Http =>
        field ??= new(
            new HttpClientHandler
            {
                AllowAutoRedirect = false,
                UseProxy = false,
                CookieContainer = Cookies,
            }
        )
        {
            BaseAddress = new(address),
        };

    /// <summary>Where the last answer redirected to.</summary>
    public string? Location { get; private set; }

    public static async Task<Session> OfAsync(TestHost host, string email)
    {
        var session = new Session(host.Address);
        Assert.Equal(HttpStatusCode.Redirect, (await session.SignInAsync(email)).Status);
        await session.GetAsync("/");
        return session;
    }

    public async Task<Answer> SignInAsync(string email, string password = TestHost.Password)
    {
        await GetAsync("/account/sign-in");
        return await PostAsync("/account/sign-in", ("email", email), ("password", password));
    }

    public Task<Answer> GetAsync(string path) => SendAsync(new(HttpMethod.Get, path));

    /// <summary>With the antiforgery token of the last page that had one.</summary>
    public Task<Answer> PostAsync(string path, params (string Name, string Value)[] fields) =>
        SendAsync(
            new(HttpMethod.Post, path)
            {
                Content = new FormUrlEncodedContent(
                    fields
                        .Append((Name: "__RequestVerificationToken", Value: antiforgery))
                        .Select(field => KeyValuePair.Create(field.Name, field.Value))
                ),
            }
        );

    public void Dispose() => Http.Dispose();

    private async Task<Answer> SendAsync(HttpRequestMessage request)
    {
        using var response = await Http.SendAsync(request, Cancel);
        var body = await response.Content.ReadAsStringAsync(Cancel);
        if (Regex.Match(body, "__RequestVerificationToken\"[^>]*value=\"([^\"]+)") is { Success: true } token)
            antiforgery = token.Groups[1].Value;
        Location = response.Headers.Location?.OriginalString;
        return new(response.StatusCode, body);
    }
}
