using System.Diagnostics;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Protocol;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>The connection failed or was refused, for a cause that an administrator can act on.</summary>
internal sealed class BrokerException(Message cause) : Exception(cause.ToString())
{
    public Message Cause => cause;
}

/// <summary>One connection to the broker. Each of its methods throws a <see cref="BrokerException"/> once it is lost.</summary>
internal sealed class BrokerConnection(MqttSettings settings, TimeProvider clock) : IAsyncDisposable
{
    private const int MostTopicsNamed = 5;

    // Some brokers take no more in one request.
    private const int TopicsPerRequest = 8;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan LongestCatchingUp = TimeSpan.FromMinutes(1);

    private readonly IMqttClient client = new MqttClientFactory().CreateMqttClient();
    private readonly BrokerOptions options = new(settings);
    private readonly Stopwatch age = new();
    private readonly Dictionary<string, MqttClientSubscribeResultCode> answersByTopic = [];
    private readonly Channel<BrokerMessage> arrived =
        System.Threading.Channels.Channel.CreateUnbounded<BrokerMessage>();
    private volatile bool isCatchingUp = true;

    private string Address => $"{settings.Host}:{settings.PortInForce}";

    public async Task OpenAsync(CancellationToken cancel)
    {
        client.ApplicationMessageReceivedAsync += delivery =>
        {
            delivery.AutoAcknowledge = false;
            arrived.Writer.TryWrite(new(delivery, clock.UtcNow(), isCatchingUp && age.Elapsed < LongestCatchingUp));
            return Task.CompletedTask;
        };
        client.DisconnectedAsync += ended =>
        {
            arrived.Writer.TryComplete(new BrokerException(CauseOf(ended)));
            return Task.CompletedTask;
        };

        var (built, result) = (options.Build(), default(MqttClientConnectResult)!);
        await TalkAsync(async timeout => result = await client.ConnectAsync(built, timeout), cancel);
        if (result.ResultCode != MqttClientConnectResultCode.Success)
            throw new BrokerException(CauseOf(result.ResultCode));
        age.Start();
        if (!result.IsSessionPresent)
            isCatchingUp = false;
    }

    /// <summary>Subscribes to those that are new, and gives up any others.</summary>
    /// <returns>What the broker has refused, or null.</returns>
    public async Task<Message?> SubscribeAsync(HashSet<string> topics, bool retriesRefused, CancellationToken cancel)
    {
        foreach (var topic in answersByTopic.Keys.Except(topics).ToArray())
            await UnsubscribeAsync(topic, cancel);
        var wanted = topics.Where(topic =>
            !answersByTopic.TryGetValue(topic, out var answer) || (retriesRefused && !IsGranted(answer))
        );
        foreach (var some in wanted.ToArray().Chunk(TopicsPerRequest))
            await TalkAsync(timeout => RequestAsync(some, timeout), cancel);

        string[] refused =
        [
            .. answersByTopic.Where(each => !IsGranted(each.Value)).Select(each => $"{each.Key} ({each.Value})"),
        ];
        return refused.Length == 0
            ? null
            : Message.Of(
                $"Topics that the broker does not grant at QoS 1: {refused.Length}, such as {string.Join(", ", refused.Take(MostTopicsNamed))}."
            );
    }

    /// <returns>Those that have come, in their order. None after a short wait.</returns>
    public async Task<List<BrokerMessage>> ReceiveAsync(CancellationToken cancel)
    {
        using var wait = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        wait.CancelAfter(LongestWait);
        try
        {
            await arrived.Reader.WaitToReadAsync(wait.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            isCatchingUp = false;
        }

        var messages = new List<BrokerMessage>();
        while (messages.Count < BrokerOptions.MostUnacknowledged && arrived.Reader.TryRead(out var message))
            messages.Add(message);
        return messages;
    }

    /// <summary>Call once they are stored.</summary>
    public async Task AcknowledgeAsync(List<BrokerMessage> messages, CancellationToken cancel)
    {
        foreach (var message in messages)
            await TalkAsync(message.AcknowledgeAsync, cancel);

        // The session outlives the gauges that it was subscribed for.
        foreach (var topic in messages.Select(message => message.Topic).Except(answersByTopic.Keys).ToArray())
            await UnsubscribeAsync(topic, cancel);
    }

    public async ValueTask DisposeAsync()
    {
        await client.TryDisconnectAsync();
        client.Dispose();
    }

    private static bool IsGranted(MqttClientSubscribeResultCode answer) =>
        answer is MqttClientSubscribeResultCode.GrantedQoS1 or MqttClientSubscribeResultCode.GrantedQoS2;

    private async Task RequestAsync(string[] topics, CancellationToken cancel)
    {
        var request = new MqttClientSubscribeOptionsBuilder();
        foreach (var topic in topics)
            request.WithTopicFilter(topic, MqttQualityOfServiceLevel.AtLeastOnce);
        foreach (var answer in (await client.SubscribeAsync(request.Build(), cancel)).Items)
            answersByTopic[answer.TopicFilter.Topic] = answer.ResultCode;
    }

    private Task UnsubscribeAsync(string topic, CancellationToken cancel)
    {
        answersByTopic.Remove(topic);
        return TalkAsync(timeout => client.UnsubscribeAsync(topic, timeout), cancel);
    }

    // MQTTnet applies its own timeout only where it is given no token.
    private async Task TalkAsync(Func<CancellationToken, Task> talk, CancellationToken cancel)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timeout.CancelAfter(BrokerOptions.Timeout);
        try
        {
            await talk(timeout.Token);
        }
        catch (Exception failure) when (!cancel.IsCancellationRequested)
        {
            throw new BrokerException(
                options.CertificateFault is { } fault
                    ? Message.Of(
                        $"The certificate of the broker at {Address} is not trusted ({fault}). It must name that host, and come from an authority in Mqtt:CaFile or the system's."
                    )
                : timeout.IsCancellationRequested ? Message.Of($"The broker at {Address} does not answer.")
                : Lost(failure.GetBaseException().Message)
            );
        }
    }

    private Message CauseOf(MqttClientConnectResultCode refusal) =>
        refusal is MqttClientConnectResultCode.BadUserNameOrPassword or MqttClientConnectResultCode.NotAuthorized
            ? Message.Of(
                $"The broker at {Address} refused the user or the password. Check Mqtt:User and Mqtt:Password."
            )
            : Message.Of($"The broker at {Address} refused the connection ({refusal.ToString()}).");

    private Message CauseOf(MqttClientDisconnectedEventArgs ended) =>
        ended.Reason == MqttClientDisconnectReason.SessionTakenOver
            ? Message.Of($"Another program has connected to the broker as {settings.ClientId}. Change Mqtt:ClientId.")
            : Lost(ended.Exception?.GetBaseException().Message ?? $"{ended.Reason}");

    private Message Lost(string cause) =>
        Message.Of($"There is no connection to the broker at {Address} ({cause}). The server keeps trying to connect.");
}
