using Microsoft.AspNetCore.Identity;
using OtpNet;

namespace AssetMonitor.Server.Features.Accounts;

/// <summary>Authenticator codes that work once (RFC 6238, 5.2). Identity's own accepts one until it expires.</summary>
internal sealed class OneTimeCodes : AuthenticatorTokenProvider<User>
{
    // As wide as Identity's, for a phone whose clock is a minute off.
    private static readonly VerificationWindow Window = new(previous: 2, future: 2);

    public override async Task<bool> ValidateAsync(string purpose, string token, UserManager<User> manager, User user)
    {
        if (
            await manager.GetAuthenticatorKeyAsync(user) is not { } key
            || !new Totp(Base32Encoding.ToBytes(key)).VerifyTotp(token, out var step, Window)
            || step <= user.LastCodeStep
        )
            return false;

        // Of two requests with one code, the user's concurrency stamp lets only one save.
        user.LastCodeStep = step;
        return (await manager.UpdateAsync(user)).Succeeded;
    }

    /// <summary>A code as it was issued, from one as it was typed.</summary>
    public static string Tidy(string? typed) =>
        (typed ?? "").Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();

    /// <summary>Identity writes these with a dash, and the app's codes have only digits.</summary>
    public static bool IsRecoveryCode(string code) => code.Contains('-');
}
