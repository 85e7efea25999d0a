using System.CommandLine;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Commands;

internal static class StorageCommands
{
    public static Command Backup(Terminal terminal) =>
        Create(
            "backup",
            "Write all the records, photographs and original files to one archive. The server may be running.",
            new("FILE") { Description = "The archive to create." },
            async (path, folder, cancel) =>
            {
                var database = Database.Of(folder);
                await Platform.Storage.Backup.WriteAsync(database, folder, path, cancel);
                terminal.Error.WriteLine(
                    $"The {(database.Backups.IsEncrypted ? "encrypted " : "")}backup is in {Path.GetFullPath(path)}"
                );
            }
        );

    public static Command Restore(Terminal terminal) =>
        Create(
            "restore",
            "Check an archive, and restore it into a new data folder or an empty PostgreSQL database.",
            new("FILE") { Description = "The archive." },
            async (path, folder, cancel) =>
            {
                var settings = await Platform.Storage.Backup.RestoreAsync(path, Database.Of(folder), folder, cancel);
                terminal.Error.WriteLine("The backup is whole, and has been restored.");
                if (settings is not null)
                    terminal.Error.WriteLine(
                        $"Its settings are in {settings}. Check them, and rename that file to appsettings.json to put them in force."
                    );
            }
        );

    public static Command CopyToPostgres(Terminal terminal) =>
        Create(
            "copy-to-postgres",
            "Copy a stopped SQLite installation into an empty PostgreSQL database.",
            new("CONNECTION") { Description = "An Npgsql connection string." },
            async (connection, folder, cancel) =>
            {
                InputGuard.Require(File.Exists(folder.DatabaseFile), "", $"There is no database in {folder.Path}.");
                using var noServer = folder.LockForServer();
                var rows = await DatabaseCopy.RunAsync(
                    new(folder.DatabaseFile),
                    new(folder.DatabaseFile, Database.Checked(connection)),
                    cancel
                );
                terminal.Error.WriteLine($"{rows} rows were copied. Set ConnectionStrings:Postgres to use them.");
            }
        );

    private static Command Create(
        string name,
        string description,
        Argument<string> argument,
        Func<string, DataFolder, CancellationToken, Task> run
    )
    {
        var data = CommandLine.DataOption();
        var command = new Command(name, description) { argument, data };
        command.SetAction(
            (parsed, cancel) =>
            {
                InputGuard.Require(
                    parsed.GetRequiredValue(argument).Trim() != "",
                    argument.Name,
                    $"A value is needed."
                );
                return run(parsed.GetRequiredValue(argument), DataFolder.Open(parsed.GetValue(data)), cancel);
            }
        );
        return command;
    }
}
