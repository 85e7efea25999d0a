using Org.BouncyCastle.Bcpg;
using Org.BouncyCastle.Bcpg.OpenPgp;
using Org.BouncyCastle.Security;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>Encrypts with a passphrase as OpenPGP does (RFC 4880), so that GnuPG opens a backup too.</summary>
internal static class BackupCipher
{
    // The most hashing of a passphrase that the format allows: 65 MB.
    private const int MostHashing = 0xff;
    private const int BufferBytes = 1 << 16;

    /// <summary>The first byte of an OpenPGP packet has its top bit set, and a zip's has not.</summary>
    public static bool IsEncrypted(string path)
    {
        using var file = File.OpenRead(path);
        return file.ReadByte() >= 0x80;
    }

    public static async Task EncryptAsync(string plainPath, Stream target, string passphrase, CancellationToken cancel)
    {
        var cipher = new PgpEncryptedDataGenerator(
            SymmetricKeyAlgorithmTag.Aes256,
            withIntegrityPacket: true,
            new SecureRandom()
        );
        cipher.AddMethodUtf8(passphrase.ToCharArray(), HashAlgorithmTag.Sha256, MostHashing);
        await using var plain = File.OpenRead(plainPath);
        await using var encrypted = cipher.Open(target, new byte[BufferBytes]);
        await using var literal = new PgpLiteralDataGenerator().Open(
            encrypted,
            PgpLiteralData.Binary,
            "backup.zip",
            DateTime.UtcNow,
            new byte[BufferBytes]
        );
        await plain.CopyToAsync(literal, cancel);
    }

    /// <exception cref="InputException">When the passphrase is wrong, or any byte has been changed.</exception>
    public static async Task DecryptAsync(string path, string plainPath, string passphrase, CancellationToken cancel)
    {
        await using var source = File.OpenRead(path);
        await using var plain = File.Create(plainPath);
        var refusal = new InputException(
            "",
            Message.Of($"{path} cannot be opened: Backups:Passphrase is wrong, or the file is damaged.")
        );
        try
        {
            if (
                new PgpObjectFactory(source).NextPgpObject() is not PgpEncryptedDataList { Count: > 0 } keys
                || keys[0] is not PgpPbeEncryptedData data
            )
                throw refusal;

            var content = new PgpObjectFactory(data.GetDataStreamUtf8(passphrase.ToCharArray())).NextPgpObject();
            if (content is PgpCompressedData compressed)
                content = new PgpObjectFactory(compressed.GetDataStream()).NextPgpObject();
            await (content as PgpLiteralData ?? throw refusal).GetInputStream().CopyToAsync(plain, cancel);
            if (!data.IsIntegrityProtected() || !data.Verify())
                throw refusal;
        }
        catch (Exception damage)
            when (damage
                    is PgpException
                        or EndOfStreamException
                        or ArgumentException
                        or UnsupportedPacketVersionException
                || damage is IOException { Source: "BouncyCastle.Cryptography" }
            )
        {
            throw refusal;
        }
    }
}
