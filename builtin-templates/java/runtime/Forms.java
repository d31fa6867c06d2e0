// next:omit
package nextwire;

// next:end
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The codecs of the built-in types. Generated codecs inherit these methods, so that no name of a schema hides them. */
public abstract class Forms {
    Forms() {}

    public static Codec<Boolean> bool() {
        return new Scalars.Bool();
    }

    /** An integer of so many bits, in {@code byte.class}, {@code short.class}, {@code int.class} or {@code long.class}. */
    public static <T extends Number> IntegerCodec<T> signed(Class<T> type, int bits) {
        return IntegerCodec.of(type, bits, true, false);
    }

    public static <T extends Number> IntegerCodec<T> unsigned(Class<T> type, int bits) {
        return IntegerCodec.of(type, bits, false, false);
    }

    public static <T extends Number> IntegerCodec<T> zigzag(Class<T> type, int bits) {
        return IntegerCodec.of(type, bits, true, true);
    }

    public static <T extends Number> IntegerCodec<T> varint(Class<T> type, int bits) {
        return IntegerCodec.of(type, bits, false, true);
    }

    public static Codec<Float> float32() {
        return new Floats.Narrow();
    }

    public static Codec<Double> float64() {
        return new Floats.Wide();
    }

    public static Codec<String> string() {
        return Scalars.TEXT;
    }

    public static Codec<byte[]> bytes() {
        return new Scalars.Blob();
    }

    public static Codec<Instant> time() {
        return new Times.Moment();
    }

    public static Codec<Duration> duration() {
        return new Times.Span();
    }

    /** It has only a JSON form. */
    public static Codec<Object> any() {
        return new Scalars.Anything();
    }

    /** That of {@code void}. */
    public static Codec<Void> nothing() {
        return new Scalars.Nothing();
    }

    public static <T> Codec<T> optional(Codec<T> element) {
        return new Lists.Maybe<>(element);
    }

    public static <T> Codec<List<T>> vector(Codec<T> element) {
        return new Lists.Listed<>(element, Lists.ANY_LENGTH);
    }

    public static <T> Codec<List<T>> array(Codec<T> element, int length) {
        return new Lists.Listed<>(element, length);
    }

    /** An array that Java holds as one, such as {@code int[].class}. */
    public static <A, T> Codec<A> array(Class<A> type, Codec<T> element, int length) {
        return new Lists.Primitives<>(type, array(element, length));
    }

    public static <K> Codec<Set<K>> set(Codec<K> key) {
        return new Tables.Keys<>(key);
    }

    public static <K, V> Codec<Map<K, V>> map(Codec<K> key, Codec<V> value) {
        return new Tables.Entries<>(key, value);
    }

    public static <T extends Number> Codec<T> boundedFloat(Codec<T> number, double min, double max) {
        return new Bounds.OfFloat<>(number, min, max);
    }

    /** The bounds are nanoseconds. */
    public static Codec<Duration> boundedDuration(long min, long max) {
        return new Bounds.OfDuration(min, max);
    }

    /** A string, bytes or a collection, with bounds on its length. */
    public static <T> Codec<T> sized(Codec<T> content, long min, long max) {
        return new Bounds.OfLength<>(content, min, max);
    }

    /** Returns a schema's hash, followed by a version. */
    public static byte[] encodeHandshake(byte[] hash, String version) {
        var writer = new Writer();
        writer.raw(hash);
        writer.text(version);
        return writer.finish();
    }

    /** Returns the version in a handshake, if it has the same hash. */
    public static String checkHandshake(byte[] hash, byte[] bytes) {
        var reader = new Reader(bytes, Long.MAX_VALUE);
        byte[] theirs = reader.raw(hash.length);
        String version = reader.text();
        if (Arrays.equals(theirs, hash)) return version;
        throw new CodecError(CodecError.Kind.MISMATCH, "the other side, at version " + version + ", has another schema");
    }
}
