using System.Collections.Generic;
using System.Linq;
using System.Text.Json;

internal sealed partial class ListCodec<TList, T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, TList value)
    {
        var count = Check(Cursor.Given(value).Count);
        json.WriteStartArray();
        for (var index = 0; index < count; index++)
        {
            cursor.Enter(index);
            element.Dump(cursor, json, value[index]);
            cursor.Leave();
        }
        json.WriteEndArray();
    }

    internal override TList Load(Cursor cursor, JsonElement json)
    {
        var count = Check(Json.Array(json).GetArrayLength());
        cursor.SpendOnObject(count);
        var items = new List<T>(count);
        foreach (var item in json.EnumerateArray())
        {
            cursor.Enter(items.Count);
            items.Add(element.Load(cursor, item));
            cursor.Leave();
        }
        return finish(items);
    }
}

internal sealed partial class SetCodec<TKey>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, HashSet<TKey> value) => Form.Vector(Key).Dump(cursor, json, Ascending(Cursor.Given(value)));

    internal override HashSet<TKey> Load(Cursor cursor, JsonElement json)
    {
        cursor.SpendOnObject(3L * Count(Json.Array(json).GetArrayLength()));
        var set = new HashSet<TKey>();
        foreach (var item in json.EnumerateArray())
        {
            cursor.Enter(set.Count);
            if (!set.Add(Key.Load(cursor, item))) throw Repeated();
            cursor.Leave();
        }
        return set;
    }
}

internal sealed partial class MapCodec<TKey, T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, Dictionary<TKey, T> value)
    {
        var keys = Ascending(Cursor.Given(value).Keys);
        json.WriteStartObject();
        for (var index = 0; index < keys.Count; index++)
        {
            cursor.Enter(index);
            var name = Key.DumpKey(keys[index]);
            cursor.Leave();
            json.WritePropertyName(name);
            cursor.EnterKey(name);
            element.Dump(cursor, json, value[keys[index]]);
            cursor.Leave();
        }
        json.WriteEndObject();
    }

    internal override Dictionary<TKey, T> Load(Cursor cursor, JsonElement json)
    {
        var entries = Json.Entries(json);
        cursor.SpendOnObject(3L * Count(entries.Count));
        // In order, so that every language finds the same fault first.
        entries.Sort((a, b) => Keys.Compare(a.Key, b.Key));
        var map = new Dictionary<TKey, T>();
        foreach (var entry in entries)
        {
            cursor.EnterKey(entry.Key);
            var key = Key.LoadKey(entry.Key);
            if (map.ContainsKey(key)) throw Repeated();
            map[key] = element.Load(cursor, entry.Value);
            cursor.Leave();
        }
        return map;
    }
}

internal sealed partial class OptionalCodec<T, TInner>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        if (isPresent(value)) inner.Dump(cursor, json, unwrap(value));
        else json.WriteNullValue();
    }

    /// <summary>Of two levels, null is the inner one's.</summary>
    internal override T Load(Cursor cursor, JsonElement json) =>
        json.ValueKind == JsonValueKind.Null && !(inner is OptionalCodec<TInner>) ? default(T) : wrap(inner.Load(cursor, json));
}

internal abstract partial class Field<T>
{
    public abstract void Dump(Cursor cursor, Utf8JsonWriter json, T owner);

    public abstract void Load(Cursor cursor, JsonElement json, T owner);
}

internal sealed partial class Field<T, TValue>
{
    public override void Dump(Cursor cursor, Utf8JsonWriter json, T owner) => Codec.Dump(cursor, json, Get(owner));

    public override void Load(Cursor cursor, JsonElement json, T owner) => Set(owner, Codec.Load(cursor, json));
}

internal partial class StructCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        Cursor.Given(value);
        cursor.Descend();
        json.WriteStartObject();
        DumpFields(cursor, json, value);
        json.WriteEndObject();
        cursor.Depth--;
    }

    internal override T Load(Cursor cursor, JsonElement json)
    {
        Json.Object(json);
        var value = Begin(cursor);
        foreach (var field in ByNumber.Value)
        {
            cursor.Enter(field.Json);
            if (json.TryGetProperty(field.Json, out var member)) field.Load(cursor, member, value);
            else field.SetMissing(cursor, value);
            cursor.Leave();
        }
        cursor.Depth--;
        return value;
    }

    protected virtual void DumpFields(Cursor cursor, Utf8JsonWriter json, T value)
    {
        foreach (var field in Fields.Value.All.Where(one => one.IsPresent(value)))
        {
            json.WritePropertyName(field.Json);
            cursor.Enter(field.Json);
            field.Dump(cursor, json, value);
            cursor.Leave();
        }
    }
}

