// next:omit
package nextwire;

// next:end
import java.util.Map;

/** What the generated codec of a union or a result extends. Its two methods serve both formats. */
public abstract class UnionCodec<T> extends Codec<T> {
    private final boolean isResult;

    protected UnionCodec(boolean isResult) {
        this.isResult = isResult;
    }

    protected abstract void put(Variant variant, T value);

    protected abstract T get(Variant variant);

    @Override
    public final long leastBits() {
        return isResult ? 1 : 16;
    }

    private void enter(Usage usage) {
        if (!isResult) usage.enter();
    }

    private <R> R leave(Usage usage, R result) {
        if (!isResult) usage.depth--;
        return result;
    }

    @Override
    protected final void write(Writer writer, T value) {
        enter(writer);
        put(new Variant(writer, isResult), value);
        leave(writer, null);
    }

    @Override
    protected final T read(Reader reader) {
        enter(reader);
        var variant = new Variant(reader, isResult);
        int outer = reader.end();
        variant.number = isResult ? 2 - (int) reader.bits(1) : reader.startPayload(16);
        T value = get(variant);
        if (!isResult) reader.widen(outer);
        return leave(reader, value);
    }

    @Override
    final Object format(Usage usage, T value) {
        enter(usage);
        var variant = new Variant(usage, isResult);
        put(variant, value);
        return leave(usage, variant.json);
    }

    @Override
    final T parse(Usage usage, Object json) {
        if (!(json instanceof Map<?, ?> object) || object.size() != 1) throw CodecError.expected("an object with one key");
        enter(usage);
        var variant = new Variant(usage, isResult);
        variant.name = object.keySet().iterator().next().toString();
        variant.json = object.get(variant.name);
        return leave(usage, get(variant));
    }
}
