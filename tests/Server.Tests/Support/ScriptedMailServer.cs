using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>An SMTP server on loopback for what <see cref="MailServer"/> cannot do: TLS, XOAUTH2, refusals and silence.</summary>
internal sealed class ScriptedMailServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> clients = [];

    public ScriptedMailServer()
    {
        listener.Start();
        _ = AcceptAsync();
    }

    /// <summary>With one, it speaks TLS: from the start, or after STARTTLS.</summary>
    public X509Certificate2? Certificate { get; init; }

    public bool UsesStartTls { get; init; }

    public bool IsSilent { get; set; }

    /// <summary>Its answer to a command, or to "." for a whole message. Null gives the usual one.</summary>
    public Func<string, string?> Answer { get; set; } = _ => null;

    public ConcurrentQueue<string> Commands { get; } = [];

    public int ConnectionCount => clients.Count;

    public int MessageCount => Commands.Count(command => command == ".");

    public Dictionary<string, string?> Settings =>
        new()
        {
            ["Mail:Host"] = "127.0.0.1",
            ["Mail:Port"] = $"{((IPEndPoint)listener.LocalEndpoint).Port}",
            ["Mail:Security"] =
                Certificate is null ? "None"
                : UsesStartTls ? "StartTls"
                : "SslOnConnect",
        };

    public void Dispose()
    {
        listener.Dispose();
        foreach (var client in clients)
            client.Dispose();
    }

    private static string UsualAnswer(string command) =>
        command.Split(' ')[0] switch
        {
            "EHLO" => "250-localhost\r\n250-STARTTLS\r\n250 AUTH XOAUTH2",
            "STARTTLS" => "220 Go ahead",
            "AUTH" => "235 Accepted",
            "DATA" => "354 Go ahead",
            "QUIT" => "221 Bye",
            _ => "250 OK",
        };

    private async Task AcceptAsync()
    {
        while (true)
        {
            var client = await listener.AcceptTcpClientAsync();
            clients.Add(client);
            if (!IsSilent)
                _ = ServeAsync(client);
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using (client)
        {
            var stream =
                Certificate is null || UsesStartTls ? client.GetStream() : await SecuredAsync(client.GetStream());
            await stream.WriteAsync("220 localhost\r\n"u8.ToArray());
            if (await TalkAsync(stream))
                await TalkAsync(await SecuredAsync(stream));
        }
    }

    /// <returns>Whether the talk goes on under TLS.</returns>
    private async Task<bool> TalkAsync(Stream stream)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        for (var isInMessage = false; await reader.ReadLineAsync() is { } line; )
        {
            if (isInMessage && line != ".")
                continue;
            Commands.Enqueue(line);
            await stream.WriteAsync(Encoding.UTF8.GetBytes($"{Answer(line) ?? UsualAnswer(line)}\r\n"));
            isInMessage = line == "DATA";
            if (line == "STARTTLS")
                return true;
        }

        return false;
    }

    private async Task<Stream> SecuredAsync(Stream stream)
    {
        var secured = new SslStream(stream);
        await secured.AuthenticateAsServerAsync(
            new SslServerAuthenticationOptions
            {
                ServerCertificateContext = SslStreamCertificateContext.Create(Certificate!, [], offline: true),
            }
        );
        return secured;
    }
}