internal sealed partial class TupleCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        Cursor.Given(value);
        cursor.Descend();
        json.WriteStartArray();
        foreach (var field in Fields.Value.All)
        {
            cursor.Enter(field.Index);
            field.Dump(cursor, json, value);
            cursor.Leave();
        }
        json.WriteEndArray();
        cursor.Depth--;
    }

    internal override T Load(Cursor cursor, JsonElement json)
    {
        if (Json.Array(json).GetArrayLength() != ByNumber.Value.Length) throw Json.Expected($"an array of {ByNumber.Value.Length}");
        var value = Begin(cursor);
        foreach (var field in ByNumber.Value)
        {
            cursor.Enter(field.Index);
            field.Load(cursor, json[field.Index], value);
            cursor.Leave();
        }
        cursor.Depth--;
        return value;
    }
}

internal sealed partial class OpenStructCodec<T>
{
    internal override T Load(Cursor cursor, JsonElement json)
    {
        var value = base.Load(cursor, json);
        if (!json.TryGetProperty(Json.Unknown, out var entries) || entries.ValueKind == JsonValueKind.Null) return value;
        Dictionary<uint, byte[]> unknown = null;
        cursor.Enter(Json.Unknown);
        Cursor.Limited(Json.Array(entries).GetArrayLength(), Cursor.MaxElements, "fields");
        foreach (var entry in entries.EnumerateArray())
        {
            Keep(cursor, ref unknown, (uint)Number.Load(Json.Member(entry, "number"), false), Form.Bytes.Load(cursor, Json.Member(entry, "data")));
        }
        cursor.Leave();
        var clash = ByNumber.Value.FirstOrDefault(field => unknown != null && unknown.ContainsKey(field.Number) && field.IsPresent(value));
        if (clash != null) throw Repeated(cursor, clash.Json);
        Fields.Value.SetUnknown(value, unknown);
        return value;
    }

    protected override void DumpFields(Cursor cursor, Utf8JsonWriter json, T value)
    {
        base.DumpFields(cursor, json, value);
        var unknown = UnknownOf(value);
        if (unknown.Length == 0) return;
        cursor.Enter(Json.Unknown);
        json.WriteStartArray(Json.Unknown);
        foreach (var field in unknown) Json.DumpUnknown(cursor, json, Number.Check(field.Key), field.Value);
        json.WriteEndArray();
        cursor.Leave();
    }
}

internal abstract partial class Variant<T>
{
    public abstract void Dump(Cursor cursor, Utf8JsonWriter json, T value);

    public abstract T Load(Cursor cursor, JsonElement json);
}

internal sealed partial class Variant<T, TValue>
{
    public override void Dump(Cursor cursor, Utf8JsonWriter json, T value) => Codec.Dump(cursor, json, Get(value));

    public override T Load(Cursor cursor, JsonElement json) => Make(Codec.Load(cursor, json));
}

internal partial class UnionCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        var variant = VariantOf(value);
        cursor.Descend();
        cursor.Enter(variant?.Json ?? Json.Unknown);
        json.WriteStartObject();
        json.WritePropertyName(variant?.Json ?? Json.Unknown);
        if (variant != null) variant.Dump(cursor, json, value);
        else Json.DumpUnknown(cursor, json, Variants.SplitUnknown(value).Key, Variants.SplitUnknown(value).Value);
        json.WriteEndObject();
        cursor.Leave();
        cursor.Depth--;
    }

    internal override T Load(Cursor cursor, JsonElement json)
    {
        var entries = Json.Entries(json);
        if (entries.Count != 1) throw Json.Expected("an object with one key, the variant's name");
        var name = entries[0].Key;
        cursor.Descend();
        cursor.SpendOnObject(1);
        if (!Variants.ByJson.TryGetValue(name, out var variant) && (name != Json.Unknown || Variants.UnknownType == null))
        {
            throw new CodecError(Fault.Unknown, $"no variant has the name {name}");
        }
        cursor.Enter(name);
        var value = variant == null ? LoadUnknown(cursor, Json.Object(entries[0].Value)) : variant.Load(cursor, entries[0].Value);
        cursor.Leave();
        cursor.Depth--;
        return value;
    }

    private T LoadUnknown(Cursor cursor, JsonElement json)
    {
        cursor.Enter("number");
        var number = (ushort)Number.Load(Json.Member(json, "number"), false);
        cursor.Leave();
        cursor.Enter("data");
        var data = Form.Bytes.Load(cursor, Json.Member(json, "data"));
        cursor.Leave();
        return Variants.MakeUnknown(number, data);
    }
}

internal sealed partial class ResultCodec<T>
{
    internal override void Dump(Cursor cursor, Utf8JsonWriter json, T value)
    {
        cursor.Depth--;
        base.Dump(cursor, json, value);
        cursor.Depth++;
    }

    internal override T Load(Cursor cursor, JsonElement json)
    {
        cursor.Depth--;
        var value = base.Load(cursor, json);
        cursor.Depth++;
        return value;
    }
}
