// next:omit
package nextwire;

// next:end
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The codecs of optionals, vectors and arrays. */
final class Lists {
    static final int ANY_LENGTH = -1;

    /** Lists inside each other may all claim the same input, so a longer one grows as it is read. */
    private static final int FIRST_ROOM = 4096;

    private Lists() {}

    /** Keeps sums and products of least bits from overflowing. A smaller bound is still a bound. */
    static long capped(long leastBits) {
        return Math.min(leastBits, 1 << 24);
    }

    static List<?> listOf(Object json, int length) {
        if (json instanceof List<?> items && (length == ANY_LENGTH || items.size() == length)) return items;
        throw CodecError.expected(length == ANY_LENGTH ? "an array" : "an array of " + length);
    }

    static <T> List<Object> formatAll(Usage usage, Codec<T> element, Collection<T> items) {
        var json = new ArrayList<>(items.size());
        try {
            for (T item : items) json.add(element.format(usage, element.given(item)));
        } catch (CodecError error) {
            throw error.at(json.size());
        }
        return json;
    }

    static final class Maybe<T> extends Codec<T> {
        private final Codec<T> element;

        Maybe(Codec<T> element) {
            this.element = element;
        }

        @Override
        public long leastBits() {
            return 1;
        }

        @Override
        boolean isPacked() {
            return true;
        }

        @Override
        boolean isOptional() {
            return true;
        }

        @Override
        Codec<T> whenPresent() {
            return element;
        }

        @Override
        protected void write(Writer writer, T value) {
            if (value == null) {
                writer.bits(0, 1);
            } else {
                element.writeAfterBit(writer, true, value);
            }
        }

        @Override
        protected T read(Reader reader) {
            return reader.bits(1) == 0 ? null : element.readAfterBit(reader);
        }

        @Override
        Object format(Usage usage, T value) {
            return value == null ? null : element.format(usage, value);
        }

        @Override
        T parse(Usage usage, Object json) {
            return json == null && !(element instanceof NullableCodec) ? null : element.parse(usage, json);
        }
    }

    static final class Listed<T> extends Codec<List<T>> {
        private final Codec<T> element;
        private final int length;

        Listed(Codec<T> element, int length) {
            this.element = element;
            this.length = length;
        }

        @Override
        public long leastBits() {
            return length == ANY_LENGTH ? 8 : capped(length * element.leastBits());
        }

        @Override
        protected void write(Writer writer, List<T> value) {
            int count = listOf(value, length).size();
            if (length == ANY_LENGTH) writer.leb(Usage.within(Usage.MAX_ITEMS, count, "elements"));
            if (count > 0 && element.leastBits() == 0) {
                writer.repeat(count, () -> element.write(writer, element.given(value.get(0))));
                return;
            }
            element.writeAll(writer, value);
        }

        @Override
        protected List<T> read(Reader reader) {
            long leastBits = element.leastBits();
            int count = length == ANY_LENGTH ? reader.count(leastBits) : length;
            if (count == 0 || leastBits > 0) return readAll(reader, count);
            long before = reader.emptyItems;
            reader.repeat(count, () -> element.read(reader));
            long after = reader.emptyItems;
            reader.emptyItems = before;
            List<T> items = readAll(reader, count);
            reader.emptyItems = after;
            return items;
        }

        private List<T> readAll(Reader reader, int count) {
            reader.spend((long) count * Usage.VALUE_COST);
            var items = new ArrayList<T>(Math.min(count, FIRST_ROOM));
            try {
                element.readAll(reader, items, count);
            } catch (CodecError error) {
                throw error.at(items.size());
            }
            return items;
        }

        @Override
        Object format(Usage usage, List<T> value) {
            listOf(value, length);
            return formatAll(usage, element, value);
        }

        @Override
        List<T> parse(Usage usage, Object json) {
            List<?> given = listOf(json, length);
            usage.spend((long) given.size() * Usage.VALUE_COST);
            var items = new ArrayList<T>(given.size());
            try {
                for (Object item : given) items.add(element.parse(usage, item));
            } catch (CodecError error) {
                throw error.at(items.size());
            }
            return items;
        }
    }

    /** A Java array, by way of a list. */
    static final class Primitives<A, T> extends Codec<A> {
        private final Class<A> type;
        private final Codec<List<T>> list;

        Primitives(Class<A> type, Codec<List<T>> list) {
            this.type = type;
            this.list = list;
        }

        private List<T> viewOf(A array) {
            return new AbstractList<>() {
                @Override
                @SuppressWarnings("unchecked") // No type says that the elements of an A are T.
                public T get(int index) {
                    return (T) Array.get(array, index);
                }

                @Override
                public int size() {
                    return Array.getLength(array);
                }
            };
        }

        private A arrayOf(List<T> items) {
            A array = type.cast(Array.newInstance(type.getComponentType(), items.size()));
            for (int index = 0; index < items.size(); index++) Array.set(array, index, items.get(index));
            return array;
        }

        @Override
        public long leastBits() {
            return list.leastBits();
        }

        @Override
        protected void write(Writer writer, A value) {
            list.write(writer, viewOf(value));
        }

        @Override
        protected A read(Reader reader) {
            return arrayOf(list.read(reader));
        }

        @Override
        Object format(Usage usage, A value) {
            return list.format(usage, viewOf(value));
        }

        @Override
        A parse(Usage usage, Object json) {
            return arrayOf(list.parse(usage, json));
        }
    }
}
