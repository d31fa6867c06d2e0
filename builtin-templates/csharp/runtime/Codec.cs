using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;

public enum Fault
{
    Truncated,
    Invalid,
    Range,
    Unknown,
    Duplicate,
    Missing,
    Limit,
    Mismatch,
}

/// <summary>Input that cannot be read, or a value that cannot be written.</summary>
public sealed class CodecError : Exception
{
    internal CodecError(Fault kind, string reason) : base(reason)
    {
        Kind = kind;
    }

    public Fault Kind { get; }

    /// <summary>Where it is, as in <c>orders[2].payment</c>; empty for the value as a whole.</summary>
    public string Path { get; internal set; } = "";

    public override string Message => Path == "" ? base.Message : Path + ": " + base.Message;
}

/// <summary>Reads and writes the values of one type. Every fault is a <see cref="CodecError"/>.</summary>
public abstract partial class Codec<T>
{
    /// <summary>A lower bound on a value's size, which is 0 only if no value has any.</summary>
    internal abstract long LeastBits { get; }

    /// <summary>Whether a value follows an optional's bit without aligning.</summary>
    internal virtual bool IsPacked => false;

    public byte[] ToBytes(T value) => ToBytes(new Writer(), value);

    /// <summary>Fails with <see cref="Fault.Limit"/> once the value takes about <paramref name="budget"/> bytes.</summary>
    public T FromBytes(byte[] bytes, long budget = long.MaxValue) => FromBytes(new Reader(bytes) { Budget = budget });

    internal byte[] ToBytes(Writer writer, T value) => writer.Guard(() =>
    {
        Write(writer, value);
        return writer.Message();
    });

    internal T FromBytes(Reader reader) => reader.Guard(() => Read(reader));

    internal abstract void Write(Writer writer, T value);

    internal abstract T Read(Reader reader);

    /// <summary>The order of keys.</summary>
    internal virtual int Compare(T a, T b) => Comparer<T>.Default.Compare(a, b);

    /// <summary>For a delta field that takes its default.</summary>
    internal virtual void Remember(Cursor cursor, T value)
    {
    }
}

/// <summary>Where in a value the work is, and what it has used of the limits.</summary>
internal class Cursor
{
    public const int MaxBytes = 1 << 26;
    public const int MaxElements = 1 << 24;
    public const int MaxLeastBits = 1 << 24;
    private const int MaxDepth = 64;

    /// <summary>About how many bytes an object takes, and each value that it holds.</summary>
    private const int ObjectSize = 32, SlotSize = 16;

    public long Budget = long.MaxValue;
    public int Depth;

    /// <summary>How many elements so far took no bits.</summary>
    public long Hollow;

    /// <summary>In a stream, the delta fields of the message before and of this one.</summary>
    public Dictionary<object, long> Previous, Current;

    // A fault leaves them as they are, and only then do they become a path.
    private Step[] steps = new Step[8];
    private int top;

    public static int Limited(long count, int limit, string unit) =>
        count <= limit ? (int)count : throw new CodecError(Fault.Limit, $"more than {limit} {unit}");

    public static T Given<T>(T value) => value != null ? value : throw new CodecError(Fault.Invalid, "expected a value, not null");

    public void Enter(string name) => Enter(new Step { Name = name });

    public void Enter(int index) => Enter(new Step { Index = index });

    public void EnterKey(string key) => Enter(new Step { Name = key, IsKey = true });

    public void Leave() => top--;

    public void Descend() => Limited(++Depth, MaxDepth, "nested structs and unions");

    public void CountHollow(long count) => Limited(Hollow += count, MaxElements, "elements that take no bits");

    public void Spend(long size)
    {
        if (size > Budget) throw new CodecError(Fault.Limit, "the value takes more memory than its budget");
        Budget -= size;
    }

    public void SpendOnObject(long slots) => Spend(ObjectSize + SlotSize * slots);

    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (CodecError error)
        {
            var path = string.Concat(steps.Take(top));
            error.Path = path.StartsWith(".", StringComparison.Ordinal) ? path.Substring(1) : path;
            throw;
        }
    }

    private void Enter(Step step)
    {
        if (top == steps.Length) Array.Resize(ref steps, 2 * top);
        steps[top++] = step;
    }

    private struct Step
    {
        public string Name;
        public int Index;
        public bool IsKey;

        public override string ToString() => Name == null ? $"[{Index}]" : IsKey ? $"[{Name}]" : "." + Name;
    }
}

/// <summary>One codec for each type and list of arguments, so that a generic that holds itself does not grow.</summary>
internal static class Cache<T>
{
    private static readonly ConcurrentDictionary<object[], Codec<T>> Known = new ConcurrentDictionary<object[], Codec<T>>(new SameItems());
    private static Codec<T> plain;

    public static Codec<T> Of(Func<Codec<T>> make, params object[] key) =>
        key.Length == 0 ? plain ?? (plain = make()) : Known.GetOrAdd(key, _ => make());

    private sealed class SameItems : IEqualityComparer<object[]>
    {
        public bool Equals(object[] a, object[] b) => a.SequenceEqual(b);

        public int GetHashCode(object[] key) => key.Aggregate(0, (hash, item) => unchecked(31 * hash + item.GetHashCode()));
    }
}

public static class Keys
{
    public static int Compare(double a, double b) => a.CompareTo(b);

    /// <summary>By UTF-8, where surrogate pairs come after all other characters.</summary>
    public static int Compare(string a, string b)
    {
        if (a == null || b == null) return string.CompareOrdinal(a, b);
        for (var index = 0; index < a.Length && index < b.Length; index++)
        {
            if (a[index] != b[index]) return Rank(a[index]) - Rank(b[index]);
        }
        return a.Length - b.Length;
    }

    private static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
}

public static class Handshake
{
    public static byte[] Encode(byte[] hash, string version) => hash.Concat(Form.String.ToBytes(version)).ToArray();

    public static string Check(byte[] hash, byte[] bytes)
    {
        var reader = new Reader(bytes);
        var theirs = reader.Copy(hash.Length);
        var version = Form.String.Read(reader);
        if (theirs.SequenceEqual(hash)) return version;
        throw new CodecError(Fault.Mismatch, $"the peer (version {version}) was built from a different schema");
    }
}

/// <summary>One end of a stream. A message that fails leaves it as it was.</summary>
public abstract class StreamEnd
{
    private Dictionary<object, long> previous = new Dictionary<object, long>();

    /// <summary>Makes the next message the first of a stream.</summary>
    public void Reset() => previous = new Dictionary<object, long>();

    internal T Advance<T>(Cursor cursor, Func<T> work)
    {
        cursor.Previous = previous;
        cursor.Current = new Dictionary<object, long>();
        var result = work();
        previous = cursor.Current;
        return result;
    }
}

public abstract class StreamEncoder<T> : StreamEnd
{
    private readonly Codec<T> codec;

    protected StreamEncoder(Codec<T> codec)
    {
        this.codec = codec;
    }

    public byte[] Encode(T value)
    {
        var writer = new Writer();
        return Advance(writer, () => codec.ToBytes(writer, value));
    }
}

public abstract class StreamDecoder<T> : StreamEnd
{
    private readonly Codec<T> codec;

    protected StreamDecoder(Codec<T> codec)
    {
        this.codec = codec;
    }

    public T Decode(byte[] bytes, long budget = long.MaxValue)
    {
        var reader = new Reader(bytes) { Budget = budget };
        return Advance(reader, () => codec.FromBytes(reader));
    }
}
