// next:omit
package nextwire;

// next:end
/** What the generated codec of {@code N}, the inner of two optionals, extends. */
public abstract class NullableCodec<N, T> extends Codec<N> {
    private final Codec<T> inner;

    protected NullableCodec(Codec<T> element) {
        this.inner = optional(element);
    }

    protected abstract N wrap(T value);

    protected abstract T unwrap(N value);

    @Override
    public final long leastBits() {
        return 1;
    }

    @Override
    final boolean isPacked() {
        return true;
    }

    @Override
    protected final void write(Writer writer, N value) {
        inner.write(writer, unwrap(value));
    }

    @Override
    protected final N read(Reader reader) {
        return wrap(inner.read(reader));
    }

    @Override
    final Object format(Usage usage, N value) {
        return inner.format(usage, unwrap(value));
    }

    @Override
    final N parse(Usage usage, Object json) {
        return wrap(inner.parse(usage, json));
    }
}
