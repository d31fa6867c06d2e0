using System;
using System.Collections.Generic;

/// <summary>What generated code tells of a union.</summary>
public sealed class Variants<T>
{
    internal readonly Dictionary<Type, Variant<T>> ByType = new Dictionary<Type, Variant<T>>();
    internal readonly Dictionary<long, Variant<T>> ByNumber = new Dictionary<long, Variant<T>>();
    internal readonly Dictionary<string, Variant<T>> ByJson = new Dictionary<string, Variant<T>>();
    internal Type UnknownType;
    internal Func<T, KeyValuePair<ushort, byte[]>> SplitUnknown;
    internal Func<ushort, byte[], T> MakeUnknown;

    public void Add<TVariant, TValue>(int number, string name, Codec<TValue> codec, Func<TValue, TVariant> make, Func<TVariant, TValue> get, string json = null)
        where TVariant : T
    {
        var variant = new Variant<T, TValue> { Number = number, Name = name, Json = json ?? name, Codec = codec, Make = value => make(value), Get = value => get((TVariant)value) };
        ByType[typeof(TVariant)] = ByNumber[number] = ByJson[variant.Json] = variant;
    }

    public void Add<TVariant>(int number, string name, Func<TVariant> make, string json = null) where TVariant : T =>
        Add(number, name, Form.Void, _ => make(), _ => default(ValueTuple), json);

    public void KeepUnknown<TVariant>(Func<ushort, byte[], TVariant> make, Func<TVariant, ushort> number, Func<TVariant, byte[]> data) where TVariant : T
    {
        UnknownType = typeof(TVariant);
        MakeUnknown = (given, payload) => make(given, payload);
        SplitUnknown = value => new KeyValuePair<ushort, byte[]>(number((TVariant)value), data((TVariant)value));
    }
}

internal abstract partial class Variant<T>
{
    public int Number;
    public string Name, Json;

    public abstract bool IsPacked { get; }

    public abstract void Write(Writer writer, T value);

    public abstract T Read(Reader reader);
}

internal sealed partial class Variant<T, TValue> : Variant<T>
{
    public Codec<TValue> Codec;
    public Func<TValue, T> Make;
    public Func<T, TValue> Get;

    public override bool IsPacked => Codec.IsPacked;

    public override void Write(Writer writer, T value)
    {
        writer.Enter(Name);
        Codec.Write(writer, Get(value));
        writer.Leave();
    }

    public override T Read(Reader reader)
    {
        reader.SpendOnObject(1);
        reader.Enter(Name);
        var value = Make(Codec.Read(reader));
        reader.Leave();
        return value;
    }
}

/// <summary>The variants are asked for at the first use, since they may lead back here.</summary>
internal partial class UnionCodec<T> : Codec<T>
{
    private static readonly Integer Number = new Integer(16, false, Layout.Leb);

    private readonly Lazy<Variants<T>> variants;

    public UnionCodec(Action<Variants<T>> describe)
    {
        variants = new Lazy<Variants<T>>(() =>
        {
            var described = new Variants<T>();
            describe(described);
            return described;
        });
    }

    internal override long LeastBits => 16;

    protected Variants<T> Variants => variants.Value;

    internal override void Write(Writer writer, T value)
    {
        var variant = VariantOf(value);
        writer.Descend();
        if (variant == null)
        {
            var unknown = Variants.SplitUnknown(value);
            writer.Leb(unknown.Key);
            Form.Bytes.Write(writer, unknown.Value);
        }
        else
        {
            writer.Leb(variant.Number);
            var start = writer.BeginPayload();
            variant.Write(writer, value);
            writer.EndPayload(start);
        }
        writer.Depth--;
    }

    internal override T Read(Reader reader)
    {
        reader.Descend();
        var number = Number.Read(reader);
        var outer = reader.OpenPayload();
        if (!Variants.ByNumber.TryGetValue(number, out var variant) && Variants.UnknownType == null)
        {
            throw new CodecError(Fault.Unknown, $"no variant has the number {number}");
        }
        var value = variant == null ? Variants.MakeUnknown((ushort)number, reader.Copy(reader.Left)) : variant.Read(reader);
        reader.ClosePayload(outer);
        reader.Depth--;
        return value;
    }

    /// <summary>Null for the one that stands for all unknown variants.</summary>
    protected Variant<T> VariantOf(T value)
    {
        var type = Cursor.Given(value).GetType();
        if (Variants.ByType.TryGetValue(type, out var variant) || type == Variants.UnknownType) return variant;
        throw new CodecError(Fault.Unknown, $"{type.Name} is no variant of the union");
    }
}

/// <summary>A bit, and the value of <c>ok</c> or <c>err</c>. It does not count as nesting.</summary>
internal sealed partial class ResultCodec<T> : UnionCodec<T>
{
    public ResultCodec(Action<Variants<T>> describe) : base(describe)
    {
    }

    internal override long LeastBits => 1;

    internal override void Write(Writer writer, T value)
    {
        var variant = VariantOf(value);
        writer.Bits(variant.Name == "ok" ? 1 : 0, 1);
        if (!variant.IsPacked) writer.Align();
        variant.Write(writer, value);
    }

    internal override T Read(Reader reader)
    {
        var variant = Variants.ByJson[reader.Bits(1) == 1 ? "ok" : "err"];
        if (!variant.IsPacked) reader.Align();
        return variant.Read(reader);
    }
}
