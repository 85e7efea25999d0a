using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace AssetMonitor.Server.Pages;

/// <summary>What a form was answered with: another address, or a page.</summary>
internal sealed record FormAnswer(string? Location, string? Html);

/// <summary>One showing of a form, as one user sent it. A double click or a reload sends an equal one.</summary>
internal sealed class Submission
{
    public const string IdField = "__Submission";

    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    // An answer can hold a new token or recovery codes, which neither the database nor a backup may give away.
    private readonly byte[] secret;

    private Submission(byte[] secret) => (this.secret, Key) = (secret, Convert.ToHexString(SHA256.HashData(secret)));

    public string Key { get; }

    /// <returns>Null for a request that no form of ours sent, such as a script's.</returns>
    public static async Task<Submission?> OfAsync(HttpRequest request, CancellationToken cancel)
    {
        if (!HttpMethods.IsPost(request.Method) || !request.HasFormContentType)
            return null;

        var form = await request.ReadFormAsync(cancel);
        if (string.IsNullOrEmpty(form[IdField]))
            return null;

        List<string?[]> parts =
        [
            [request.HttpContext.User.Id(), request.Path, request.QueryString.Value],
        ];
        parts.AddRange(
            form.OrderBy(field => field.Key, StringComparer.Ordinal)
                .Select(field => (string?[])[field.Key, .. field.Value])
        );
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            parts.Add([file.FileName, Convert.ToHexString(await SHA256.HashDataAsync(content, cancel))]);
        }

        return new(SHA256.HashData(Encoding.UTF8.GetBytes(JsonSerializer.Serialize(parts))));
    }

    public byte[] Encrypt(FormAnswer answer)
    {
        var plain = Packing.Pack(JsonSerializer.SerializeToUtf8Bytes(answer));
        var (nonce, tag, cipher) = (
            RandomNumberGenerator.GetBytes(NonceBytes),
            new byte[TagBytes],
            new byte[plain.Length]
        );
        using var aes = new AesGcm(secret, TagBytes);
        aes.Encrypt(nonce, plain, cipher, tag);
        return [.. nonce, .. tag, .. cipher];
    }

    public FormAnswer Decrypt(byte[] stored)
    {
        var plain = new byte[stored.Length - NonceBytes - TagBytes];
        using var aes = new AesGcm(secret, TagBytes);
        aes.Decrypt(
            stored.AsSpan(0, NonceBytes),
            stored.AsSpan(NonceBytes + TagBytes),
            stored.AsSpan(NonceBytes, TagBytes),
            plain
        );
        return JsonSerializer.Deserialize<FormAnswer>(Packing.Unpack(plain))!;
    }
}
