using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace AssetMonitor.Server.Tests.Accounts;

[Trait("Runs", "once")]
public sealed class SingleSignOnTests
{
    [Fact]
    public async Task Only_an_invited_and_verified_address_signs_in_and_then_only_as_that_person()
    {
        using RSA rsa = RSA.Create(2048),
            otherRsa = RSA.Create(2048);
        await using var provider = new WebServer();
        await using var host = await new TestHost
        {
            Settings =
            {
                ["Oidc:Authority"] = provider.Address,
                ["Oidc:ClientId"] = "plant",
                ["Oidc:ClientSecret"] = "invented",
            },
        }.StartAsync();
        _ = (await host.Admin.PostAsync("users", new { email = "invited@example.com", role = "viewer" })).Json;

        var (nonce, claims, signer) = ("", new Dictionary<string, object>(), rsa);
        provider.Answer = request =>
            Results.Json<object>(
                request.Path switch
                {
                    "/keys" => new
                    {
                        keys = new[]
                        {
                            new
                            {
                                kty = "RSA",
                                n = Base64UrlEncoder.Encode(rsa.ExportParameters(false).Modulus),
                                e = "AQAB",
                            },
                        },
                    },
                    "/token" => new
                    {
                        access_token = "invented",
                        token_type = "Bearer",
                        id_token = new JsonWebTokenHandler().CreateToken(
                            new SecurityTokenDescriptor
                            {
                                Issuer = provider.Address,
                                Audience = "plant",
                                Claims = new Dictionary<string, object> { ["nonce"] = nonce, ["sub"] = claims["sub"] },
                                SigningCredentials = new(new RsaSecurityKey(signer), SecurityAlgorithms.RsaSha256),
                            }
                        ),
                    },
                    "/user" => claims,
                    _ => new
                    {
                        issuer = provider.Address,
                        authorization_endpoint = provider.Address + "/authorize",
                        token_endpoint = provider.Address + "/token",
                        userinfo_endpoint = provider.Address + "/user",
                        jwks_uri = provider.Address + "/keys",
                    },
                }
            );

        foreach (
            var (subject, email, isVerified, key, signsIn) in new[]
            {
                ("1", "stranger@example.com", true, rsa, false),
                ("2", "invited@example.com", false, rsa, false),
                ("2", "invited@example.com", true, otherRsa, false),
                ("2", "invited@example.com", true, rsa, true),
                ("3", "invited@example.com", true, rsa, false),
                ("2", "renamed@example.com", true, rsa, true),
            }
        )
        {
            using var session = new Session(host.Address);
            await session.GetAsync("/account/sign-in?handler=Challenge");
            var asked = QueryHelpers.ParseQuery(new Uri(session.Location!).Query);
            (nonce, claims, signer) = (
                asked["nonce"]!,
                new()
                {
                    ["sub"] = subject,
                    ["email"] = email,
                    ["email_verified"] = isVerified,
                },
                key
            );
            await session.GetAsync($"{asked["redirect_uri"]}?code=invented&state={asked["state"]}");
            var answer = await session.GetAsync(session.Location!);

            Assert.Equal(
                (signsIn, !signsIn),
                (
                    (await session.GetAsync("/")).Status == HttpStatusCode.OK,
                    answer.Body.Contains("sign-on service did not confirm")
                )
            );
        }
    }
}
