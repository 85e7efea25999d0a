using System.Data.Common;

namespace AssetMonitor.Data;

/// <summary>A writer's turn did not come in time. It has written nothing.</summary>
internal sealed class DatabaseBusyException() : DbException("Another writer has held these records for too long.")
{
    /// <summary>PostgreSQL's code for a lock that was not granted in time.</summary>
    public const string LockNotAvailable = "55P03";

    public override string SqlState => LockNotAvailable;
}
