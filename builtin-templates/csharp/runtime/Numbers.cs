using System;
using System.Collections;
using System.Collections.Generic;

internal enum Layout
{
    Bits,
    Aligned,
    Leb,
}

/// <summary>How an integer is written, and what it may be. A <c>ulong</c> is held wrapped.</summary>
internal sealed partial class Integer
{
    public static readonly Integer Int64 = new Integer(64, true, Layout.Aligned);

    public readonly int Bits;
    public readonly bool IsSigned;
    public readonly Layout Layout;
    public readonly long Min, Max;

    public Integer(int bits, bool isSigned, Layout layout, long? min = null, long? max = null)
    {
        Bits = bits;
        IsSigned = isSigned;
        Layout = layout;
        Min = min ?? (isSigned ? -1L << (bits - 1) : 0);
        Max = max ?? (isSigned ? ~(-1L << (bits - 1)) : Wrap(-1));
    }

    public long LeastBits => Layout == Layout.Leb ? 8 : Bits;

    public long Wrap(long value) => IsSigned ? value << (64 - Bits) >> (64 - Bits) : Bits == 64 ? value : value & ~(-1L << Bits);

    public int Compare(long a, long b) => IsSigned ? a.CompareTo(b) : (a ^ long.MinValue).CompareTo(b ^ long.MinValue);

    public string Text(long value) => IsSigned ? FormattableString.Invariant($"{value}") : unchecked((ulong)value).ToString();

    public long Check(long value) => Compare(value, Min) >= 0 && Compare(value, Max) <= 0 ? value : throw Outside(Text(value));

    public CodecError Outside(string text) => new CodecError(Fault.Range, $"{text} is outside {Text(Min)}..{Text(Max)}");

    public void Write(Writer writer, long value)
    {
        if (Layout == Layout.Aligned) writer.Align();
        if (Layout != Layout.Leb) writer.Bits(value, Bits);
        else writer.Leb(IsSigned ? (value << 1) ^ (value >> 63) : value);
    }

    public long Read(Reader reader)
    {
        if (Layout == Layout.Aligned) reader.Align();
        if (Layout != Layout.Leb) return Wrap(reader.Bits(Bits));
        var value = reader.Leb(Bits);
        return IsSigned ? ((value >> 1) & long.MaxValue) ^ -(value & 1) : value;
    }
}

/// <summary>Converts an integer type with neither boxes nor reflection.</summary>
internal static class Number<T>
{
    public static Func<T, long> ToLong;
    public static Func<long, T> FromLong;

    static Number()
    {
        Offer<sbyte>(value => value, value => (sbyte)value);
        Offer<byte>(value => value, value => (byte)value);
        Offer<short>(value => value, value => (short)value);
        Offer<ushort>(value => value, value => (ushort)value);
        Offer<int>(value => value, value => (int)value);
        Offer<uint>(value => value, value => (uint)value);
        Offer<long>(value => value, value => value);
        Offer<ulong>(value => unchecked((long)value), value => unchecked((ulong)value));
    }

    private static void Offer<TOffered>(Func<TOffered, long> toLong, Func<long, TOffered> fromLong)
    {
        ToLong = ToLong ?? toLong as Func<T, long>;
        FromLong = FromLong ?? fromLong as Func<long, T>;
    }
}

internal sealed partial class IntegerCodec<T> : Codec<T>
{
    public readonly Integer Integer;
    private readonly bool isDelta;

    public IntegerCodec(Integer integer, bool isDelta = false)
    {
        Integer = integer;
        this.isDelta = isDelta;
    }

    internal override long LeastBits => Integer.LeastBits;

    internal override bool IsPacked => Integer.Layout == Layout.Bits;

    internal override void Write(Writer writer, T value)
    {
        var number = Integer.Check(Number<T>.ToLong(value));
        Integer.Write(writer, isDelta ? Integer.Wrap(unchecked(number - Before(writer))) : number);
        if (isDelta) Remember(writer, value);
    }

    internal override T Read(Reader reader)
    {
        var number = Integer.Read(reader);
        var value = Number<T>.FromLong(Integer.Check(isDelta ? Integer.Wrap(unchecked(number + Before(reader))) : number));
        if (isDelta) Remember(reader, value);
        return value;
    }

    internal override void Remember(Cursor cursor, T value)
    {
        if (isDelta && HasState(cursor)) cursor.Current[this] = Number<T>.ToLong(value);
    }

    private static bool HasState(Cursor cursor) => cursor.Previous != null && cursor.Depth == 1;

    private long Before(Cursor cursor) => HasState(cursor) && cursor.Previous.TryGetValue(this, out var before) ? before : 0;
}

internal sealed partial class BoolCodec : Codec<bool>
{
    internal override long LeastBits => 1;

    internal override bool IsPacked => true;

    internal override void Write(Writer writer, bool value) => writer.Bits(value ? 1 : 0, 1);

    internal override bool Read(Reader reader) => reader.Bits(1) == 1;
}

internal abstract partial class FloatCodec<T> : Codec<T>
{
    public double? Min, Max;

    protected double Check(double value) =>
        Min == null || (value >= Min && value <= Max)
            ? value
            : throw new CodecError(Fault.Range, FormattableString.Invariant($"{value} is outside {Min}..{Max}"));
}

internal sealed partial class SingleCodec : FloatCodec<float>
{
    internal override long LeastBits => 32;

