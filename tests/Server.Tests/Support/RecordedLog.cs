using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>The warnings and errors that a host logs, each with its exception and stack.</summary>
internal sealed class RecordedLog : ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<string> entries = [];

    public string Text => string.Join('\n', entries);

    public static async Task<RecordedLog> OfAsync(TestHost host)
    {
        var log = new RecordedLog();
        await host.UsingAsync<ILoggerFactory>(factory =>
        {
            factory.AddProvider(log);
            return Task.CompletedTask;
        });
        return log;
    }

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (IsEnabled(logLevel))
            entries.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");
    }

    public void Dispose() { }
}
