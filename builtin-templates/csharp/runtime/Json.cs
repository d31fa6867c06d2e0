using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

public abstract partial class Codec<T>
{
    /// <summary>Only a guard for the parser: the limit on structs and unions comes long before it.</summary>
    private const int MaxJsonDepth = 4096;

    /// <summary>For a use of a generic, to add to <see cref="JsonSerializerOptions.Converters"/>.</summary>
    public JsonConverter<T> Converter => new Converter<T>(this);

    public string ToJson(T value)
    {
        var text = new MemoryStream();
        using (var json = new Utf8JsonWriter(text, new JsonWriterOptions { MaxDepth = MaxJsonDepth })) ToJson(json, value);
        return Encoding.UTF8.GetString(text.GetBuffer(), 0, (int)text.Length);
    }

    /// <summary>Fails with <see cref="Fault.Limit"/> once the value takes about <paramref name="budget"/> bytes.</summary>
    public T FromJson(string text, long budget = long.MaxValue)
    {
        var cursor = new Cursor { Budget = budget };
        if (budget < long.MaxValue) cursor.Spend(Cursor.Given(text).Length + 64L * text.Count(letter => letter == ',' || letter == '[' || letter == '{'));
        try
        {
            using (var document = JsonDocument.Parse(text, new JsonDocumentOptions { MaxDepth = MaxJsonDepth })) return FromJson(cursor, document.RootElement);
        }
        catch (Exception error) when (error is JsonException || error is ArgumentException)
        {
            throw new CodecError(Fault.Invalid, "not JSON: " + error.Message);
        }
    }

    internal void ToJson(Utf8JsonWriter json, T value)
    {
        var cursor = new Cursor();
        cursor.Guard(() =>
        {
            Dump(cursor, json, value);
            return json;
        });
    }

    internal T FromJson(Cursor cursor, JsonElement json) => cursor.Guard(() => Load(cursor, json));

    internal abstract void Dump(Cursor cursor, Utf8JsonWriter json, T value);

    internal abstract T Load(Cursor cursor, JsonElement json);

    internal virtual string DumpKey(T key) => throw new NotSupportedException($"{typeof(T).Name} cannot be a key");

    internal virtual T LoadKey(string text) => throw new NotSupportedException($"{typeof(T).Name} cannot be a key");
}

/// <summary>Lends a codec to <see cref="JsonSerializer"/>. A fault is a <see cref="JsonException"/> around the <see cref="CodecError"/>.</summary>
public class Converter<T> : JsonConverter<T>
{
    private readonly Codec<T> codec;

    public Converter(Codec<T> codec)
    {
        this.codec = codec;
    }

    public override bool CanConvert(Type type) => typeof(T).IsAssignableFrom(type);

    public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        using (var document = JsonDocument.ParseValue(ref reader))
        {
            var value = Translate(() => codec.FromJson(new Cursor(), document.RootElement));
            return type.IsInstanceOfType(value) ? value : throw new JsonException($"expected the variant {type.Name}");
        }
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => Translate(() =>
    {
        codec.ToJson(writer, value);
        return writer;
    });

    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        var name = reader.GetString();
        return Translate(() => codec.LoadKey(name));
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(Translate(() => codec.DumpKey(value)));

    private static TResult Translate<TResult>(Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (CodecError error)
        {
            throw new JsonException(error.Message, error);
        }
    }
}

/// <summary>A generic's C# type does not tell how its arguments are written, and the serializer's own way would be another format.</summary>
public sealed class GenericConverter : JsonConverterFactory
{
    public override bool CanConvert(Type type) => true;

    public override JsonConverter CreateConverter(Type type, JsonSerializerOptions options) =>
        throw new NotSupportedException($"{type.Name} is generic: add the Converter of its codec, from the class Codecs, to the options.");
}

internal static class Json
{
    public const string Unknown = "$unknown";

    public static CodecError Expected(string wanted) => new CodecError(Fault.Invalid, "expected " + wanted);

    public static JsonElement Array(JsonElement json) => json.ValueKind == JsonValueKind.Array ? json : throw Expected("an array");

    public static JsonElement Object(JsonElement json) => json.ValueKind == JsonValueKind.Object ? json : throw Expected("an object");

    public static JsonElement Member(JsonElement json, string name) =>
        Object(json).TryGetProperty(name, out var member) ? member : throw new CodecError(Fault.Missing, $"`{name}` is missing");

    public static string Text(JsonElement json, string wanted) => json.ValueKind == JsonValueKind.String ? Unicode(json.GetString) : throw Expected(wanted);

    public static List<KeyValuePair<string, JsonElement>> Entries(JsonElement json) =>
        Object(json).EnumerateObject().Select(entry => new KeyValuePair<string, JsonElement>(Unicode(() => entry.Name), entry.Value)).ToList();

    /// <summary>An unknown field or variant.</summary>
    public static void DumpUnknown(Cursor cursor, Utf8JsonWriter json, long number, byte[] data)
    {
        json.WriteStartObject();
        json.WriteNumber("number", number);
        json.WritePropertyName("data");
        Form.Bytes.Dump(cursor, json, data);
        json.WriteEndObject();
    }

    private static string Unicode(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Expected("well-formed text");
        }
    }
}
