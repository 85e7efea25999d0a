using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Accounts;

public sealed record UserView(string Id, string Email, Role Role)
{
    public static UserView Of(User user) => new(user.Id, user.Email!, user.Role);
}

public sealed record NewUser(string Email, string Password, Role Role);

internal static class UserEndpoints
{
    public static void MapUsers(this RouteGroupBuilder api)
    {
        var users = api.MapGroup("/users").WithTags("Users").RequireAuthorization(Policies.Admin);
        users.MapGet("", async (int? page, int? pageSize, AppDb db, CancellationToken cancel) =>
            (await db.Users.OrderBy(user => user.NormalizedEmail).PageAsync(page, pageSize, cancel)).Select(UserView.Of)).WithSummary("List the users");
        users.MapPost("", async (NewUser user, UserAccounts accounts) =>
            UserView.Of(await accounts.CreateAsync(user.Email, user.Password, user.Role))).WithSummary("Add a user");
    }
}
