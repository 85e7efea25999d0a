using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace AssetMonitor.Server.Common;

/// <summary>Reads the certificates that a setting names.</summary>
internal static class PemFiles
{
    /// <returns>None when no file is named.</returns>
    public static X509Certificate2[] Authorities(string? path, string setting)
    {
        if (string.IsNullOrEmpty(path))
            return [];

        var authorities = new X509Certificate2Collection();
        try
        {
            authorities.ImportFromPemFile(path);
        }
        catch (Exception failure) when (IsOfFile(failure))
        {
            throw new InputException(setting, Message.Of($"{failure.Message}"));
        }

        InputGuard.Require(authorities.Count > 0, setting, $"{path} holds no certificate in PEM form.");
        return [.. authorities];
    }

    public static X509Certificate2 CertificateWithKey(string path, string? keyPath, string setting)
    {
        try
        {
            // TLS on Windows cannot use a key that was read from PEM.
            using var read = X509Certificate2.CreateFromPemFile(path, string.IsNullOrEmpty(keyPath) ? null : keyPath);
            return X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), null);
        }
        catch (Exception failure) when (IsOfFile(failure) || failure is ArgumentException)
        {
            throw new InputException(setting, Message.Of($"{failure.Message}"));
        }
    }

    private static bool IsOfFile(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or CryptographicException;
}
