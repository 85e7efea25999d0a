using System.Data.Common;
using AssetMonitor.Data;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AssetMonitor.Migrations.Postgres;

internal static class PostgresDatabase
{
    private static readonly NulReplacer Replacer = new();

    // The timeout leaves room for a migration or a copy of a large plant.
    public static DbContextOptionsBuilder UsePostgres(this DbContextOptionsBuilder options, string connectionString) =>
        options
            .UseNpgsql(connectionString, postgres =>
                postgres.MigrationsAssembly(typeof(PostgresDatabase).Assembly).CommandTimeout(300)
            )
            .AddInterceptors(Replacer);

    /// <summary>PostgreSQL's text cannot hold the character NUL, which a user's may.</summary>
    public static string Storable(string text) => text.Replace('\0', '\uFFFD');

    private sealed class NulReplacer : DbCommandInterceptor
    {
        public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<DbDataReader> result,
            CancellationToken cancellationToken = default
        ) => Replace(command, result);

        public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        ) => Replace(command, result);

        private static ValueTask<T> Replace<T>(DbCommand command, T result)
        {
            foreach (DbParameter parameter in command.Parameters)
            {
                if (parameter.Value is string text && text.Contains('\0'))
                    parameter.Value = Storable(text);
            }

            return new(result);
        }
    }
}

/// <summary>For <c>dotnet ef</c>.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<AppDb>
{
    public AppDb CreateDbContext(string[] args)
    {
        var options = new DbContextOptionsBuilder<AppDb>();
        options.UsePostgres("Host=localhost");
        return new(options.Options);
    }
}
