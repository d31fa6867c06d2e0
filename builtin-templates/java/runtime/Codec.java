// next:omit
package nextwire;

// next:end
import java.util.List;

/** How the values of one type are written and read. Each fault is a {@link CodecError}. */
public abstract class Codec<T> extends Forms {
    protected Codec() {}

    /** Returns the binary form of a value. */
    public final byte[] toBytes(T value) {
        var writer = new Writer();
        write(writer, given(value));
        return writer.finish();
    }

    /** Reads the binary form. Bytes after the value are ignored. */
    public final T fromBytes(byte[] bytes) {
        return fromBytes(bytes, Long.MAX_VALUE);
    }

    /** Fails with the kind {@code LIMIT} once the value takes about so many bytes of memory. */
    public final T fromBytes(byte[] bytes, long budget) {
        return read(new Reader(bytes, budget));
    }

    // next:if codec=json
    /** Returns the JSON form of a value. */
    public final String toJson(T value) {
        return Jackson.print(format(new Usage(Long.MAX_VALUE), given(value)));
    }

    /** Reads the JSON form. */
    public final T fromJson(String text) {
        return fromJson(text, Long.MAX_VALUE);
    }

    /** Fails with the kind {@code LIMIT} once the value takes about so many bytes of memory. */
    public final T fromJson(String text, long budget) {
        var usage = new Usage(budget);
        usage.spend(text.length() + 64 * text.chars().filter(mark -> mark == ',' || mark == '[' || mark == '{').count());
        return parse(usage, Jackson.scan(text));
    }

    // next:end
    /** No value takes fewer. It is 0 only if none takes any. */
    public abstract long leastBits();

    protected void write(Writer writer, T value) {
        throw CodecError.expected("a type that has the binary codec");
    }

    protected T read(Reader reader) {
        throw CodecError.expected("a type that has the binary codec");
    }

    /** JSON is held as maps, lists, strings, numbers, booleans and null. */
    abstract Object format(Usage usage, T value);

    abstract T parse(Usage usage, Object json);

    /** From the key of an object, which is a string whatever the value would be. */
    T parseKey(Usage usage, String key) {
        return parse(usage, key);
    }

    /** The order of the keys of a set or map. */
    int compare(T one, T other) {
        throw CodecError.expected("a type that can be a key");
    }

    /** Whether a value follows the bit of an optional or a result without aligning. */
    boolean isPacked() {
        return false;
    }

    /** Whether a field is left out when it is null. */
    boolean isOptional() {
        return false;
    }

    boolean takesNull() {
        return isOptional();
    }

    /** As a field of an open struct, where an optional has no bit. */
    Codec<T> whenPresent() {
        return this;
    }

    final T given(T value) {
        if (value == null && !takesNull()) throw CodecError.expected("a value, not null");
        return value;
    }

    void writeAll(Writer writer, List<T> items) {
        int index = 0;
        try {
            for (T item : items) {
                write(writer, given(item));
                index++;
            }
        } catch (CodecError error) {
            throw error.at(index);
        }
    }

    /** Adds to a list until it has so many. */
    void readAll(Reader reader, List<T> items, int count) {
        for (int index = items.size(); index < count; index++) items.add(read(reader));
    }

    final void writeAfterBit(Writer writer, boolean bit, T value) {
        writer.bits(bit ? 1 : 0, 1);
        if (!isPacked()) writer.align();
        write(writer, given(value));
    }

    final T readAfterBit(Reader reader) {
        if (!isPacked()) reader.align();
        return read(reader);
    }

    // Generated code calls these on the codec of each field, so that the JIT compiler knows which one it is.

    public final void write(Writer writer, String name, T value) {
        try {
            write(writer, given(value));
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public final T read(Reader reader, String name) {
        try {
            return read(reader);
        } catch (CodecError error) {
            throw error.in(name);
        }
    }

    public final void write(Open.FieldWriter fields, int number, String name, T value) {
        if (value != null || !isOptional()) whenPresent().write(fields.start(number, name), name, value);
    }

    public final T read(Open.FieldReader fields, int index, String name) {
        return whenPresent().read(fields.start(index, name), name);
    }

    /** Of a field whose type is a parameter, the argument decides whether it may be missing. */
    public final void require(Open.FieldReader fields, int index, String name) {
        if (!isOptional()) fields.require(index, name);
    }
}
