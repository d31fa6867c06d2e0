using System;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

internal sealed partial class Integer
{
    private const long MaxSafe = (1L << 53) - 1;

    private static readonly Regex Decimal = new Regex(@"\A(0|-?[1-9][0-9]*)\z");

    public static bool IsDecimal(string text) => Decimal.IsMatch(text);

    public bool IsSafe(long value) => value <= MaxSafe && value >= (IsSigned ? -MaxSafe : 0);

    public long Load(JsonElement json, bool takesText)
    {
        if (takesText && json.ValueKind == JsonValueKind.String) return Parse(Json.Text(json, "an integer"));
        if (json.ValueKind != JsonValueKind.Number) throw Json.Expected("an integer");
        var value = double.Parse(json.GetRawText(), CultureInfo.InvariantCulture);
        if (value != Math.Floor(value)) throw Json.Expected("an integer");
        if (Math.Abs(value) > MaxSafe && takesText) throw new CodecError(Fault.Range, "a number this large has to be a string");
        return Math.Abs(value) <= MaxSafe && (IsSigned || value >= 0) ? Check((long)value) : throw Outside("a number");
    }

    public long Parse(string text)
    {
        if (!IsDecimal(text)) throw Json.Expected("a decimal integer");
        if (IsSigned && long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var signed)) return Check(signed);
        if (!IsSigned && ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var unsigned)) return Check(unchecked((long)unsigned));
        throw Outside("a number");
    }
}

internal sealed partial class IntegerCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        if (Integer.Bits > 32) json.WriteStringValue(DumpKey(value));
        else json.WriteNumberValue(Integer.Check(Number<T>.ToLong(value)));
    }

    internal override T Load(Cursor cursor, JsonElement json) => Number<T>.FromLong(Integer.Load(json, Integer.Bits > 32));

    internal override string DumpKey(T key) => Integer.Text(Integer.Check(Number<T>.ToLong(key)));

    internal override T LoadKey(string text) => Number<T>.FromLong(Integer.Parse(text));
}

internal sealed partial class BoolCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, bool value) => json.WriteBooleanValue(value);

    internal override bool Load(Cursor cursor, JsonElement json) =>
        json.ValueKind == JsonValueKind.True || json.ValueKind == JsonValueKind.False ? json.GetBoolean() : throw Json.Expected("a boolean");

    internal override string DumpKey(bool key) => key ? "true" : "false";

    internal override bool LoadKey(string text) => text == "true" || text == "false" ? text == "true" : throw Json.Expected("the key true or false");
}

internal abstract partial class FloatCodec<T>
{
    /// <summary>Writes what the writer's own way would refuse or, as a reader sees it, change. Says whether it was such a value.</summary>
    protected bool DumpSpecial(Utf8JsonWriter json, double value)
    {
        if (double.IsNaN(Check(value))) json.WriteStringValue("NaN");
        else if (double.IsInfinity(value)) json.WriteStringValue(value > 0 ? "Infinity" : "-Infinity");
        else if (value == 0 && 1 / value < 0) json.WriteRawValue("-0.0");
        else return false;
        return true;
    }

    protected double Load(JsonElement json, Func<double, double> round)
    {
        if (json.ValueKind != JsonValueKind.Number)
        {
            var text = Json.Text(json, "a number");
            if (text == "NaN" || text == "Infinity" || text == "-Infinity") return Check(double.Parse(text, CultureInfo.InvariantCulture));
            throw Json.Expected("a number");
        }
        var value = round(double.Parse(json.GetRawText(), CultureInfo.InvariantCulture));
        return double.IsInfinity(value) ? throw new CodecError(Fault.Range, $"a number is too large for float{LeastBits}") : Check(value);
    }
}

internal sealed partial class SingleCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, float value)
    {
        if (!DumpSpecial(json, value)) json.WriteNumberValue(Shortest(value));
    }

    internal override float Load(Cursor cursor, JsonElement json) => (float)Load(json, value => (float)value);

    /// <summary>The number with the fewest digits that gives the value when it is read as a double first.</summary>
    private static double Shortest(float value)
    {
        // What needs fewer than six comes out the same, unless it is subnormal.
        for (var digits = Math.Abs(value) < 1.1754944e-38 ? 1 : 6; ; digits++)
        {
            // More numbers round to a power of two from above than from below.
            foreach (var aim in new[] { value, value * (1 + 1.0 / (1 << 26)) })
            {
                var near = RoundTo(digits, aim);
                if ((float)near == value) return near;
            }
        }
    }

    /// <summary>With ties to even, where formatting takes them away from zero.</summary>
    private static double RoundTo(int digits, double value)
    {
        var exact = Regex.Replace(value.ToString("E120", CultureInfo.InvariantCulture), "0+E", "E");
        var isTie = exact.IndexOf('E') == exact.IndexOf('.') + digits + 1 && Regex.IsMatch(exact, @"[02468]\.?5E");
        return double.Parse(isTie ? exact.Replace("5E", "E") : value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}

internal sealed partial class DoubleCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, double value)
    {
        if (!DumpSpecial(json, value)) json.WriteNumberValue(value);
    }

    internal override double Load(Cursor cursor, JsonElement json) => Load(json, value => value);
}

internal sealed partial class TimeCodec
{
    /// <summary>In microseconds. After them the calendar repeats.</summary>
    private const long FourCenturies = 146097 * 86400000000;

