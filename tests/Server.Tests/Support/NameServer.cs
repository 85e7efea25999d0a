using System.Net.Sockets;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>Answers every DNS question on a loopback port with the same IPv4 addresses (RFC 1035, 4.1).</summary>
internal sealed class NameServer : IDisposable
{
    private readonly UdpClient socket = new(new IPEndPoint(IPAddress.Loopback, 0));

    public NameServer() => _ = AnswerAsync();

    public string[] Addresses { get; set; } = [];

    public string Address => $"{socket.Client.LocalEndPoint}";

    public void Dispose() => socket.Dispose();

    private static byte[] RecordOf(string address)
    {
        byte[] nameOfQuestion = [0xC0, 12],
            typeAndClass = [0, 1, 0, 1],
            tenMinutes = [0, 0, 2, 88],
            length = [0, 4];
        return
        [
            .. nameOfQuestion,
            .. typeAndClass,
            .. tenMinutes,
            .. length,
            .. IPAddress.Parse(address).GetAddressBytes(),
        ];
    }

    private async Task AnswerAsync()
    {
        while (true)
        {
            var asked = await socket.ReceiveAsync();
            var addresses = Addresses;
            byte[] flags = [0x81, 0x80],
                counts = [0, 1, 0, (byte)addresses.Length, 0, 0, 0, 0];
            byte[] answer =
            [
                .. asked.Buffer[..2],
                .. flags,
                .. counts,
                .. asked.Buffer[12..],
                .. addresses.SelectMany(RecordOf),
            ];
            await socket.SendAsync(answer, asked.RemoteEndPoint);
        }
    }
}
