using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Platform.Mailing;

/// <summary>Connects and signs in without sending: at start-up, and each minute while that fails.</summary>
[Queue(Mailer.Queue)]
internal sealed partial class MailCheckJob(
    Mailer mailer,
    MailConnection connection,
    PartLog parts,
    ILogger<MailCheckJob> log
) : IJob
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        if (!mailer.IsSetUp)
        {
            await parts.NoteAsync(Part.Mail, null, cancel);
            await parts.NoteAsync(Part.MailSending, null, cancel);
            return;
        }

        try
        {
            await connection.SendAsync(null, cancel);
        }
        catch (MailException failure)
        {
            LogFailure(failure.Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Mail cannot be sent. {Cause}")]
    private partial void LogFailure(string cause);
}
