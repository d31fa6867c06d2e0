// next:omit
package nextwire;

// next:end
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** A codec whose values are held to bounds. An {@link IntegerCodec} has its own. */
abstract class Bounds<T> extends Codec<T> {
    final Codec<T> content;

    Bounds(Codec<T> content) {
        this.content = content;
    }

    abstract T check(T value);

    @Override
    public long leastBits() {
        return content.leastBits();
    }

    @Override
    int compare(T one, T other) {
        return content.compare(one, other);
    }

    @Override
    protected void write(Writer writer, T value) {
        content.write(writer, check(value));
    }

    @Override
    protected T read(Reader reader) {
        return check(content.read(reader));
    }

    @Override
    Object format(Usage usage, T value) {
        return content.format(usage, check(value));
    }

    @Override
    T parse(Usage usage, Object json) {
        return check(content.parse(usage, json));
    }

    static final class OfFloat<T extends Number> extends Bounds<T> {
        private final double min;
        private final double max;

        OfFloat(Codec<T> content, double min, double max) {
            super(content);
            this.min = content.leastBits() == 32 ? (float) min : min;
            this.max = content.leastBits() == 32 ? (float) max : max;
        }

        @Override
        T check(T value) {
            if (value.doubleValue() >= min && value.doubleValue() <= max) return value;
            throw CodecError.bounds(value, min, max);
        }
    }

    static final class OfDuration extends Bounds<Duration> {
        private final long min;
        private final long max;

        OfDuration(long min, long max) {
            super(duration());
            this.min = min;
            this.max = max;
        }

        @Override
        Duration check(Duration value) {
            long nanos = Times.nanosOf(value);
            if (nanos >= min && nanos <= max) return value;
            throw CodecError.bounds(value, Duration.ofNanos(min), Duration.ofNanos(max));
        }
    }

    /** A length is checked before what has it is read. */
    static final class OfLength<T> extends Bounds<T> {
        private final long min;
        private final long max;

        OfLength(Codec<T> content, long min, long max) {
            super(content);
            this.min = min;
            this.max = max;
        }

        private void checkLength(long length) {
            if (length < min || length > max) throw CodecError.bounds("a length of " + length, min, max);
        }

        private static long lengthOf(Object value) {
            if (value instanceof String text) return Utf8.lengthOf(text);
            if (value instanceof byte[] data) return data.length;
            return value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
        }

        @Override
        T check(T value) {
            checkLength(lengthOf(value));
            return value;
        }

        @Override
        protected T read(Reader reader) {
            checkLength(reader.peekLength());
            return content.read(reader);
        }

        @Override
        T parse(Usage usage, Object json) {
            boolean isList = content instanceof Lists.Listed || content instanceof Tables.Keys;
            if (isList && json instanceof List || content instanceof Tables.Entries && json instanceof Map) {
                checkLength(lengthOf(json));
            }
            return super.parse(usage, json);
        }
    }
}