    private static readonly Regex Rfc3339 = new Regex(
        @"\A([0-9]{4})(-[0-9-]{5}T[0-9:]{8})(?:\.([0-9]{1,9}))?(?:Z|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))\z");

    internal override void Dump(Cursor cursor, Utf8JsonWriter json, DateTimeOffset value)
    {
        var fraction = value.UtcTicks / 10 % 1000000;
        var format = "yyyy-MM-dd'T'HH:mm:ss" + (fraction == 0 ? "" : fraction % 1000 == 0 ? ".fff" : ".ffffff") + "'Z'";
        json.WriteStringValue(value.UtcDateTime.ToString(format, CultureInfo.InvariantCulture));
    }

    internal override DateTimeOffset Load(Cursor cursor, JsonElement json)
    {
        const string wanted = "a time such as 2024-01-02T03:04:05Z";
        var parts = Rfc3339.Match(Json.Text(json, wanted)).Groups;
        // DateTime has no year 0, which an offset can still move into year 1.
        var isEarly = parts[1].Value == "0000";
        var clock = (isEarly ? "0400" : parts[1].Value) + parts[2].Value;
        if (!DateTime.TryParseExact(clock, "s", CultureInfo.InvariantCulture, DateTimeStyles.None, out var local)) throw Json.Expected(wanted);
        var minutes = parts[4].Success ? int.Parse(parts[5].Value) * 60 + int.Parse(parts[6].Value) : 0;
        var offset = minutes * (parts[4].Value == "-" ? -60000000L : 60000000L);
        var fraction = int.Parse(parts[3].Value.PadRight(6, '0').Substring(0, 6));
        return Instant(local.Ticks / 10 - Epoch - (isEarly ? FourCenturies : 0) - offset + fraction);
    }
}

internal sealed partial class DurationCodec
{
    private static readonly Regex Seconds = new Regex(@"\A(-?)([0-9]+)(?:\.([0-9]{1,9}))?s\z");

    internal override void Dump(Cursor cursor, Utf8JsonWriter json, TimeSpan value) =>
        json.WriteStringValue((Nanoseconds(value) / 1e9m).ToString("0.#########", CultureInfo.InvariantCulture) + "s");

    internal override TimeSpan Load(Cursor cursor, JsonElement json)
    {
        const string wanted = "a duration such as 1.5s";
        var parts = Seconds.Match(Json.Text(json, wanted)).Groups;
        if (!parts[0].Success) throw Json.Expected(wanted);
        var digits = parts[1].Value + parts[2].Value + parts[3].Value.PadRight(9, '0');
        if (long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var length)) return Span(length);
        throw new CodecError(Fault.Range, "a duration is longer than 292 years");
    }
}

public sealed partial class EnumCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        var code = CodeOf(value);
        if (names.ContainsKey(value) || !integer.IsSafe(code)) json.WriteStringValue(DumpKey(value));
        else json.WriteNumberValue(code);
    }

    internal override T Load(Cursor cursor, JsonElement json) =>
        kind == EnumKind.Closed || json.ValueKind == JsonValueKind.String ? LoadKey(Json.Text(json, "a member's name")) : fromCode(integer.Load(json, true));

    internal override string DumpKey(T key) => names.TryGetValue(key, out var name) ? name : integer.Text(CodeOf(key));

    internal override T LoadKey(string text)
    {
        if (byName.TryGetValue(text, out var member)) return member;
        return kind == EnumKind.Flags || (kind == EnumKind.Open && Integer.IsDecimal(text)) ? fromCode(integer.Parse(text)) : throw NoMember(text);
    }
}

internal sealed partial class StringCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, string value) => json.WriteStringValue(DumpKey(value));

    internal override string Load(Cursor cursor, JsonElement json) => LoadKey(Json.Text(json, "a string"));

    internal override string DumpKey(string key) => LoadKey(key);

    internal override string LoadKey(string text)
    {
        Measure(text);
        return text;
    }
}

internal sealed partial class BytesCodec
{
    private static readonly Regex Base64 = new Regex(@"\A[A-Za-z0-9+/]*={0,2}\z");

    internal override void Dump(Cursor cursor, Utf8JsonWriter json, byte[] value)
    {
        ByteLength(Cursor.Given(value).Length);
        json.WriteBase64StringValue(value);
    }

    internal override byte[] Load(Cursor cursor, JsonElement json)
    {
        var text = Json.Text(json, "padded base64");
        if (text.Length % 4 != 0 || !Base64.IsMatch(text)) throw Json.Expected("padded base64");
        var bytes = Convert.FromBase64String(text);
        ByteLength(bytes.Length);
        return bytes;
    }
}

internal sealed partial class VoidCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, ValueTuple value)
    {
        json.WriteStartObject();
        json.WriteEndObject();
    }

    internal override ValueTuple Load(Cursor cursor, JsonElement json)
    {
        Json.Object(json);
        return default(ValueTuple);
    }
}

internal sealed partial class AnyCodec
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, object value)
    {
        try
        {
            JsonSerializer.Serialize(json, value);
        }
        catch (Exception error) when (error is ArgumentException || error is JsonException || error is NotSupportedException)
        {
            throw new CodecError(Fault.Invalid, "not a JSON value: " + error.Message);
        }
    }

    internal override object Load(Cursor cursor, JsonElement json) => json.ValueKind == JsonValueKind.Null ? null : (object)json.Clone();
}
