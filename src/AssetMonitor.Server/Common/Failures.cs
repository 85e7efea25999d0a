using System.Data.Common;

namespace AssetMonitor.Server.Common;

/// <summary>What pages, routes and commands alike say of a failure that is not the input's.</summary>
internal static class Failures
{
    // Of PostgreSQL's other codes, those of the classes 08 and 57P tell of a lost connection.
    private const string IdleTooLong = "25P03";

    public static Message TooManyRequests => Message.Of($"Too many requests. Wait a minute, and try again.");

    /// <summary>
    /// Says what a failure of the database means for the sender. The driver's own words go to the log alone.
    /// </summary>
    public static Message? OfStorage(Exception? failure) =>
        failure switch
        {
            null => null,
            DbException { SqlState: DatabaseBusyException.LockNotAvailable } => Message.Of(
                $"Nothing was stored, because another change has locked these records for too long. The cause may be a large import, or a server that has hung. Try again in a minute."
            ),
            DbException { SqlState: IdleTooLong } => Message.Of(
                $"The server stalled in the middle of this change, so the database undid the change. Try again."
            ),
            DbException { SqlState: null, IsTransient: true }
            or DbException { SqlState: ['0', '8', ..] or ['5', '7', 'P', ..] } => Message.Of(
                $"The database does not answer, so this may not have been stored. What was stored before is safe, and it does no harm to send a file again."
            ),
            DbException => Message.Of(
                $"The database failed, so this may not have been stored. Its disk may be full. What was stored before is safe, and it does no harm to send a file again."
            ),
            _ => OfStorage(failure.InnerException),
        };
}
