using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using MQTTnet;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>A message that has come, and is not yet acknowledged.</summary>
/// <param name="mayHaveWaited">Whether it may have been published while no node was connected.</param>
internal sealed class BrokerMessage(
    MqttApplicationMessageReceivedEventArgs delivery,
    DateTime receivedUtc,
    bool mayHaveWaited
)
{
    public string Topic => delivery.ApplicationMessage.Topic;
    public byte[] Payload { get; } = delivery.ApplicationMessage.Payload.ToArray();
    public DateTime ReceivedUtc => receivedUtc;
    public bool MayHaveWaited => mayHaveWaited;

    /// <summary>The broker's copy of an old message, which it sends for each new subscription.</summary>
    public bool IsRetained => delivery.ApplicationMessage.Retain;

    /// <summary>The broker has sent it before, and got no acknowledgement.</summary>
    public bool IsRedelivered => delivery.ApplicationMessage.Dup;

    /// <summary>The same when it is redelivered, since it then keeps its packet's number.</summary>
    public string Hash =>
        field ??= Convert.ToBase64String(
            SHA256.HashData([.. Encoding.UTF8.GetBytes($"{delivery.PacketIdentifier} {Topic}\0"), .. Payload])
        );

    public Task AcknowledgeAsync(CancellationToken cancel) => delivery.AcknowledgeAsync(cancel);
}
