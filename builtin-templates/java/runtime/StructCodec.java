// next:omit
package nextwire;

// next:end
import java.util.Arrays;
import java.util.LinkedHashMap;

/** What the generated codec of a struct extends. */
public abstract class StructCodec<T> extends Codec<T> {
    private final long leastBits;
    /** 0 unless it is a tuple. */
    private final int tupleSize;

    protected StructCodec(long leastBits, int tupleSize) {
        this.leastBits = Lists.capped(leastBits);
        this.tupleSize = tupleSize;
    }

    protected void format(JsonFields fields, T value) {
        throw CodecError.expected("a type that has the JSON codec");
    }

    protected T parse(JsonFields fields) {
        throw CodecError.expected("a type that has the JSON codec");
    }

    /** The values of the delta fields. */
    protected long[] deltas(T value) {
        return null;
    }

    @Override
    public final long leastBits() {
        return leastBits;
    }

    @Override
    final Object format(Usage usage, T value) {
        usage.enter();
        var object = new LinkedHashMap<Object, Object>();
        var items = Arrays.asList(new Object[tupleSize]);
        format(new JsonFields(usage, object, items), value);
        usage.depth--;
        return tupleSize > 0 ? items : object;
    }

    @Override
    final T parse(Usage usage, Object json) {
        var fields = JsonFields.of(usage, json, tupleSize);
        usage.enter();
        T value = parse(fields);
        usage.depth--;
        return value;
    }
}