    internal override void Write(Writer writer, float value)
    {
        writer.Align();
        writer.Bits(double.IsNaN(Check(value)) ? 0x7fc00000 : new Cell { Single = value }.Bits, 32);
    }

    internal override float Read(Reader reader)
    {
        reader.Align();
        return (float)Check(new Cell { Bits = (uint)reader.Bits(32) }.Single);
    }

    [System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)]
    private struct Cell
    {
        [System.Runtime.InteropServices.FieldOffset(0)]
        public float Single;

        [System.Runtime.InteropServices.FieldOffset(0)]
        public uint Bits;
    }
}

internal sealed partial class DoubleCodec : FloatCodec<double>
{
    internal override long LeastBits => 64;

    internal override void Write(Writer writer, double value) =>
        Integer.Int64.Write(writer, double.IsNaN(Check(value)) ? 0x7ff8L << 48 : BitConverter.DoubleToInt64Bits(value));

    internal override double Read(Reader reader) => Check(BitConverter.Int64BitsToDouble(Integer.Int64.Read(reader)));
}

internal sealed partial class TimeCodec : Codec<DateTimeOffset>
{
    /// <summary>In microseconds: the start of 1970, and the end of 9999.</summary>
    private const long Epoch = 62135596800000000, Last = 253402300799999999;

    internal override long LeastBits => 64;

    internal override void Write(Writer writer, DateTimeOffset value) => Integer.Int64.Write(writer, value.UtcTicks / 10 - Epoch);

    internal override DateTimeOffset Read(Reader reader) => Instant(Integer.Int64.Read(reader));

    private static DateTimeOffset Instant(long microseconds) =>
        microseconds >= -Epoch && microseconds <= Last
            ? new DateTimeOffset((microseconds + Epoch) * 10, TimeSpan.Zero)
            : throw new CodecError(Fault.Range, "a time is outside the years 1..9999");
}

internal sealed partial class DurationCodec : Codec<TimeSpan>
{
    private readonly Integer nanoseconds;

    public DurationCodec(long min, long max)
    {
        nanoseconds = new Integer(64, true, Layout.Aligned, min, max);
    }

    internal override long LeastBits => 64;

    internal override void Write(Writer writer, TimeSpan value) => nanoseconds.Write(writer, Nanoseconds(value));

    internal override TimeSpan Read(Reader reader) => Span(nanoseconds.Read(reader));

    private TimeSpan Span(long length) => new TimeSpan(nanoseconds.Check(length) / 100);

    private long Nanoseconds(TimeSpan value) =>
        value.Ticks >= long.MinValue / 100 && value.Ticks <= long.MaxValue / 100
            ? nanoseconds.Check(value.Ticks * 100)
            : throw new CodecError(Fault.Range, "a duration is longer than 292 years");
}

public enum EnumKind
{
    Closed,
    Open,
    Flags,
}

/// <summary>Its members are added in the schema's order.</summary>
public sealed partial class EnumCodec<T> : Codec<T>, IEnumerable
{
    private readonly Integer integer;
    private readonly EnumKind kind;
    private readonly Func<T, long> toCode;
    private readonly Func<long, T> fromCode;
    private readonly Comparison<T> compare;
    private readonly Dictionary<T, long> codes = new Dictionary<T, long>();
    private readonly Dictionary<long, T> byCode = new Dictionary<long, T>();
    private readonly Dictionary<T, string> names = new Dictionary<T, string>();
    private readonly Dictionary<string, T> byName = new Dictionary<string, T>();

    /// <summary>For an enum of integers.</summary>
    public EnumCodec(int bits, bool isSigned, EnumKind kind, Func<T, long> toCode, Func<long, T> fromCode)
    {
        integer = new Integer(bits, isSigned, kind == EnumKind.Flags ? Layout.Aligned : Layout.Bits);
        this.kind = kind;
        this.toCode = toCode;
        this.fromCode = fromCode;
        compare = (a, b) => integer.Compare(toCode(a), toCode(b));
    }

    /// <summary>For one of floats or strings, whose members are written as their positions.</summary>
    public EnumCodec(int bits, Comparison<T> compare)
    {
        integer = new Integer(bits, false, Layout.Bits);
        this.compare = compare;
    }

    internal override long LeastBits => integer.Bits;

    internal override bool IsPacked => integer.Bits < 8 && kind != EnumKind.Flags;

    public void Add(T member, string jsonName)
    {
        var code = toCode == null ? byCode.Count : toCode(member);
        byCode[code] = byName[jsonName] = member;
        if (codes.ContainsKey(member)) return;
        codes[member] = code;
        names[member] = jsonName;
    }

    IEnumerator IEnumerable.GetEnumerator() => codes.Keys.GetEnumerator();

    internal override int Compare(T a, T b) => compare(a, b);

    internal override void Write(Writer writer, T value) => integer.Write(writer, CodeOf(value));

    internal override T Read(Reader reader)
    {
        var code = integer.Read(reader);
        if (kind != EnumKind.Closed) return fromCode(code);
        return byCode.TryGetValue(code, out var member) ? member : throw NoMember(integer.Text(code));
    }

    private static CodecError NoMember(object value) => new CodecError(Fault.Unknown, $"{value} is no member of {typeof(T).Name}");

    private long CodeOf(T value)
    {
        if (kind != EnumKind.Closed) return integer.Check(toCode(value));
        return codes.TryGetValue(value, out var code) ? code : throw NoMember(value);
    }
}
