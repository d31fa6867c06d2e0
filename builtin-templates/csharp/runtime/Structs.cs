using System;
using System.Collections.Generic;
using System.Linq;

/// <summary>What generated code tells of a struct, in the order in which its fields are declared.</summary>
public sealed class Fields<T>
{
    internal readonly List<Field<T>> All = new List<Field<T>>();
    internal Func<T, Dictionary<uint, byte[]>> GetUnknown;
    internal Action<T, Dictionary<uint, byte[]>> SetUnknown;

    public void Add<TValue>(uint number, string name, Codec<TValue> codec, Func<T, TValue> get, Action<T, TValue> set, string json = null, Func<TValue> initial = null) =>
        All.Add(new Field<T, TValue> { Number = number, Index = All.Count, Name = name, Json = json ?? name, Codec = codec, Get = get, Set = set, Initial = initial });

    public void KeepUnknown(Func<T, Dictionary<uint, byte[]>> get, Action<T, Dictionary<uint, byte[]>> set)
    {
        GetUnknown = get;
        SetUnknown = set;
    }
}

internal abstract partial class Field<T>
{
    public uint Number;
    public int Index;
    public string Name, Json;

    public abstract long LeastBits { get; }

    public abstract bool IsPresent(T owner);

    /// <summary>A bare optional has no bit.</summary>
    public abstract void Write(Writer writer, T owner, bool isBare);

    public abstract void Read(Reader reader, T owner, bool isBare);

    public abstract void SetMissing(Cursor cursor, T owner);
}

internal sealed partial class Field<T, TValue> : Field<T>
{
    public Codec<TValue> Codec;
    public Func<T, TValue> Get;
    public Action<T, TValue> Set;
    public Func<TValue> Initial;

    public override long LeastBits => Codec.LeastBits;

    private OptionalCodec<TValue> Optional => Codec as OptionalCodec<TValue>;

    public override bool IsPresent(T owner) => Optional == null || Optional.IsPresent(Get(owner));

    public override void Write(Writer writer, T owner, bool isBare)
    {
        writer.Enter(Name);
        if (isBare && Optional != null) Optional.WriteBare(writer, Get(owner));
        else Codec.Write(writer, Get(owner));
        writer.Leave();
    }

    public override void Read(Reader reader, T owner, bool isBare)
    {
        reader.Enter(Name);
        Set(owner, isBare && Optional != null ? Optional.ReadBare(reader) : Codec.Read(reader));
        reader.Leave();
    }

    public override void SetMissing(Cursor cursor, T owner)
    {
        if (Optional == null && Initial == null) throw new CodecError(Fault.Missing, "the field is missing");
        var value = Optional == null ? Initial() : default(TValue);
        Codec.Remember(cursor, value);
        Set(owner, value);
    }
}

/// <summary>The fields are asked for at the first use, since they may lead back here.</summary>
internal partial class StructCodec<T> : Codec<T>
{
    protected readonly Func<T> Make;
    protected readonly Lazy<Fields<T>> Fields;
    protected readonly Lazy<Field<T>[]> ByNumber;
    private readonly Lazy<long> leastBits;

    public StructCodec(Func<T> make, Action<Fields<T>> describe)
    {
        Make = make;
        Fields = new Lazy<Fields<T>>(() =>
        {
            var fields = new Fields<T>();
            describe(fields);
            return fields;
        });
        ByNumber = new Lazy<Field<T>[]>(() => Fields.Value.All.OrderBy(field => field.Number).ToArray());
        leastBits = new Lazy<long>(() => Math.Min(ByNumber.Value.Sum(field => field.LeastBits), Cursor.MaxLeastBits));
    }

    internal override long LeastBits => leastBits.Value;

    internal override void Write(Writer writer, T value)
    {
        Cursor.Given(value);
        writer.Descend();
        foreach (var field in ByNumber.Value) field.Write(writer, value, false);
        writer.Depth--;
        writer.Align();
    }

    internal override T Read(Reader reader)
    {
        var value = Begin(reader);
        foreach (var field in ByNumber.Value) field.Read(reader, value, false);
        reader.Depth--;
        reader.Align();
        return value;
    }

