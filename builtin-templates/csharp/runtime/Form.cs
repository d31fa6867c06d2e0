using System;
using System.Collections.Generic;

/// <summary>The codecs of the built-in types. A generic's codec takes one for each argument.</summary>
public static class Form
{
    public static readonly Codec<bool> Bool = new BoolCodec();
    public static readonly Codec<float> Single = new SingleCodec();
    public static readonly Codec<double> Double = new DoubleCodec();
    public static readonly Codec<string> String = new StringCodec();
    public static readonly Codec<byte[]> Bytes = new BytesCodec();
    public static readonly Codec<DateTimeOffset> Time = new TimeCodec();
    public static readonly Codec<TimeSpan> Duration = new DurationCodec(long.MinValue, long.MaxValue);
    public static readonly Codec<object> Any = new AnyCodec();
    public static readonly Codec<ValueTuple> Void = new VoidCodec();

    public static Codec<T> Signed<T>(int bits) => Whole<T>(bits, true, LayoutOf(bits));

    public static Codec<T> Unsigned<T>(int bits) => Whole<T>(bits, false, LayoutOf(bits));

    public static Codec<T> Varint<T>(int bits) => Whole<T>(bits, false, Layout.Leb);

    public static Codec<T> Zigzag<T>(int bits) => Whole<T>(bits, true, Layout.Leb);

    /// <summary>Each is its own, since a stream keeps its state by them.</summary>
    public static Codec<T> Delta<T>(Codec<T> integer) => new IntegerCodec<T>(((IntegerCodec<T>)integer).Integer, true);

    public static Codec<T> Within<T>(Codec<T> integer, T min, T max)
    {
        var plain = ((IntegerCodec<T>)integer).Integer;
        return Whole<T>(plain.Bits, plain.IsSigned, plain.Layout, Number<T>.ToLong(min), Number<T>.ToLong(max));
    }

    public static Codec<float> SingleWithin(double min, double max) => Cache<float>.Of(() => new SingleCodec { Min = (float)min, Max = (float)max }, min, max);

    public static Codec<double> DoubleWithin(double min, double max) => Cache<double>.Of(() => new DoubleCodec { Min = min, Max = max }, min, max);

    /// <summary>In nanoseconds.</summary>
    public static Codec<TimeSpan> DurationWithin(long min, long max) => Cache<TimeSpan>.Of(() => new DurationCodec(min, max), min, max);

    public static Codec<T> Sized<T>(Codec<T> codec, long min, long max) => Cache<T>.Of(() => ((SizedCodec<T>)codec).Within(min, max), codec, min, max);

    public static Codec<T[]> Array<T>(Codec<T> element, int length) =>
        Cache<T[]>.Of(() => new ListCodec<T[], T>(element, length, items => items.ToArray()), element, length);

    public static Codec<List<T>> Vector<T>(Codec<T> element) => Cache<List<T>>.Of(() => new ListCodec<List<T>, T>(element, null, items => items), element);

    public static Codec<HashSet<TKey>> Set<TKey>(Codec<TKey> key) => Cache<HashSet<TKey>>.Of(() => new SetCodec<TKey>(key), key);

    public static Codec<Dictionary<TKey, T>> Map<TKey, T>(Codec<TKey> key, Codec<T> element) =>
        Cache<Dictionary<TKey, T>>.Of(() => new MapCodec<TKey, T>(key, element), key, element);

    public static Codec<T?> Nullable<T>(Codec<T> inner) where T : struct => Maybe<T?, T>(inner, value => value.HasValue, value => value.Value, value => value);

    public static Codec<T> OrNull<T>(Codec<T> inner) where T : class => Maybe<T, T>(inner, value => value != null, value => value, value => value);

    public static Codec<Optional<T>> Optional<T>(Codec<T> inner) =>
        Maybe<Optional<T>, T>(inner, value => value.HasValue, value => value.Value, value => new Optional<T>(value));

    public static Codec<Given<T>> Given<T>(Codec<T> inner) =>
        Maybe<Given<T>, T>(inner, value => value.IsGiven, value => value.Value, value => new Given<T>(value));

    /// <summary>This and the rest are for generated code. <paramref name="arguments"/> are a generic's.</summary>
    public static Codec<T> Struct<T>(Func<T> make, Action<Fields<T>> describe, params object[] arguments) =>
        Cache<T>.Of(() => new StructCodec<T>(make, describe), arguments);

    public static Codec<T> Tuple<T>(Func<T> make, Action<Fields<T>> describe, params object[] arguments) =>
        Cache<T>.Of(() => new TupleCodec<T>(make, describe), arguments);

    public static Codec<T> OpenStruct<T>(Func<T> make, Action<Fields<T>> describe, params object[] arguments) =>
        Cache<T>.Of(() => new OpenStructCodec<T>(make, describe), arguments);

    public static Codec<T> Union<T>(Action<Variants<T>> describe, params object[] arguments) => Cache<T>.Of(() => new UnionCodec<T>(describe), arguments);

    public static Codec<T> Result<T>(Action<Variants<T>> describe, params object[] arguments) => Cache<T>.Of(() => new ResultCodec<T>(describe), arguments);

    public static Codec<T> Enum<T>(Func<Codec<T>> make) => Cache<T>.Of(make);

    private static Layout LayoutOf(int bits) => bits == 8 || bits == 16 || bits == 32 || bits == 64 ? Layout.Aligned : Layout.Bits;

    private static Codec<T> Whole<T>(int bits, bool isSigned, Layout layout, long? min = null, long? max = null)
    {
        var integer = new Integer(bits, isSigned, layout, min, max);
        return Cache<T>.Of(() => new IntegerCodec<T>(integer), bits, isSigned, layout, integer.Min, integer.Max);
    }

    private static Codec<T> Maybe<T, TInner>(Codec<TInner> inner, Func<T, bool> isPresent, Func<T, TInner> unwrap, Func<TInner, T> wrap) =>
        Cache<T>.Of(() => new OptionalCodec<T, TInner>(inner, isPresent, unwrap, wrap), inner);
}
