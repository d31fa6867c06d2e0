using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

/// <summary>For what has a length, which may have bounds.</summary>
internal abstract class SizedCodec<T> : Codec<T>
{
    private long min, max = long.MaxValue;

    internal override long LeastBits => 8;

    public Codec<T> Within(long least, long most)
    {
        var copy = (SizedCodec<T>)MemberwiseClone();
        copy.min = least;
        copy.max = most;
        return copy;
    }

    protected long Fit(long length) =>
        length >= min && length <= max ? length : throw new CodecError(Fault.Range, $"the length {length} is outside {min}..{max}");

    protected int ByteLength(long length) => Cursor.Limited(Fit(length), Cursor.MaxBytes, "bytes");

    protected int Count(long count) => Cursor.Limited(Fit(count), Cursor.MaxElements, "elements");
}

internal sealed partial class StringCodec : SizedCodec<string>
{
    private static readonly UTF8Encoding Utf8 = new UTF8Encoding(false, true);

    internal override int Compare(string a, string b) => Keys.Compare(a, b);

    internal override void Write(Writer writer, string value)
    {
        var length = Measure(value);
        writer.Leb(length);
        var start = writer.Claim(length);
        Utf8.GetBytes(value, 0, value.Length, writer.Bytes, start);
    }

    internal override string Read(Reader reader)
    {
        var length = ByteLength(reader.Leb(32));
        var start = reader.Take(length);
        reader.Spend(2L * length);
        try
        {
            return Utf8.GetString(reader.Bytes, start, length);
        }
        catch (DecoderFallbackException)
        {
            throw new CodecError(Fault.Invalid, "a string is not UTF-8");
        }
    }

    private int Measure(string value)
    {
        try
        {
            return ByteLength(Cursor.Given(value).Length > Cursor.MaxBytes ? value.Length : Utf8.GetByteCount(value));
        }
        catch (EncoderFallbackException)
        {
            throw new CodecError(Fault.Invalid, "a string has a lone surrogate");
        }
    }
}

internal sealed partial class BytesCodec : SizedCodec<byte[]>
{
    internal override void Write(Writer writer, byte[] value)
    {
        Fit(Cursor.Given(value).Length);
        writer.Sized(value);
    }

    internal override byte[] Read(Reader reader) => reader.Copy(ByteLength(reader.Leb(32)));
}

/// <summary>An array, or without a length a vector.</summary>
internal sealed partial class ListCodec<TList, T> : SizedCodec<TList> where TList : IList<T>
{
    /// <summary>A longer list grows as its elements arrive, so that a false count allocates nothing large.</summary>
    private const int FirstCapacity = 1024;

    private readonly Codec<T> element;
    private readonly int? length;
    private readonly Func<List<T>, TList> finish;

    public ListCodec(Codec<T> element, int? length, Func<List<T>, TList> finish)
    {
        this.element = element;
        this.length = length;
        this.finish = finish;
    }

    internal override long LeastBits => length == null ? 8 : Math.Min(length.Value * element.LeastBits, Cursor.MaxLeastBits);

    internal override void Write(Writer writer, TList value)
    {
        var count = Check(Cursor.Given(value).Count);
        if (length == null) writer.Leb(count);
        if (count > 0 && element.LeastBits == 0) writer.CountHollow(count);
        for (var index = 0; index < count; index++)
        {
            writer.Enter(index);
            element.Write(writer, value[index]);
            writer.Leave();
        }
    }

    internal override TList Read(Reader reader)
    {
        var leastBits = element.LeastBits;
        var count = length ?? reader.Count(Fit(reader.Leb(32)), leastBits);
        reader.SpendOnObject(count);
        var items = new List<T>(Math.Min(count, FirstCapacity));
        var hollow = reader.Hollow;
        while (items.Count < count)
        {
            reader.Enter(items.Count);
            items.Add(element.Read(reader));
            reader.Leave();
            if (leastBits > 0) continue;
            // Elements that take no bits are all alike. One object serves, or four bytes could fill the memory.
            reader.CountHollow(count + (reader.Hollow - hollow) * (count - 1));
            items.Capacity = count;
            items.AddRange(Enumerable.Repeat(items[0], count - 1));
        }
        return finish(items);
    }

    private int Check(int count) =>
        length == null || count == length ? Count(count) : throw new CodecError(Fault.Invalid, $"expected {length} elements, not {count}");
}

internal abstract class KeyedCodec<TAll, TKey> : SizedCodec<TAll>
{
    protected readonly Codec<TKey> Key;

    protected KeyedCodec(Codec<TKey> key)
    {
        Key = key;
    }

    protected static CodecError Repeated() => new CodecError(Fault.Duplicate, "a key is repeated");

