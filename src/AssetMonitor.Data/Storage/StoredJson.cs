using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Data;

/// <summary>The JSON inside the database. It is part of the stored format: names may be added, never changed.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(), new MessageParts() },
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options)!;

    public static byte[] Pack<T>(T value) => Packing.Pack(JsonSerializer.SerializeToUtf8Bytes(value, Options));

    /// <summary>The same for a value whose JSON may be too large to hold in memory beside it.</summary>
    public static byte[] PackLarge<T>(T value) =>
        Packing.Pack(stream => JsonSerializer.Serialize(stream, value, Options));

    /// <summary>Of its JSON, which is never held whole.</summary>
    public static byte[] Sha256Of<T>(T value)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
            JsonSerializer.Serialize(stream, value, Options);
        return hash.Hash!;
    }

    public static T Unpack<T>(byte[] packed) => JsonSerializer.Deserialize<T>(Packing.Unpack(packed), Options)!;

    /// <inheritdoc cref="PackLarge"/>
    public static T UnpackLarge<T>(byte[] packed)
    {
        using var json = Packing.Open(packed);
        return JsonSerializer.Deserialize<T>(json, Options)!;
    }

    /// <summary>Keeps a message as [template, values…], so that it can be shown in any language later.</summary>
    private sealed class MessageParts : JsonConverter<Message>
    {
        public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            (Message)ValueOf(JsonElement.ParseValue(ref reader))!;

        public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize<object?[]>(
                writer,
                [
                    value.Template,
                    .. value.Arguments.Select(argument => argument is DateOnly date ? new { date } : argument),
                ],
                options
            );

        private static object? ValueOf(JsonElement part) =>
            part.ValueKind switch
            {
                JsonValueKind.Array => new Message(
                    part[0].GetString()!,
                    [.. part.EnumerateArray().Skip(1).Select(ValueOf)]
                ),
                JsonValueKind.Object => DateOnly.Parse(
                    part.GetProperty("date").GetString()!,
                    CultureInfo.InvariantCulture
                ),
                JsonValueKind.Number => part.GetDouble(),
                JsonValueKind.String or JsonValueKind.True or JsonValueKind.False => part.ToString(),
                JsonValueKind.Null or JsonValueKind.Undefined => "",
                _ => throw new UnreachableException(),
            };
    }
}