    protected T Begin(Cursor cursor)
    {
        cursor.Descend();
        cursor.SpendOnObject(ByNumber.Value.Length);
        return Make();
    }
}

/// <summary>A struct that is an array in JSON.</summary>
internal sealed partial class TupleCodec<T> : StructCodec<T>
{
    public TupleCodec(Func<T> make, Action<Fields<T>> describe) : base(make, describe)
    {
    }
}

internal sealed partial class OpenStructCodec<T> : StructCodec<T>
{
    private static readonly Integer Number = new Integer(29, false, Layout.Leb);
    private static readonly KeyValuePair<uint, byte[]>[] NoFields = new KeyValuePair<uint, byte[]>[0];

    private readonly Lazy<Dictionary<uint, Field<T>>> known;

    public OpenStructCodec(Func<T> make, Action<Fields<T>> describe) : base(make, describe)
    {
        known = new Lazy<Dictionary<uint, Field<T>>>(() => ByNumber.Value.ToDictionary(field => field.Number));
    }

    internal override long LeastBits => 8;

    internal override void Write(Writer writer, T value)
    {
        Cursor.Given(value);
        writer.Descend();
        var unknown = UnknownOf(value);
        var count = unknown.Length;
        foreach (var field in ByNumber.Value) count += field.IsPresent(value) ? 1 : 0;
        writer.Leb(Cursor.Limited(count, Cursor.MaxElements, "fields"));
        var next = 0;
        foreach (var field in ByNumber.Value)
        {
            if (!field.IsPresent(value)) continue;
            for (; next < unknown.Length && unknown[next].Key < field.Number; next++) WriteUnknown(writer, unknown[next]);
            if (next < unknown.Length && unknown[next].Key == field.Number) throw Repeated(writer, field.Name);
            writer.Leb(field.Number);
            var start = writer.BeginPayload();
            field.Write(writer, value, true);
            writer.EndPayload(start);
        }
        for (; next < unknown.Length; next++) WriteUnknown(writer, unknown[next]);
        writer.Depth--;
    }

    internal override T Read(Reader reader)
    {
        var value = Begin(reader);
        var isFound = new bool[ByNumber.Value.Length];
        Dictionary<uint, byte[]> unknown = null;
        for (var left = reader.Count(reader.Leb(32), 16); left > 0; left--)
        {
            var number = (uint)Number.Read(reader);
            var outer = reader.OpenPayload();
            if (known.Value.TryGetValue(number, out var field))
            {
                if (isFound[field.Index]) throw Repeated(reader, field.Name);
                isFound[field.Index] = true;
                field.Read(reader, value, true);
            }
            else Keep(reader, ref unknown, number, reader.Copy(reader.Left));
            reader.ClosePayload(outer);
        }
        foreach (var field in ByNumber.Value)
        {
            if (isFound[field.Index]) continue;
            reader.Enter(field.Name);
            field.SetMissing(reader, value);
            reader.Leave();
        }
        Fields.Value.SetUnknown(value, unknown);
        reader.Depth--;
        return value;
    }

    private static CodecError Repeated(Cursor cursor, string name)
    {
        if (name != null) cursor.Enter(name);
        return new CodecError(Fault.Duplicate, "a field stands twice");
    }

    private static void Keep(Cursor cursor, ref Dictionary<uint, byte[]> unknown, uint number, byte[] data)
    {
        unknown = unknown ?? new Dictionary<uint, byte[]>();
        if (unknown.ContainsKey(number)) throw Repeated(cursor, null);
        cursor.SpendOnObject(0);
        unknown[number] = data;
    }

    private static void WriteUnknown(Writer writer, KeyValuePair<uint, byte[]> field)
    {
        writer.Leb(Number.Check(field.Key));
        Form.Bytes.Write(writer, field.Value);
    }

    private KeyValuePair<uint, byte[]>[] UnknownOf(T value) => Fields.Value.GetUnknown(value)?.OrderBy(field => field.Key).ToArray() ?? NoFields;
}