    protected List<TKey> Ascending(ICollection<TKey> keys)
    {
        Count(keys.Count);
        var sorted = new List<TKey>(keys);
        sorted.Sort(Key.Compare);
        return sorted;
    }

    protected void WriteEntries(Writer writer, ICollection<TKey> keys, Action<TKey> writeValue)
    {
        var sorted = Ascending(keys);
        writer.Leb(sorted.Count);
        for (var index = 0; index < sorted.Count; index++)
        {
            writer.Enter(index);
            Key.Write(writer, sorted[index]);
            writeValue?.Invoke(sorted[index]);
            writer.Leave();
        }
    }

    /// <summary><paramref name="add"/> says whether the key is new.</summary>
    protected void ReadEntries(Reader reader, long valueBits, Func<TKey, bool> add)
    {
        var count = reader.Count(Fit(reader.Leb(32)), Key.LeastBits + valueBits);
        reader.SpendOnObject(3L * count);
        for (var index = 0; index < count; index++)
        {
            reader.Enter(index);
            if (!add(Key.Read(reader))) throw Repeated();
            reader.Leave();
        }
    }
}

internal sealed partial class SetCodec<TKey> : KeyedCodec<HashSet<TKey>, TKey>
{
    public SetCodec(Codec<TKey> key) : base(key)
    {
    }

    internal override void Write(Writer writer, HashSet<TKey> value) => WriteEntries(writer, Cursor.Given(value), null);

    internal override HashSet<TKey> Read(Reader reader)
    {
        var set = new HashSet<TKey>();
        ReadEntries(reader, 0, set.Add);
        return set;
    }
}

internal sealed partial class MapCodec<TKey, T> : KeyedCodec<Dictionary<TKey, T>, TKey>
{
    private readonly Codec<T> element;

    public MapCodec(Codec<TKey> key, Codec<T> element) : base(key)
    {
        this.element = element;
    }

    internal override void Write(Writer writer, Dictionary<TKey, T> value) =>
        WriteEntries(writer, Cursor.Given(value).Keys, key => element.Write(writer, value[key]));

    internal override Dictionary<TKey, T> Read(Reader reader)
    {
        var map = new Dictionary<TKey, T>();
        ReadEntries(reader, element.LeastBits, key =>
        {
            if (map.ContainsKey(key)) return false;
            map[key] = element.Read(reader);
            return true;
        });
        return map;
    }
}

/// <summary>For each of the types that stand for an optional. What is absent is their default.</summary>
internal abstract class OptionalCodec<T> : Codec<T>
{
    internal override long LeastBits => 1;

    internal override bool IsPacked => true;

    public abstract bool IsPresent(T value);

    /// <summary>These two are for a value that is known to be present, and so has no bit.</summary>
    public abstract void WriteBare(Writer writer, T value);

    public abstract T ReadBare(Reader reader);
}

internal sealed partial class OptionalCodec<T, TInner> : OptionalCodec<T>
{
    private readonly Codec<TInner> inner;
    private readonly Func<T, bool> isPresent;
    private readonly Func<T, TInner> unwrap;
    private readonly Func<TInner, T> wrap;

    public OptionalCodec(Codec<TInner> inner, Func<T, bool> isPresent, Func<T, TInner> unwrap, Func<TInner, T> wrap)
    {
        this.inner = inner;
        this.isPresent = isPresent;
        this.unwrap = unwrap;
        this.wrap = wrap;
    }

    public override bool IsPresent(T value) => isPresent(value);

    public override void WriteBare(Writer writer, T value) => inner.Write(writer, unwrap(value));

    public override T ReadBare(Reader reader) => wrap(inner.Read(reader));

    internal override void Write(Writer writer, T value)
    {
        writer.Bits(isPresent(value) ? 1 : 0, 1);
        if (!isPresent(value)) return;
        if (!inner.IsPacked) writer.Align();
        WriteBare(writer, value);
    }

    internal override T Read(Reader reader)
    {
        if (reader.Bits(1) == 0) return default(T);
        if (!inner.IsPacked) reader.Align();
        return ReadBare(reader);
    }
}

internal sealed partial class VoidCodec : Codec<ValueTuple>
{
    internal override long LeastBits => 0;

    internal override bool IsPacked => true;

    internal override void Write(Writer writer, ValueTuple value)
    {
    }

    internal override ValueTuple Read(Reader reader) => default(ValueTuple);
}

internal sealed partial class AnyCodec : Codec<object>
{
    internal override long LeastBits => 1;

    internal override void Write(Writer writer, object value) => throw NoBinaryForm();

    internal override object Read(Reader reader) => throw NoBinaryForm();

    private static CodecError NoBinaryForm() => new CodecError(Fault.Invalid, "`any` has no binary form");
}
